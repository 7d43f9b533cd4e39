package org.boltspace.surface;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Variable;

/**
 * Fits a full polynomial to runs.
 *
 * @param variables their bounds give the coding
 * @param block the place of the unordered variable that holds the blocks, or {@link #NO_BLOCKS}
 * @param repeated whether the runs were repeated for each unordered label, so that each can have a whole polynomial
 * @param mayBeNoisy false where the runs are known to come from a calculation
 */
public record Regression(List<Variable> variables, int order, int block, boolean repeated, boolean mayBeNoisy) {
    public static final int NO_BLOCKS = -1;

    /** For the runs of a model, which has no noise. */
    public Regression(List<Variable> variables, int order) {
        this(variables, order, NO_BLOCKS, false, false);
    }

    public Regression ofOrder(int other) {
        return new Regression(variables, other, block, repeated, mayBeNoisy);
    }

    /** Whether the polynomial has few enough terms to be fitted. */
    public boolean isWithinLimit() {
        return terms(Coding.of(variables, block)).isPresent();
    }

    /**
     * Fits the runs whose value is finite; there must be one.
     *
     * @throws InputException if there are too many terms
     */
    public Surface fit(List<double[]> allDesigns, double[] allValues) {
        int[] usable = IntStream.range(0, allValues.length)
                .filter(i -> Double.isFinite(allValues[i]))
                .toArray();
        List<double[]> designs = IntStream.of(usable).mapToObj(allDesigns::get).toList();
        double[] values = IntStream.of(usable).mapToDouble(i -> allValues[i]).toArray();
        List<Factor> factors = Coding.of(variables, block);
        List<int[]> terms = terms(factors)
                .orElseThrow(
                        () -> new InputException("A polynomial of order " + order + " in these factors has more than "
                                + Terms.MOST + " terms, which is the limit. Use a lower order or fewer factors."));
        Fit fit = new Fit(factors, terms, designs, values);
        Map<String, Double> coded = new LinkedHashMap<>();
        Map<String, double[]> codedWeights = new LinkedHashMap<>();
        for (int t = 0; t < fit.terms(); t++) {
            coded.put(fit.name(t), fit.polynomial.coefficients()[t]);
            codedWeights.put(fit.name(t), fit.only(t));
        }
        NaturalForm natural = new NaturalForm(fit.polynomial);
        Map<String, List<String>> aliased = fit.aliased();
        return new Surface(
                coded,
                natural.coefficients(),
                fit.r2(),
                fit.adjustedR2(),
                fit.predictedR2(),
                fit.standardErrors(codedWeights),
                fit.standardErrors(natural.weights()),
                natural.formula(variables),
                Effects.ranked(fit.polynomial, variables),
                aliased,
                new VarianceAnalysis(fit, designs, values, mayBeNoisy).anova(),
                aliased.isEmpty() ? CanonicalAnalysis.of(fit.polynomial) : null,
                null,
                fit.polynomial);
    }

    private Optional<List<int[]>> terms(List<Factor> factors) {
        return Terms.upTo(order, factors, repeated).or(() -> Terms.upTo(order, factors, false));
    }
}
