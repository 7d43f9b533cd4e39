package org.boltspace.sampling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.boltspace.space.Variable;

/** The full factorial: every combination of levels, with the last variable changing fastest. */
public final class Grid implements Plan {
    /** Far more designs than any machine gets through, and far from overflow. */
    private static final long MOST_DESIGNS = 1_000_000_000_000L;

    /** Steps across a continuous range when there are 1, 2, 3 or more such ranges: smooth curves, a quick run. */
    private static final int[] DEFAULT_STEPS = {20, 10, 8, 4};

    private final List<Variable.Discrete> axes = new ArrayList<>();
    private final long count;

    /** A grid over these variables; with none, it has the one design. */
    public Grid(List<? extends Variable> variables) {
        long continuous = variables.stream()
                .filter(v -> !(v instanceof Variable.Discrete))
                .count();
        int steps = DEFAULT_STEPS[(int) Math.max(0, Math.min(continuous, DEFAULT_STEPS.length) - 1)];
        double product = 1;
        for (Variable variable : variables) {
            Variable.Discrete axis = variable instanceof Variable.Discrete given ? given : divide(variable, steps);
            axes.add(axis);
            product *= axis.count();
        }
        if (product > MOST_DESIGNS) {
            throw new InputException("Every combination of the open values makes " + Numbers.readable(product)
                    + " designs, and the limit is " + Numbers.readable((double) MOST_DESIGNS)
                    + ". Use fewer levels, or method = \"genetic\" or \"latin-hypercube\".");
        }
        count = (long) product;
    }

    /** The variables as the grid takes them: each continuous one cut into levels. */
    public List<Variable.Discrete> axes() {
        return List.copyOf(axes);
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public double[] design(long index) {
        double[] design = new double[axes.size()];
        long rest = index;
        for (int i = design.length - 1; i >= 0; i--) {
            Variable.Discrete axis = axes.get(i);
            design[i] = axis.value((int) (rest % axis.count()));
            rest /= axis.count();
        }
        return design;
    }

    private Variable.Levels divide(Variable variable, int wanted) {
        Span span = Span.of(variable);
        int steps = variable instanceof Variable.Normal ? 2 * Variable.Normal.DEVIATIONS : tidiest(span, wanted);
        double[] values = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> span.at((double) i / steps))
                .distinct()
                .toArray();
        return new Variable.Levels(variable.column(), values);
    }

    /** The number of steps, near the one wanted, whose step has the fewest digits: 8 to 15 goes in sevenths. */
    private static int tidiest(Span span, int wanted) {
        int best = wanted;
        double least = Double.POSITIVE_INFINITY;
        for (int steps = Math.max(4, wanted * 2 / 3); steps <= wanted * 3 / 2; steps++) {
            String step = Numbers.significant((span.to() - span.from()) / steps, 9);
            int digits = new BigDecimal(step).stripTrailingZeros().precision();
            double cost = digits + Math.abs(steps - wanted) * 3.0 / wanted;
            if (cost < least) {
                least = cost;
                best = steps;
            }
        }
        return best;
    }
}
