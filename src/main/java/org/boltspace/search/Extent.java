package org.boltspace.search;

import java.util.Arrays;
import java.util.List;

/** The least and greatest finite value of each cost among some designs. */
record Extent(double[] least, double[] most) {
    /** How many extents away the worst costs, and infinite ones, are taken to lie. */
    private static final double FAR = 1e6;

    /** @param costs one or more */
    static Extent of(List<double[]> costs) {
        double[] least = new double[costs.get(0).length];
        double[] most = new double[least.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        for (double[] design : costs) {
            for (int i = 0; i < least.length; i++) {
                if (Double.isFinite(design[i])) {
                    least[i] = Math.min(least[i], design[i]);
                    most[i] = Math.max(most[i], design[i]);
                }
            }
        }
        return new Extent(least, most);
    }

    /** The squared distance, in extents, from the ideal of every cost at its least. */
    double shortfall(double[] costs) {
        return Arrays.stream(fractions(costs))
                .map(part -> part * Math.abs(part))
                .sum();
    }

    /** Each cost as a fraction: 0 at the least and 1 at the greatest. An infinitely good cost is just below 0. */
    double[] fractions(double[] costs) {
        double[] fractions = new double[costs.length];
        for (int i = 0; i < costs.length; i++) {
            if (Double.isInfinite(costs[i])) {
                fractions[i] = costs[i] > 0 ? FAR : -1 / FAR;
            } else if (least[i] <= most[i]) {
                double width = most[i] > least[i] ? most[i] - least[i] : Math.abs(least[i]) + Double.MIN_NORMAL;
                fractions[i] = Math.max(-FAR, Math.min((costs[i] - least[i]) / width, FAR));
            }
        }
        return fractions;
    }
}
