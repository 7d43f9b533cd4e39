package org.boltspace.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;

/** Works out the {@link Anova} of a fit. */
final class VarianceAnalysis {
    private final Fit fit;
    private final int pureDf;
    private final double pureSquares;
    private final boolean noisy;

    /** Runs hold no noise if the caller knows so, if repeats agree exactly, or if the fit is exact. */
    VarianceAnalysis(Fit fit, List<double[]> designs, double[] values, boolean mayBeNoisy) {
        this.fit = fit;
        Map<List<Double>, SecondMoment> repeats = new HashMap<>();
        for (int run = 0; run < values.length; run++) {
            List<Double> design = Arrays.stream(designs.get(run)).boxed().toList();
            repeats.computeIfAbsent(design, key -> new SecondMoment()).increment(values[run]);
        }
        pureDf = values.length - repeats.size();
        pureSquares = repeats.values().stream()
                .mapToDouble(SecondMoment::getResult)
                .sorted()
                .sum();
        noisy = mayBeNoisy && fit.residualSquares > 0 && (pureDf == 0 || pureSquares > 0);
    }

    Anova anova() {
        List<Anova.Source> sources = new ArrayList<>();
        sources.add(tested(
                "Model",
                fit.terms() - 1,
                sequential(IntStream.range(1, fit.terms()).toArray())));
        Polynomial polynomial = fit.polynomial;
        for (Terms.Group group : Terms.Group.values()) {
            int[] terms = IntStream.range(1, fit.terms())
                    .filter(t -> Terms.Group.of(polynomial.terms().get(t), polynomial.factors()) == group)
                    .toArray();
            if (terms.length > 0) {
                sources.add(tested(group.title, terms.length, sequential(terms)));
            }
        }
        sources.add(untested("Residual", fit.residualDf(), fit.residualSquares));
        int lackDf = fit.residualDf() - pureDf;
        if (pureDf > 0 && lackDf > 0) {
            double lack = Math.max(0, fit.residualSquares - pureSquares);
            sources.add(against("Lack of fit", lackDf, lack, pureDf, pureSquares));
            sources.add(untested("Pure error", pureDf, pureSquares));
        }
        sources.add(untested("Total", fit.runs - 1, fit.totalSquares));
        List<Anova.Source> terms = IntStream.range(1, fit.terms())
                .mapToObj(t -> tested(
                        fit.name(t), 1, Math.pow(polynomial.coefficients()[t], 2) / fit.solution.variance(fit.only(t))))
                .toList();
        return new Anova(
                fit.runs,
                noisy,
                fit.residualDf() == 0 ? null : Math.sqrt(fit.residualSquares / fit.residualDf()),
                sources,
                terms);
    }

    private double sequential(int[] terms) {
        double sum = IntStream.of(terms)
                .mapToDouble(fit.solution::sequentialSumOfSquares)
                .sum();
        return sum <= Fit.ROUNDING * Fit.ROUNDING * fit.totalSquares ? 0 : sum;
    }

    private Anova.Source tested(String name, int df, double squares) {
        return against(name, df, squares, fit.residualDf(), fit.residualSquares);
    }

    /** The upper tail of F is a beta function of its own, so a tiny p-value keeps its digits. */
    private Anova.Source against(String name, int df, double squares, int errorDf, double errorSquares) {
        if (!noisy || df == 0) {
            return untested(name, df, squares);
        }
        double f = squares / df / (errorSquares / errorDf);
        double p = Beta.regularizedBeta(errorSquares / (errorSquares + squares), errorDf / 2.0, df / 2.0);
        return new Anova.Source(name, df, squares, f, p);
    }

    private static Anova.Source untested(String name, int df, double squares) {
        return new Anova.Source(name, df, squares, null, null);
    }
}
