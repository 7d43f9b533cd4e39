package org.boltspace.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;

/**
 * The typical size of each requirement's margin and each objective's spread, so that units do not matter. They are
 * taken once, from the first designs that did not fail, so that a comparison never changes its answer.
 */
final class Scales {
    /** Stands for an infinite miss, which must still rank ahead of a failed design. */
    private static final double LARGEST_MISS = 1e100;

    /** A cost nearer zero than this fraction of its spread counts as zero when judging progress. */
    private static final double NEGLIGIBLE_COST = 1e-9;

    private final Goal goal;
    private final double[] margins;
    private final double[] spreads;

    /** @param sample outcomes that did not fail */
    Scales(Goal goal, List<Outcome> sample) {
        this.goal = goal;
        margins = new double[goal.requirements().size()];
        Arrays.setAll(margins, i -> {
            double typical = medianSize(sample.stream().mapToDouble(outcome -> outcome.margins()[i]));
            return orOne(Math.max(typical, Math.abs(goal.requirements().get(i).limit())));
        });
        spreads = goal.objectives().stream()
                .mapToDouble(objective -> {
                    double[] costs =
                            sample.stream().mapToDouble(objective::cost).toArray();
                    double least =
                            Arrays.stream(costs).filter(Double::isFinite).min().orElse(0);
                    double spread = medianSize(Arrays.stream(costs).map(cost -> cost - least));
                    return orOne(spread > 0 ? spread : Math.abs(least));
                })
                .toArray();
    }

    private static double medianSize(DoubleStream values) {
        double[] sizes = values.map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    private static double orOne(double scale) {
        return scale > 0 && Double.isFinite(scale) ? scale : 1;
    }

    /** The candidate for an outcome that did not fail. */
    Candidate candidate(double[] genes, Outcome outcome) {
        double violation = 0;
        if (!outcome.isFeasible()) {
            // A strict inequality is missed with a margin of exactly zero.
            violation = Double.MIN_NORMAL;
            for (int i = 0; i < margins.length; i++) {
                violation += Math.min(Math.max(0, -relative(i, outcome.margins()[i])), LARGEST_MISS);
            }
        }
        return new Candidate(genes, Front.costs(goal, outcome), outcome.margins(), violation, "");
    }

    /** A requirement's margin as a fraction of its typical size. */
    double relative(int requirement, double margin) {
        return margin / margins[requirement];
    }

    /** Whether one candidate is better than another by more than a fraction of its cost or violation. */
    boolean clearlyBetter(Aim aim, Candidate one, Candidate other, double fraction) {
        if (!one.isFeasible() || !other.isFeasible()) {
            return one.violation() < other.violation() * (1 - fraction);
        }
        double spread = spreads[aim.objective()];
        double size = Math.min(Math.abs(aim.cost(one)), spread) + NEGLIGIBLE_COST * spread;
        return aim.cost(one) < aim.cost(other) - fraction * size;
    }
}
