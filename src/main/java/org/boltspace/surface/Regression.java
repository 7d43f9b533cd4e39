package org.boltspace.surface;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Variable;

/**
 * Fits a full polynomial to runs.
 *
 * @param variables their bounds give the coding
 * @param block the place of the unordered variable that holds the blocks, or {@link #NO_BLOCKS}
 * @param perLabel whether each unordered label gets a whole polynomial of its own, if the same runs were made for each
 * @param mayBeNoisy false where the runs are known to come from a calculation
 */
public record Regression(List<Variable> variables, int order, int block, boolean perLabel, boolean mayBeNoisy) {
    public static final int NO_BLOCKS = -1;

    /** For the runs of a model, which has no noise. */
    public Regression(List<Variable> variables, int order) {
        this(variables, order, NO_BLOCKS, true, false);
    }

    public Regression ofOrder(int other) {
        return new Regression(variables, other, block, perLabel, mayBeNoisy);
    }

    /** Whether the polynomial has few enough terms to be fitted. */
    public boolean isWithinLimit() {
        return Terms.upTo(order, Coding.of(variables, block), false).isPresent();
    }

    /**
     * Fits the runs whose value is finite; there must be one.
     *
     * @throws InputException if there are too many terms
     */
    public Surface fit(List<double[]> allDesigns, double[] allValues) {
        int[] usable = IntStream.range(0, allValues.length)
                .filter(i -> Usable.value(allValues[i]))
                .toArray();
        List<double[]> designs = IntStream.of(usable).mapToObj(allDesigns::get).toList();
        double[] values = IntStream.of(usable).mapToDouble(i -> allValues[i]).toArray();
        List<Factor> factors = Coding.of(variables, block);
        List<int[]> terms = Terms.upTo(order, factors, perLabel && repeatsForEachLabel(factors, allDesigns))
                .or(() -> Terms.upTo(order, factors, false))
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

    private boolean repeatsForEachLabel(List<Factor> factors, List<double[]> designs) {
        int[] labels = placesOf(Factor.Kind.LABEL, factors);
        if (labels.length == 0) {
            return false;
        }
        int[] numbers = placesOf(Factor.Kind.NUMBER, factors);
        Map<List<Double>, Set<List<Double>>> runs = new HashMap<>();
        for (double[] design : designs) {
            runs.computeIfAbsent(pick(labels, design), key -> new HashSet<>()).add(pick(numbers, design));
        }
        double combinations = IntStream.of(labels)
                .mapToDouble(v -> ((Variable.Choice) variables.get(v)).count())
                .reduce(1, (a, b) -> a * b);
        return runs.size() == combinations && Set.copyOf(runs.values()).size() == 1;
    }

    private static int[] placesOf(Factor.Kind kind, List<Factor> factors) {
        return factors.stream()
                .filter(f -> f.kind() == kind)
                .mapToInt(Factor::variable)
                .distinct()
                .toArray();
    }

    private static List<Double> pick(int[] places, double[] design) {
        return IntStream.of(places).mapToObj(v -> design[v]).toList();
    }
}
