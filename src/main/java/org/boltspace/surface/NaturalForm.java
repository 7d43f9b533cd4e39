package org.boltspace.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boltspace.quantity.Numbers;
import org.boltspace.space.Variable;

/** A coded polynomial multiplied out, so that it takes the variables in their own units. */
final class NaturalForm {
    /** As many as a spreadsheet keeps, less the last two, which hold only rounding. */
    private static final int FORMULA_DIGITS = 13;

    private final Polynomial coded;

    /** For each natural term, what each coded coefficient adds to it. */
    private final Map<List<Integer>, double[]> weights = new LinkedHashMap<>();

    NaturalForm(Polynomial coded) {
        this.coded = coded;
        int count = coded.terms().size();
        coded.terms().forEach(term -> weights.put(Arrays.stream(term).boxed().toList(), new double[count]));
        for (int t = 0; t < count; t++) {
            for (Map.Entry<List<Integer>, Double> part :
                    expand(coded.terms().get(t)).entrySet()) {
                weights.computeIfAbsent(part.getKey(), term -> new double[count])[t] = part.getValue();
            }
        }
    }

    /** By name, the weights that make each natural coefficient of the coded ones. */
    Map<String, double[]> weights() {
        Map<String, double[]> named = new LinkedHashMap<>();
        weights.forEach((term, row) ->
                named.put(Terms.name(term.stream().mapToInt(f -> f).toArray(), coded.factors()), row));
        return named;
    }

    Map<String, Double> coefficients() {
        Map<String, Double> named = new LinkedHashMap<>();
        weights().forEach((name, row) -> named.put(name, coefficient(row)));
        return named;
    }

    /** A formula for row 2 of a sheet that has the variables in order from column B. */
    String formula(List<Variable> variables) {
        StringBuilder formula = new StringBuilder("=");
        weights.forEach((term, row) -> {
            double coefficient = coefficient(row);
            if (term.isEmpty()) {
                formula.append(Numbers.significant(coefficient, FORMULA_DIGITS));
            } else if (coefficient != 0) {
                List<String> cells = term.stream()
                        .map(f -> cell(coded.factors().get(f), variables))
                        .toList();
                formula.append(coefficient < 0 ? "-" : "+")
                        .append(Numbers.significant(Math.abs(coefficient), FORMULA_DIGITS))
                        .append('*')
                        .append(Terms.product(cells, "*"));
            }
        });
        return formula.toString();
    }

    private Map<List<Integer>, Double> expand(int[] term) {
        Map<List<Integer>, Double> product = Map.of(List.of(), 1.0);
        for (int f : term) {
            Factor factor = coded.factors().get(f);
            Map<List<Integer>, Double> next = new LinkedHashMap<>();
            product.forEach((part, weight) -> {
                List<Integer> longer = new ArrayList<>(part);
                longer.add(f);
                Collections.sort(longer);
                next.merge(longer, weight / factor.halfRange(), Double::sum);
                if (factor.centre() != 0) {
                    next.merge(part, -weight * factor.centre() / factor.halfRange(), Double::sum);
                }
            });
            product = next;
        }
        return product;
    }

    private double coefficient(double[] row) {
        double sum = 0;
        double size = 0;
        for (int t = 0; t < row.length; t++) {
            sum += row[t] * coded.coefficients()[t];
            size += Math.abs(row[t] * coded.coefficients()[t]);
        }
        return Math.abs(sum) <= Fit.ROUNDING * size ? 0 : sum;
    }

    /** Joining an empty text makes a label of 10.9, which a spreadsheet has read as a number. */
    private static String cell(Factor factor, List<Variable> variables) {
        String cell = columnLetters(factor.variable() + 1) + "2";
        if (!(variables.get(factor.variable()) instanceof Variable.Choice choice)) {
            return cell;
        }
        if (!choice.ordered()) {
            return "(" + cell + "&\"\"="
                    + quoted(choice.labels().get(factor.levels().indexOf(1.0))) + ")";
        }
        String labels = choice.labels().stream().map(NaturalForm::quoted).collect(Collectors.joining(","));
        String sizes = choice.sizes().stream()
                .map(size -> Numbers.significant(size, FORMULA_DIGITS))
                .collect(Collectors.joining(","));
        return "CHOOSE(MATCH(" + cell + "&\"\",{" + labels + "},0)," + sizes + ")";
    }

    private static String quoted(String label) {
        return '"' + label.replace("\"", "\"\"") + '"';
    }

    private static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
