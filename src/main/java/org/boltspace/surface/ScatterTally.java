package org.boltspace.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.boltspace.quantity.Numbers;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;

/** Gathers the {@link Scatter} of independent random samples as they pass. */
public final class ScatterTally implements Consumer<Trial> {
    /** Percentiles come from the first samples of each response, up to this many. Counts and moments use all. */
    private static final int MOST_KEPT = 1_000_000;

    private static final double[] PERCENTAGES = {0.1, 1, 5, 50, 95, 99, 99.9};

    /** A percentile is given only where this many samples lie beyond it. */
    private static final int FEWEST_BEYOND = 5;

    /** Either tail of a 95% interval. */
    private static final double TAIL = 0.025;

    private static final double PROBABILITY_TOLERANCE = 1e-15;

    private final Problem problem;
    private final List<Values> responses = new ArrayList<>();
    private final long[] misses;
    private long samples;
    private long anyMisses;

    public ScatterTally(Problem problem) {
        this.problem = problem;
        problem.responses().forEach(response -> responses.add(new Values()));
        misses = new long[problem.goal().requirements().size()];
    }

    @Override
    public void accept(Trial trial) {
        Outcome outcome = trial.outcome();
        samples++;
        anyMisses += outcome.isFeasible() ? 0 : 1;
        for (int i = 0; i < misses.length; i++) {
            misses[i] += outcome.isFailed() || outcome.margins()[i] < 0 ? 1 : 0;
        }
        for (int i = 0; i < outcome.responses().length; i++) {
            if (Usable.value(trial.response(i))) {
                responses.get(i).add(trial.response(i));
            }
        }
    }

    public Scatter scatter() {
        Map<String, Scatter.Spread> spreads = new LinkedHashMap<>();
        for (int i = 0; i < responses.size(); i++) {
            if (responses.get(i).moments.getN() > 1) {
                spreads.put(problem.responses().get(i).name(), responses.get(i).spread());
            }
        }
        List<Scatter.Risk> risks = new ArrayList<>();
        for (int i = 0; i < misses.length; i++) {
            risks.add(risk(problem.goal().requirements().get(i).text(), misses[i], samples));
        }
        return new Scatter(samples, spreads, risks, risks.isEmpty() ? null : risk("any", anyMisses, samples));
    }

    /** The exact binomial interval of Clopper and Pearson, which holds even when nothing misses. */
    static Scatter.Risk risk(String requirement, long misses, long samples) {
        double low = misses == 0 ? 0 : beta(misses, samples - misses + 1, TAIL);
        double high = misses == samples ? 1 : beta(misses + 1, samples - misses, 1 - TAIL);
        return new Scatter.Risk(requirement, misses, (double) misses / samples, low, high);
    }

    private static double beta(long alpha, long beta, double probability) {
        return new BetaDistribution(null, (double) alpha, (double) beta, PROBABILITY_TOLERANCE)
                .inverseCumulativeProbability(probability);
    }

    private static final class Values {
        private final SummaryStatistics moments = new SummaryStatistics();
        private double[] kept = new double[1024];
        private int count;

        void add(double value) {
            moments.addValue(value);
            if (count < MOST_KEPT) {
                if (count == kept.length) {
                    kept = Arrays.copyOf(kept, Math.min(2 * count, MOST_KEPT));
                }
                kept[count++] = value;
            }
        }

        Scatter.Spread spread() {
            Arrays.sort(kept, 0, count);
            Map<String, Double> percentiles = new LinkedHashMap<>();
            for (double percentage : PERCENTAGES) {
                if (percentage == 50
                        || Math.round(count * Math.min(percentage, 100 - percentage)) >= 100 * FEWEST_BEYOND) {
                    double place = (count - 1) * percentage / 100;
                    int below = (int) place;
                    percentiles.put(
                            Numbers.exact(percentage), kept[below] + (place - below) * (kept[below + 1] - kept[below]));
                }
            }
            double n = (double) moments.getN();
            double mean = moments.getMean();
            double sd = moments.getStandardDeviation();
            double reach = new TDistribution(null, n - 1).inverseCumulativeProbability(1 - TAIL) * sd / Math.sqrt(n);
            return new Scatter.Spread(
                    moments.getN(),
                    mean,
                    mean - reach,
                    mean + reach,
                    sd,
                    moments.getMin(),
                    moments.getMax(),
                    percentiles);
        }
    }
}
