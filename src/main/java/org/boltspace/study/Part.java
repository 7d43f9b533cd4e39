package org.boltspace.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Term;

/**
 * What a {@link Term} is to a number, for anything else: a thread, a material, a whole bolt. A fixed one is made once,
 * not once a design.
 */
record Part<T>(boolean fixed, Function<double[], T> function) {
    private static final double[] NO_SLOTS = {};

    private record Fixed<T>(T value) implements Function<double[], T> {
        @Override
        public T apply(double[] slots) {
            return value;
        }
    }

    /** One fixed value for each label of a choice, so that what follows from it is worked out once a label. */
    private record ByLabel<T>(int slot, List<T> values) implements Function<double[], T> {
        @Override
        public T apply(double[] slots) {
            return values.get((int) slots[slot]);
        }
    }

    static <T> Part<T> of(T value) {
        return new Part<>(true, new Fixed<>(value));
    }

    static <T> Part<T> of(boolean fixed, Function<double[], T> function) {
        return fixed ? of(function.apply(NO_SLOTS)) : new Part<>(false, function);
    }

    /** Stands in for a value whose mistake has been reported. The study is never run with it. */
    static <T> Part<T> broken() {
        return new Part<>(false, slots -> {
            throw new Mistakes.Reported();
        });
    }

    /** The choice whose index is in this slot. */
    static <T> Part<T> chosen(int slot, List<Part<T>> choices) {
        return choices.stream().allMatch(Part::fixed)
                ? new Part<>(
                        false,
                        new ByLabel<>(slot, choices.stream().map(Part::value).toList()))
                : new Part<>(false, slots -> choices.get((int) slots[slot]).at(slots));
    }

    static <T> Part<List<T>> all(List<Part<T>> parts) {
        return of(
                parts.stream().allMatch(Part::fixed),
                parts.size() == 1
                        ? slots -> List.of(parts.get(0).at(slots))
                        : slots -> parts.stream().map(part -> part.at(slots)).toList());
    }

    T at(double[] slots) {
        if (function instanceof Fixed<T> constant) {
            return constant.value;
        }
        return function instanceof ByLabel<T> table ? table.apply(slots) : function.apply(slots);
    }

    /** The value of a fixed part. */
    T value() {
        return at(NO_SLOTS);
    }

    <R> Part<R> map(Function<T, R> change) {
        return function instanceof ByLabel<T> table
                ? new Part<>(
                        false,
                        new ByLabel<>(
                                table.slot, table.values.stream().map(change).toList()))
                : of(fixed, slots -> change.apply(at(slots)));
    }

    Term term(Dimension dimension, ToDoubleFunction<T> property) {
        if (function instanceof ByLabel<T> table) {
            double[] numbers = table.values.stream().mapToDouble(property).toArray();
            int slot = table.slot;
            return new Term(dimension, Term.Stage.DESIGN, slots -> numbers[(int) slots[slot]]);
        }
        return fixed
                ? Term.constant(property.applyAsDouble(value()), dimension)
                : new Term(dimension, Term.Stage.DESIGN, slots -> property.applyAsDouble(at(slots)));
    }
}
