package org.boltspace.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boltspace.space.Variable;

/** Ranks the terms of a polynomial by how far they move it. */
final class Effects {
    private final Polynomial polynomial;
    private final List<Variable> variables;

    private Effects(Polynomial polynomial, List<Variable> variables) {
        this.polynomial = polynomial;
        this.variables = variables;
    }

    /** Blocks and terms of no size are left out. */
    static List<Effect> ranked(Polynomial polynomial, List<Variable> variables) {
        Map<List<Integer>, List<Integer>> byVariables = new LinkedHashMap<>();
        for (int t = 1; t < polynomial.terms().size(); t++) {
            int[] term = polynomial.terms().get(t);
            if (Terms.Group.of(term, polynomial.factors()) != Terms.Group.BLOCKS) {
                List<Integer> key = IntStream.of(term)
                        .mapToObj(f -> polynomial.factors().get(f).variable())
                        .toList();
                byVariables.computeIfAbsent(key, k -> new ArrayList<>()).add(t);
            }
        }
        Effects effects = new Effects(polynomial, variables);
        return byVariables.entrySet().stream()
                .map(group -> effects.of(group.getKey(), group.getValue()))
                .filter(effect -> effect.size() != 0)
                .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.size())))
                .toList();
    }

    private Effect of(List<Integer> involved, List<Integer> terms) {
        List<Integer> labels = involved.stream()
                .filter(v -> variables.get(v) instanceof Variable.Choice choice && !choice.ordered())
                .toList();
        List<Integer> numbers =
                involved.stream().filter(v -> !labels.contains(v)).toList();
        // The product of the coded numbers runs from this to 1.
        boolean even = numbers.stream().allMatch(v -> Collections.frequency(numbers, v) % 2 == 0);
        double least = numbers.isEmpty() ? 1 : even ? 0 : -1;
        double size = polynomial.coefficients()[terms.get(0)] * (1 - least);
        if (!labels.isEmpty()) {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            for (double[] design : combinations(labels)) {
                double multiplier =
                        terms.stream().mapToDouble(t -> labelPart(t, design)).sum();
                values.accept(multiplier);
                values.accept(multiplier * least);
            }
            size = values.getMax() - values.getMin();
        }
        String term = Terms.product(
                involved.stream().map(v -> variables.get(v).name()).toList(), ":");
        String label = Terms.product(
                involved.stream().map(v -> variables.get(v).column().label()).toList(), " × ");
        return new Effect(term, label.replaceAll("\\^2(?= ×|$)", "²").replaceAll("\\^3(?= ×|$)", "³"), size);
    }

    private double labelPart(int term, double[] design) {
        double product = polynomial.coefficients()[term];
        for (int f : polynomial.terms().get(term)) {
            Factor factor = polynomial.factors().get(f);
            product *= factor.kind() == Factor.Kind.LABEL ? factor.coded(design) : 1;
        }
        return product;
    }

    private List<double[]> combinations(List<Integer> labels) {
        List<double[]> designs = List.of(new double[variables.size()]);
        for (int v : labels) {
            List<double[]> wider = new ArrayList<>();
            for (double[] design : designs) {
                for (int level = 0; level < ((Variable.Choice) variables.get(v)).count(); level++) {
                    double[] copy = design.clone();
                    copy[v] = level;
                    wider.add(copy);
                }
            }
            designs = wider;
        }
        return designs;
    }
}
