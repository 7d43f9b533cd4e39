package org.boltspace.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Evolves a population along the front of several objectives. It breeds in two ways: differences between neighbours
 * follow a front that runs along requirements, and crossover of single genes escapes local fronts.
 */
final class FrontIsland implements Island {
    /** The share of children bred from differences. They survive easily, so more of them would stall on local fronts. */
    private static final double DIFFERENTIAL_SHARE = 0.2;

    /** A neighbour is the nearest in genes of this many members drawn at random. */
    private static final int NEIGHBOUR_DRAWS = 6;

    private static final double LEAST_WEIGHT = 0.2;

    private final int size;
    private final Variation variation;
    private List<Candidate> members = List.of();

    FrontIsland(int size, Variation variation) {
        this.size = size;
        this.variation = variation;
    }

    int size() {
        return size;
    }

    @Override
    public List<Candidate> members() {
        return members;
    }

    @Override
    public List<double[]> breed() {
        if (members.isEmpty()) {
            return variation.sample(size);
        }
        List<double[]> children = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double[] parent = parent();
            children.add(i < DIFFERENTIAL_SHARE * size ? differential(parent) : variation.crossed(parent, parent()));
        }
        return children;
    }

    /** The better of two. */
    private double[] parent() {
        return members.get(Math.min(variation.below(members.size()), variation.below(members.size())))
                .genes();
    }

    private double[] differential(double[] parent) {
        double weight = variation.uniform(LEAST_WEIGHT, 1);
        double[] minus = variation.chance(0.5) ? parent : neighbour(parent);
        return variation.differential(parent, parent, parent, neighbour(parent), minus, weight, 1);
    }

    private double[] neighbour(double[] genes) {
        double[] nearest = genes;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < NEIGHBOUR_DRAWS; draw++) {
            double[] other = variation.any(members).genes();
            double distance = 0;
            for (int i = 0; i < genes.length; i++) {
                distance += Math.abs(genes[i] - other[i]);
            }
            if (distance > 0 && distance < least) {
                least = distance;
                nearest = other;
            }
        }
        return nearest;
    }

    /** Any candidates may compete with the members, not only their children. */
    @Override
    public void select(List<Candidate> candidates) {
        // The ledger answers for a design with the same candidate every time.
        Set<Candidate> seen = Collections.newSetFromMap(new IdentityHashMap<>(2 * size));
        seen.addAll(members);
        List<Candidate> pool = new ArrayList<>(members);
        candidates.stream()
                .filter(candidate -> !candidate.isFailed() && seen.add(candidate))
                .forEach(pool::add);
        List<double[]> yardstick = members.stream()
                .limit(size / 2)
                .filter(Candidate::isFeasible)
                .map(Candidate::costs)
                .toList();
        members = Spread.choose(pool, size, yardstick);
    }

    @Override
    public boolean isSettled() {
        return false;
    }
}
