package org.boltspace.space;

import java.util.Arrays;
import java.util.List;
import org.boltspace.quantity.Numbers;

/**
 * A value left open. A design is a {@code double[]} with one entry a variable: the number in the unit it was written
 * in or, for a {@link Choice}, the index of its label.
 */
public sealed interface Variable {
    Column column();

    default String name() {
        return column().name();
    }

    /** The value that stands for the variable when one design is wanted. */
    double middle();

    /** The value as tables hold it: it reads back exactly, and has no unit. */
    default String text(double value) {
        return Numbers.exact(value);
    }

    /** The value for people to read, with its unit. */
    default String describe(double value) {
        return column().withUnit(Numbers.significant(value, 5));
    }

    /** Any number between two bounds, {@code from < to}. */
    record Range(Column column, double from, double to) implements Variable {
        @Override
        public double middle() {
            return Numbers.tidy(from / 2 + to / 2);
        }
    }

    /** Normally distributed scatter, {@code sd > 0}. */
    record Normal(Column column, double mean, double sd) implements Variable {
        /** Where a method needs bounds, they are this many standard deviations either way. */
        public static final int DEVIATIONS = 3;

        public Range bounds() {
            return new Range(column, Numbers.tidy(mean - DEVIATIONS * sd), Numbers.tidy(mean + DEVIATIONS * sd));
        }

        @Override
        public double middle() {
            return mean;
        }
    }

    /** A variable with one or more levels, and nothing between them. */
    sealed interface Discrete extends Variable {
        int count();

        /** The design entry for a level. */
        double value(int level);

        /** The level of a design entry: the nearest, if it is not one exactly. */
        int level(double value);

        @Override
        default double middle() {
            return value((count() - 1) / 2);
        }
    }

    /** Distinct numbers in rising order: a list, a stepped range or a count. */
    record Levels(Column column, double[] values) implements Discrete {
        @Override
        public int count() {
            return values.length;
        }

        @Override
        public double value(int level) {
            return values[level];
        }

        @Override
        public int level(double value) {
            int found = Arrays.binarySearch(values, value);
            if (found >= 0) {
                return found;
            }
            int above = Math.min(-found - 1, values.length - 1);
            return above > 0 && value - values[above - 1] <= values[above] - value ? above - 1 : above;
        }
    }

    /**
     * Labels, which are never interpolated.
     *
     * @param sizes for ordered labels such as bolt sizes, the true size of each, strictly rising; else empty
     * @param sizeUnit the unit of the sizes
     */
    record Choice(Column column, List<String> labels, List<Double> sizes, String sizeUnit) implements Discrete {
        public static Choice unordered(Column column, List<String> labels) {
            return new Choice(column, labels, List.of(), "");
        }

        public boolean ordered() {
            return !sizes.isEmpty();
        }

        @Override
        public int count() {
            return labels.size();
        }

        @Override
        public double value(int level) {
            return level;
        }

        @Override
        public int level(double value) {
            return (int) value;
        }

        @Override
        public String text(double value) {
            return labels.get(level(value));
        }

        @Override
        public String describe(double value) {
            return text(value);
        }
    }
}
