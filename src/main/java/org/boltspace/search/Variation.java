package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Makes new genes. It holds the search's one random generator, whose sequence is the same on every JDK. */
final class Variation {
    /** How often a step beyond a bound lands on it, where optima often lie, instead of half way to it. */
    private static final double LAND_ON_BOUND = 0.25;

    /** How often a discrete gene steps to a neighbour by chance: differences cannot revive a level that died out. */
    private static final double STRAY = 0.03;

    /** The distribution index of crossover and mutation: the customary value, which keeps most children near. */
    private static final double DISTRIBUTION_INDEX = 20;

    private final Encoding encoding;
    private final RandomGenerator random;

    Variation(Encoding encoding, long seed) {
        this.encoding = encoding;
        random = new MersenneTwister(seed);
    }

    double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int below(int count) {
        return random.nextInt(count);
    }

    <T> T any(List<T> items) {
        return items.get(below(items.size()));
    }

    /** A Latin hypercube. */
    List<double[]> sample(int count) {
        List<double[]> sample = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            sample.add(new double[encoding.length()]);
        }
        int[] strata = MathArrays.natural(count);
        for (int variable = 0; variable < encoding.length(); variable++) {
            MathArrays.shuffle(strata, random);
            for (int i = 0; i < count; i++) {
                sample.get(i)[variable] = encoding.quantile(variable, (strata[i] + random.nextDouble()) / count);
            }
        }
        return sample;
    }

    /**
     * Differential evolution: each gene of the parent, at the crossover rate and at least once, becomes {@code base +
     * weight * (guide - base + plus - minus)}. Unordered labels have no differences, so they are inherited.
     */
    double[] differential(
            double[] parent, double[] base, double[] guide, double[] plus, double[] minus, double weight, double rate) {
        double[] child = parent.clone();
        int certain = below(child.length);
        for (int i = 0; i < child.length; i++) {
            if (i != certain && !chance(rate)) {
                continue;
            }
            if (encoding.isOrdered(i)) {
                child[i] = settle(i, base[i] + weight * (guide[i] - base[i] + plus[i] - minus[i]), parent[i]);
            } else if (plus[i] != minus[i] && chance(weight / 2)) {
                child[i] = plus[i];
            } else {
                child[i] = chance(weight) ? guide[i] : base[i];
            }
            if (encoding.levels(i) > 1 && chance(STRAY)) {
                child[i] = neighbour(i, child[i]);
            }
        }
        return child;
    }

    /** Simulated binary crossover of half the genes, then polynomial mutation of about one. */
    double[] crossed(double[] parent, double[] mate) {
        double[] child = parent.clone();
        for (int i = 0; i < child.length; i++) {
            if (random.nextBoolean()) {
                double spread = random.nextBoolean() ? nearOne() : 1 / nearOne();
                double side = random.nextBoolean() ? spread : -spread;
                child[i] = encoding.isOrdered(i)
                        ? settle(i, (parent[i] + mate[i] + side * (parent[i] - mate[i])) / 2, parent[i])
                        : mate[i];
            }
            if (chance(1.0 / Math.max(2, child.length))) {
                child[i] = mutated(i, child[i]);
            }
        }
        return child;
    }

    private double mutated(int variable, double gene) {
        double step = (1 - nearOne()) * (random.nextBoolean() ? 1 : -1);
        double moved = encoding.isOrdered(variable) ? settle(variable, gene + step, gene) : gene;
        return moved == gene && encoding.levels(variable) > 1 ? neighbour(variable, gene) : moved;
    }

    /** Above 0 and at most 1, with the polynomial density that both operators share. */
    private double nearOne() {
        return StrictMath.pow(1 - random.nextDouble(), 1 / (DISTRIBUTION_INDEX + 1));
    }

    private double neighbour(int variable, double gene) {
        int count = encoding.levels(variable);
        if (!encoding.isOrdered(variable)) {
            return encoding.gene(variable, below(count));
        }
        int level = encoding.level(variable, gene) + (random.nextBoolean() ? 1 : -1);
        return encoding.gene(variable, Math.max(0, Math.min(level, count - 1)));
    }

    /** Brings a gene within bounds and, if it is discrete, to one of the two levels around it, the nearer more often. */
    private double settle(int variable, double gene, double parent) {
        double inside = gene;
        if (gene < 0 || gene > 1) {
            double bound = gene < 0 ? 0 : 1;
            inside = chance(LAND_ON_BOUND) ? bound : (parent + bound) / 2;
        }
        int count = encoding.levels(variable);
        if (count == 0) {
            return inside;
        }
        return encoding.gene(variable, Math.min((int) (inside * (count - 1) + random.nextDouble()), count - 1));
    }
}
