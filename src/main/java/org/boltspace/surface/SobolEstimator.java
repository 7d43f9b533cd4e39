package org.boltspace.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The Sobol indices of one response, gathered in constant memory. With m and V the mean and variance over A and B, and
 * dᵢ = f(A with variable i from B) − f(A): first = mean((f(B) − m) dᵢ) / V (Saltelli et al. 2010), and total =
 * mean(dᵢ²) / 2V (Jansen 1999). Intervals come from leaving out each batch of base samples in turn (the jackknife).
 */
public final class SobolEstimator {
    /** A power of two, so that each batch of a Sobol sequence is evenly spread by itself. */
    private static final int BATCHES = 32;

    /** A standard deviation this small against the response is rounding. */
    private static final double NO_VARIANCE = 1e-14;

    // The places of a batch's sums; the last three are repeated for each variable.
    private static final int COUNT = 0;
    private static final int SUM = 1;
    private static final int SQUARES = 2;
    private static final int D = 3;
    private static final int B_TIMES_D = 4;
    private static final int D_SQUARED = 5;
    private static final int PER_VARIABLE = 3;

    private final int variables;
    private final long samples;
    private final double[][] batches;
    private long seen;
    private long used;

    /** Taken from every value, so that a large offset costs no digits. */
    private double origin;

    public SobolEstimator(int variables, long samples) {
        this.variables = variables;
        this.samples = samples;
        batches = new double[BATCHES][D + PER_VARIABLE * variables];
    }

    /** Adds the next base sample: f(A), f(B), then one value a variable. It is left out unless all are finite. */
    public void add(double[] values) {
        double[] sums = batches[(int) (seen++ * BATCHES / samples)];
        for (double value : values) {
            if (!Usable.value(value)) {
                return;
            }
        }
        if (used++ == 0) {
            origin = values[0];
        }
        double a = values[0] - origin;
        double b = values[1] - origin;
        sums[COUNT]++;
        sums[SUM] += a + b;
        sums[SQUARES] += a * a + b * b;
        for (int v = 0; v < variables; v++) {
            double d = values[v + 2] - values[0];
            sums[D + PER_VARIABLE * v] += d;
            sums[B_TIMES_D + PER_VARIABLE * v] += b * d;
            sums[D_SQUARED + PER_VARIABLE * v] += d * d;
        }
    }

    /** The base samples that were not left out. */
    public long used() {
        return used;
    }

    public boolean hasVariance() {
        return hasVariance(sumWithout(-1));
    }

    /** One a variable; none if there is no variance, or if all of it lies in one batch, which gives no interval. */
    public List<SobolIndex> indices() {
        double[] all = sumWithout(-1);
        List<double[]> partial = new ArrayList<>();
        for (int batch = 0; batch < BATCHES; batch++) {
            if (batches[batch][COUNT] > 0) {
                partial.add(sumWithout(batch));
            }
        }
        if (partial.size() < 2 || !partial.stream().allMatch(this::hasVariance)) {
            return List.of();
        }
        double t = new TDistribution(null, partial.size() - 1).inverseCumulativeProbability(0.975);
        List<SobolIndex> indices = new ArrayList<>();
        for (int v = 0; v < variables; v++) {
            int at = PER_VARIABLE * v;
            ToDoubleFunction<double[]> first =
                    sums -> (sums[B_TIMES_D + at] - mean(sums) * sums[D + at]) / sums[COUNT] / variance(sums);
            ToDoubleFunction<double[]> total = sums -> sums[D_SQUARED + at] / sums[COUNT] / (2 * variance(sums));
            double alone = first.applyAsDouble(all);
            double together = total.applyAsDouble(all);
            double firstReach = t * jackknifeError(partial, first);
            double totalReach = t * jackknifeError(partial, total);
            indices.add(new SobolIndex(
                    alone,
                    alone - firstReach,
                    alone + firstReach,
                    together,
                    together - totalReach,
                    together + totalReach));
        }
        return indices;
    }

    private boolean hasVariance(double[] sums) {
        return variance(sums) > Math.pow(NO_VARIANCE * origin, 2);
    }

    private double[] sumWithout(int left) {
        double[] total = new double[batches[0].length];
        for (int batch = 0; batch < BATCHES; batch++) {
            double[] sums = batches[batch];
            if (batch != left) {
                Arrays.setAll(total, i -> total[i] + sums[i]);
            }
        }
        return total;
    }

    private static double jackknifeError(List<double[]> partial, ToDoubleFunction<double[]> index) {
        double[] estimates = partial.stream().mapToDouble(index).toArray();
        return Math.sqrt((estimates.length - 1) * StatUtils.populationVariance(estimates));
    }

    private static double mean(double[] sums) {
        return sums[SUM] / (2 * sums[COUNT]);
    }

    private static double variance(double[] sums) {
        return sums[SQUARES] / (2 * sums[COUNT]) - mean(sums) * mean(sums);
    }
}
