package org.boltspace.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The responses as functions of the variables, near one design: from a sweep's rows, or from fitted surfaces. */
interface Landscape {
    /** An effect this much smaller than the greatest is rounding error. */
    double ROUNDING = 1e-7;

    /** An effect this much smaller than the greatest cannot be seen beside it. */
    double SLIGHT = 1e-3;

    /** The intervals of a variable at which to look for any effect of it. */
    int PROBES = 24;

    /**
     * One edge of the feasible region.
     *
     * @param text the requirement; empty for those that can be told only from the status of a row
     * @param margin negative at a design that misses it, and NaN where there is no design
     */
    record Boundary(String text, ToDoubleFunction<double[]> margin) {}

    /** Whether values are estimates, and not rows of the table. */
    boolean isFitted();

    boolean covers(int response);

    /** The variables that vary, in the study's order. */
    List<Integer> variables();

    /** A copy of the design at which the variables that are not on an axis are held. */
    double[] anchor();

    /** Rising design entries at which there are values: no more than so many intervals where there is a choice. */
    double[] entries(int variable, int intervals);

    /** At a design that differs from the anchor in two variables at most; NaN where there is no value. */
    double value(int response, double[] design);

    List<Boundary> boundaries();

    /** The sentences on how far to trust the boundaries, for a chart on which some design misses one or none does. */
    default String feasibility(boolean anyMisses) {
        return "";
    }

    /** The response at each of a variable's entries, as a chart of main effects shows it. */
    double[] mainEffect(int response, int variable, double[] entries);

    /** How far a variable moves a response, in the response's unit. */
    double influence(int response, int variable);

    /** A sentence on where these responses' values come from. */
    String source(List<Integer> responses);

    /** The variables, from the most influence to the least. */
    default List<Integer> ranked(int response) {
        Map<Integer, Double> influences = new HashMap<>();
        variables().forEach(variable -> influences.put(variable, influence(response, variable)));
        return variables().stream()
                .sorted(Comparator.comparing(influences::get, Comparator.reverseOrder()))
                .toList();
    }

    /** Those of the ranked variables that change the response at all; every one, if it is constant. */
    default List<Integer> active(int response) {
        List<Integer> ranked = ranked(response);
        double rounding = ROUNDING * influence(response, ranked.get(0));
        List<Integer> active = ranked.stream()
                .filter(v -> influence(response, v) > rounding || (!isFitted() && interacts(response, v)))
                .toList();
        return active.isEmpty() ? ranked : active;
    }

    /** Whether it changes the response anywhere on the planes through the anchor, though its means may be level. */
    private boolean interacts(int response, int variable) {
        double[] entries = entries(variable, PROBES);
        return variables().stream()
                .flatMap(other -> along(anchor(), other, entries(other, PROBES)).stream())
                .anyMatch(through -> Extent.of(values(response, along(through, variable, entries)))
                        .varies());
    }

    /** The designs along one variable, through a given design. */
    static List<double[]> along(double[] through, int variable, double[] entries) {
        return Arrays.stream(entries)
                .mapToObj(entry -> moved(through, variable, entry))
                .toList();
    }

    static double[] moved(double[] design, int variable, double entry) {
        double[] moved = design.clone();
        moved[variable] = entry;
        return moved;
    }

    default double[] values(int response, List<double[]> designs) {
        return designs.stream().mapToDouble(design -> value(response, design)).toArray();
    }

    default boolean misses(double[] design) {
        return boundaries().stream().anyMatch(boundary -> boundary.margin().applyAsDouble(design) < 0);
    }
}
