package org.boltspace.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A polynomial through runs, with its residuals. */
final class Fit {
    /** A coefficient this small against the response is the rounding error of a zero. */
    static final double ROUNDING = 2e-14;

    /** A run with a leverage this near 1 fixes a term by itself, and cannot be left out. */
    private static final double WHOLE_LEVERAGE = 1 - 1e-9;

    final LeastSquares solution;
    final Polynomial polynomial;
    final int runs;
    final double totalSquares;
    final double residualSquares;

    private final List<int[]> wanted;
    private final double predictionSquares;

    Fit(List<Factor> factors, List<int[]> terms, List<double[]> designs, double[] values) {
        wanted = terms;
        runs = values.length;
        DoubleSummaryStatistics spread = Arrays.stream(values).summaryStatistics();
        double rounding = ROUNDING * Math.max(Math.abs(spread.getMin()), Math.abs(spread.getMax()));
        // Taking out the mean first keeps a large offset from costing digits.
        double mean = spread.getAverage();
        boolean constant = spread.getMax() - spread.getMin() <= rounding;
        double[] centred =
                Arrays.stream(values).map(y -> constant ? 0 : y - mean).toArray();
        solution = new LeastSquares(runs, terms.size(), run -> {
            double[] row = Arrays.copyOf(row(factors, terms, designs.get(run)), terms.size() + 1);
            row[terms.size()] = centred[run];
            return row;
        });
        List<int[]> kept = IntStream.of(solution.kept()).mapToObj(terms::get).toList();
        double[] coefficients = solution.coefficients();

        double squares = 0;
        double press = 0;
        for (int run = 0; run < runs; run++) {
            double[] row = row(factors, kept, designs.get(run));
            double residual = centred[run];
            for (int t = 0; t < row.length; t++) {
                residual -= coefficients[t] * row[t];
            }
            double leverage = solution.variance(row);
            squares += residual * residual;
            press += leverage < WHOLE_LEVERAGE ? Math.pow(residual / (1 - leverage), 2) : Double.NaN;
        }
        totalSquares = Arrays.stream(centred).map(y -> y * y).sum();
        residualSquares = runs == kept.size() || Math.sqrt(squares / runs) <= rounding ? 0 : squares;
        predictionSquares = press;
        coefficients[0] += mean;
        Arrays.setAll(coefficients, t -> Math.abs(coefficients[t]) <= rounding ? 0 : coefficients[t]);
        polynomial = new Polynomial(factors, kept, coefficients);
    }

    int terms() {
        return polynomial.terms().size();
    }

    int residualDf() {
        return runs - terms();
    }

    /** A constant is fitted exactly, so its R² is 1. */
    double r2() {
        return explained(residualSquares);
    }

    @Nullable
    Double adjustedR2() {
        return residualDf() == 0 ? null : explained(residualSquares * (runs - 1) / residualDf());
    }

    @Nullable
    Double predictedR2() {
        return Double.isNaN(predictionSquares) ? null : explained(predictionSquares);
    }

    /** The weights that pick out one coefficient. */
    double[] only(int term) {
        double[] weights = new double[terms()];
        weights[term] = 1;
        return weights;
    }

    /** The standard error of each weighted sum of the coefficients; none if there is no residual to go by. */
    Map<String, Double> standardErrors(Map<String, double[]> sums) {
        Map<String, Double> errors = new LinkedHashMap<>();
        if (residualDf() > 0) {
            sums.forEach((name, weights) ->
                    errors.put(name, Math.sqrt(residualSquares / residualDf() * solution.variance(weights))));
        }
        return errors;
    }

    String name(int term) {
        return Terms.name(polynomial.terms().get(term), polynomial.factors());
    }

    Map<String, List<String>> aliased() {
        Map<String, List<String>> aliased = new LinkedHashMap<>();
        for (int t = 0; t < wanted.size(); t++) {
            if (Arrays.binarySearch(solution.kept(), t) < 0) {
                aliased.put(
                        Terms.name(wanted.get(t), polynomial.factors()),
                        IntStream.of(solution.partners(t)).mapToObj(this::name).toList());
            }
        }
        return aliased;
    }

    private double explained(double squares) {
        return totalSquares == 0 ? 1 : 1 - squares / totalSquares;
    }

    private static double[] row(List<Factor> factors, List<int[]> terms, double[] design) {
        double[] coded = Polynomial.code(factors, design);
        double[] row = new double[terms.size()];
        Arrays.setAll(row, t -> Polynomial.product(terms.get(t), coded));
        return row;
    }
}
