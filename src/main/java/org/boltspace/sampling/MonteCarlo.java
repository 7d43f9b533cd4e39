package org.boltspace.sampling;

import java.util.List;
import org.boltspace.space.Variable;

/** Independent random samples: the only kind for which a binomial interval on a failure count holds exactly. */
public final class MonteCarlo implements Plan {
    private final Quantiles quantiles;
    private final long samples;
    private final long seed;

    public MonteCarlo(List<Variable> variables, long samples, long seed) {
        quantiles = new Quantiles(variables);
        this.samples = samples;
        this.seed = seed;
    }

    @Override
    public long count() {
        return samples;
    }

    @Override
    public double[] design(long index) {
        double[] design = new double[quantiles.size()];
        for (int v = 0; v < design.length; v++) {
            design[v] = quantiles.entry(v, (double) (Hash.of(seed, index * design.length + v) >>> 11) * 0x1p-53);
        }
        return design;
    }
}
