package org.boltspace.sampling;

import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Variable;

/**
 * The designs for Sobol indices (Saltelli et al. 2010). Each base sample is k + 2 designs in a row: A, B, and then A
 * with each variable in turn taken from B. A and B are the halves of a point of a scrambled Sobol sequence.
 */
public final class Saltelli implements Plan {
    private static final int BITS = 30;

    /** Half of the dimensions that Commons Math has direction numbers for. */
    private static final int MOST_VARIABLES = 500;

    private final Quantiles quantiles;
    private final long samples;
    private final long seed;

    /** For each dimension and each bit of a sample's Gray code, what that bit adds to the point. */
    private final int[][] directions;

    /** Too many variables or base samples are refused with an {@link InputException}. */
    public Saltelli(List<Variable> variables, long samples, long seed) {
        if (variables.size() > MOST_VARIABLES || samples > 1L << BITS) {
            throw new InputException("A sensitivity study takes up to " + MOST_VARIABLES + " open values and "
                    + (1L << BITS) + " samples. Ask for fewer.");
        }
        quantiles = new Quantiles(variables);
        this.samples = samples;
        this.seed = seed;
        directions = new int[2 * variables.size()][BITS];
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(directions.length);
        for (int bit = 0; bit < BITS; bit++) {
            double[] point = sequence.skipTo((2 << bit) - 1);
            for (int d = 0; d < point.length; d++) {
                directions[d][bit] = (int) (point[d] * (1 << BITS));
            }
        }
    }

    @Override
    public long count() {
        return samples * (quantiles.size() + 2);
    }

    @Override
    public double[] design(long index) {
        double[] design = new double[quantiles.size()];
        int sample = (int) (index / (design.length + 2));
        int place = (int) (index % (design.length + 2));
        for (int v = 0; v < design.length; v++) {
            boolean fromB = place == 1 || place == v + 2;
            design[v] = quantiles.entry(v, coordinate(sample, fromB ? design.length + v : v));
        }
        return design;
    }

    /** Owen's scrambling: each binary digit flips, or not, by a coin that depends on the digits before it. */
    private double coordinate(int sample, int dimension) {
        int digits = 0;
        for (int gray = sample ^ (sample >> 1); gray != 0; gray &= gray - 1) {
            digits ^= directions[dimension][Integer.numberOfTrailingZeros(gray)];
        }
        long stream = Hash.of(seed, dimension);
        int flips = 0;
        for (int bit = 0; bit < BITS; bit++) {
            flips |= (int) (Hash.of(stream, (digits | 1 << BITS) >> (bit + 1)) & 1) << bit;
        }
        return ((digits ^ flips) + 0.5) / (1 << BITS);
    }
}
