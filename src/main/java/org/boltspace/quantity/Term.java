package org.boltspace.quantity;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A compiled expression. Its dimension was checked once; its SI value is then read from an array of slots, with no
 * look-up by name.
 */
public record Term(Dimension dimension, Stage stage, ToDoubleFunction<double[]> function) {
    private static final double[] NO_SLOTS = {};

    /** When a value becomes known. */
    public enum Stage {
        CONSTANT,
        /** Once the open values are chosen. */
        DESIGN,
        /** Once the model has run. */
        RESPONSE;

        public Stage or(Stage other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    private record Constant(double value) implements ToDoubleFunction<double[]> {
        @Override
        public double applyAsDouble(double[] slots) {
            return value;
        }
    }

    private record Slot(int index) implements ToDoubleFunction<double[]> {
        @Override
        public double applyAsDouble(double[] slots) {
            return slots[index];
        }
    }

    public static Term constant(double value, Dimension dimension) {
        return new Term(dimension, Stage.CONSTANT, new Constant(value));
    }

    public static Term slot(int index, Dimension dimension, Stage stage) {
        return new Term(dimension, stage, new Slot(index));
    }

    /** Most terms are a slot or a constant, and naming those two spares a sweep its costliest kind of call. */
    public double value(double[] slots) {
        if (function instanceof Slot slot) {
            return slot.applyAsDouble(slots);
        }
        return function instanceof Constant constant ? constant.value : function.applyAsDouble(slots);
    }

    public boolean isConstant() {
        return stage == Stage.CONSTANT;
    }

    /** The value of a constant. */
    public double value() {
        return value(NO_SLOTS);
    }

    /** Whether this can stand where that dimension is needed. A plain zero is the same in every unit. */
    public boolean fits(Dimension wanted) {
        return dimension.equals(wanted) || (dimension.equals(Dimension.NONE) && isConstant() && value() == 0);
    }

    public Term times(Term other) {
        return folded(
                dimension.times(other.dimension), stage.or(other.stage), slots -> value(slots) * other.value(slots));
    }

    public Term map(Dimension result, DoubleUnaryOperator operator) {
        return folded(result, stage, slots -> operator.applyAsDouble(value(slots)));
    }

    public Term combine(Term other, Dimension result, DoubleBinaryOperator operator) {
        return folded(result, stage.or(other.stage), slots -> operator.applyAsDouble(value(slots), other.value(slots)));
    }

    private static Term folded(Dimension dimension, Stage stage, ToDoubleFunction<double[]> function) {
        return stage == Stage.CONSTANT
                ? constant(function.applyAsDouble(NO_SLOTS), dimension)
                : new Term(dimension, stage, function);
    }
}
