package org.boltspace.surface;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a Monte Carlo run found. Intervals are 95%.
 *
 * @param responses by name; one that is never finite is left out
 * @param requirements one a requirement, in the goal's order
 * @param any the risk of missing at least one; absent without requirements
 */
public record Scatter(
        long samples,
        Map<String, Spread> responses,
        List<Risk> requirements,
        @Nullable Risk any) {
    public static final String SECTION = "scatter";

    /**
     * The distribution of a response over the samples where it is finite.
     *
     * @param percentiles by percentage: {@code 0.1}, {@code 1}, {@code 5}, {@code 50}, {@code 95}, {@code 99},
     *     {@code 99.9}; the outer ones only where there are samples enough
     */
    public record Spread(
            long samples,
            double mean,
            double meanLow,
            double meanHigh,
            double sd,
            double min,
            double max,
            Map<String, Double> percentiles) {}

    /** The probability of missing a requirement. A sample that fails to evaluate counts as a miss. */
    public record Risk(String requirement, long misses, double probability, double low, double high) {}
}
