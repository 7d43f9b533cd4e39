package org.boltspace.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.space.Variable;

/**
 * Puts a pattern of low, middle and high (−1, 0, 1) on the variables that have a middle, and repeats it for every
 * combination of the others: unordered labels, and whatever has only two levels.
 */
final class ThreeLevels {
    private final int width;
    private final int[] factors;
    private final int[] others;
    private final double[][] entries;
    private final Grid repeats;

    ThreeLevels(List<Variable> variables) {
        width = variables.size();
        factors = IntStream.range(0, width)
                .filter(v -> hasMiddle(variables.get(v)))
                .toArray();
        others = IntStream.range(0, width)
                .filter(v -> !hasMiddle(variables.get(v)))
                .toArray();
        entries = IntStream.of(factors).mapToObj(v -> entries(variables.get(v))).toArray(double[][]::new);
        repeats = new Grid(IntStream.of(others).mapToObj(variables::get).toList());
    }

    /** How many variables take the pattern. */
    int factors() {
        return factors.length;
    }

    /** The runs of the pattern, then so many at the centre. */
    Plan plan(List<int[]> offCentre, int centreRuns) {
        List<int[]> pattern = new ArrayList<>(offCentre);
        for (int i = 0; i < centreRuns; i++) {
            pattern.add(new int[factors.length]);
        }
        return new Plan() {
            @Override
            public long count() {
                return repeats.count() * pattern.size();
            }

            @Override
            public double[] design(long index) {
                double[] design = new double[width];
                double[] repeat = repeats.design(index / pattern.size());
                for (int i = 0; i < others.length; i++) {
                    design[others[i]] = repeat[i];
                }
                int[] run = pattern.get((int) (index % pattern.size()));
                for (int i = 0; i < factors.length; i++) {
                    design[factors[i]] = entries[i][run[i] + 1];
                }
                return design;
            }
        };
    }

    private static boolean hasMiddle(Variable variable) {
        if (variable instanceof Variable.Choice choice && !choice.ordered()) {
            return false;
        }
        return !(variable instanceof Variable.Discrete discrete) || discrete.count() > 2;
    }

    private static double[] entries(Variable variable) {
        Span span = Span.of(variable);
        double middle = variable instanceof Variable.Discrete discrete ? middle(discrete) : span.at(0.5);
        return new double[] {span.from(), middle, span.to()};
    }

    /** The inner level whose true size is nearest to halfway. */
    private static double middle(Variable.Discrete variable) {
        int last = variable.count() - 1;
        double halfway = (size(variable, 0) + size(variable, last)) / 2;
        int best = 1;
        for (int level = 2; level < last; level++) {
            if (Math.abs(size(variable, level) - halfway) < Math.abs(size(variable, best) - halfway)) {
                best = level;
            }
        }
        return variable.value(best);
    }

    private static double size(Variable.Discrete variable, int level) {
        return variable instanceof Variable.Choice choice ? choice.sizes().get(level) : variable.value(level);
    }
}
