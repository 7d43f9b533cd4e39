package org.boltspace.sampling;

import java.util.List;
import java.util.Random;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Variable;

/** Cuts each variable into as many equally likely slices as there are samples, and uses the middle of each once. */
public final class LatinHypercube implements Plan {
    /** The slices are held in memory: this many take 200 MB. */
    private static final long MOST_SLICES = 50_000_000;

    /** Up to this many samples, gaps and clusters matter, and looking for them is quick. */
    private static final int MOST_COMPARED = 500;

    private static final int CANDIDATES = 50;

    private final Quantiles quantiles;
    private final int samples;
    private final int[][] slices;

    /** Too many samples are refused with an {@link InputException}. */
    public LatinHypercube(List<Variable> variables, long samples, long seed) {
        long most = MOST_SLICES / Math.max(1, variables.size());
        if (samples > most) {
            throw new InputException("A Latin hypercube of " + variables.size() + " open values takes up to " + most
                    + " samples. Ask for fewer, or use method = \"scatter\".");
        }
        this.samples = (int) samples;
        quantiles = new Quantiles(variables);
        Random random = new Random(Hash.of(seed, 0));
        int[][] best = shuffled(random);
        if (samples <= MOST_COMPARED) {
            long widest = closestPair(best);
            for (int i = 1; i < CANDIDATES; i++) {
                int[][] candidate = shuffled(random);
                long gap = closestPair(candidate);
                if (gap > widest) {
                    widest = gap;
                    best = candidate;
                }
            }
        }
        slices = best;
    }

    /** Three runs for each term of a quadratic, and at least 20. */
    public static long defaultSamples(List<Variable> variables) {
        long factors = variables.stream()
                .mapToLong(v -> v instanceof Variable.Choice choice && !choice.ordered() ? choice.count() - 1 : 1)
                .sum();
        return Math.max(20, 3 * (factors + 1) * (factors + 2) / 2);
    }

    @Override
    public long count() {
        return samples;
    }

    @Override
    public double[] design(long index) {
        double[] design = new double[slices.length];
        for (int v = 0; v < design.length; v++) {
            design[v] = quantiles.entry(v, (slices[v][(int) index] + 0.5) / samples);
        }
        return design;
    }

    private int[][] shuffled(Random random) {
        int[][] columns = new int[quantiles.size()][samples];
        for (int[] column : columns) {
            for (int i = 0; i < samples; i++) {
                int other = random.nextInt(i + 1);
                column[i] = column[other];
                column[other] = i;
            }
        }
        return columns;
    }

    /** The least squared distance between two samples, in slices. */
    private long closestPair(int[][] columns) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < samples; i++) {
            for (int j = 0; j < i; j++) {
                long distance = 0;
                for (int[] column : columns) {
                    long step = (long) column[i] - column[j];
                    distance += step * step;
                }
                least = Math.min(least, distance);
            }
        }
        return least;
    }
}
