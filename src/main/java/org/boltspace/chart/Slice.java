package org.boltspace.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.boltspace.quantity.Phrases;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One response over two variables, on a grid. Nodes run along the first variable, and then along the second.
 *
 * @param across the places of the grid's lines on the first variable's axis
 * @param designs one a node
 * @param values one a node; NaN where there is none
 * @param isCropped whether an axis stops short, where nothing has a value
 */
record Slice(
        Survey survey,
        int response,
        int first,
        int second,
        double[] across,
        double[] up,
        List<double[]> designs,
        double[] values,
        boolean isCropped) {
    /**
     * A requirement that some of the slice misses.
     *
     * @param margins one a node
     */
    record Edge(String text, Pen pen, double[] margins) {
        /** Whether some of the slice meets it, so that it has a line. */
        boolean isCrossed() {
            return Arrays.stream(margins).anyMatch(margin -> margin >= 0);
        }
    }

    static Slice of(View view, int intervals) {
        Survey survey = view.survey();
        Landscape landscape = survey.landscape();
        int response = view.response();
        Optional<Integer> x = view.axis(view.request().x());
        Optional<Integer> y = view.uprightVariable();
        Deque<Integer> spare = new ArrayDeque<>(view.scaled(response));
        x.ifPresent(spare::remove);
        y.ifPresent(spare::remove);
        int one = scaled(survey, x.orElseGet(spare::poll));
        int other = scaled(survey, y.orElseGet(spare::poll));
        boolean swap = x.isEmpty() && y.isEmpty() && other < one;
        int first = swap ? other : one;
        int second = swap ? one : other;
        if (first == second) {
            throw new Undrawable("x and y are the same. Name two different open values.");
        }
        double[] allXs = landscape.entries(first, intervals);
        double[] allYs = landscape.entries(second, intervals);
        double[] xs = cropped(survey, response, first, allXs, second, allYs);
        double[] ys = cropped(survey, response, second, allYs, first, allXs);
        List<double[]> designs = Landscape.along(landscape.anchor(), second, ys).stream()
                .flatMap(row -> Landscape.along(row, first, xs).stream())
                .toList();
        Slice slice = new Slice(
                survey,
                response,
                first,
                second,
                Axis.positions(survey.variable(first), xs),
                Axis.positions(survey.variable(second), ys),
                designs,
                landscape.values(response, designs),
                xs.length < allXs.length || ys.length < allYs.length);
        if (slice.cells().isEmpty()) {
            throw new Undrawable("too few designs have a value where the rest are held. Hold other values.");
        }
        return slice;
    }

    /** A variable's entries, less those at either end that have no value, if they would leave much of a chart blank. */
    private static double[] cropped(
            Survey survey, int response, int variable, double[] entries, int other, double[] others) {
        Landscape landscape = survey.landscape();
        Extent valued = Extent.of(Arrays.stream(entries)
                .filter(entry ->
                        Landscape.along(Landscape.moved(landscape.anchor(), variable, entry), other, others).stream()
                                .anyMatch(design -> Double.isFinite(landscape.value(response, design))))
                .toArray());
        double[] kept = Arrays.stream(entries).filter(valued::contains).toArray();
        Variable open = survey.variable(variable);
        double whole = Extent.of(Axis.positions(open, entries)).span();
        return kept.length > 1 && Extent.of(Axis.positions(open, kept)).span() < 0.75 * whole ? kept : entries;
    }

    private static int scaled(Survey survey, @Nullable Integer variable) {
        if (variable == null || Axis.isLabel(survey.variable(variable))) {
            throw new Undrawable("it needs two open values that are numbers or sizes. Use kind = \"curves\".");
        }
        return variable;
    }

    Axis acrossAxis() {
        return Axis.of(
                survey.variable(first), Extent.of(designs.get(0)[first], designs.get(designs.size() - 1)[first]));
    }

    Axis upAxis() {
        return Axis.of(
                survey.variable(second), Extent.of(designs.get(0)[second], designs.get(designs.size() - 1)[second]));
    }

    double x(int node) {
        return across[node % across.length];
    }

    double y(int node) {
        return up[node / across.length];
    }

    double x(Trial trial) {
        return Axis.position(survey.variable(first), trial.design()[first]);
    }

    double y(Trial trial) {
        return Axis.position(survey.variable(second), trial.design()[second]);
    }

    /** The nodes of each cell that have values: four, or three. */
    List<int[]> cells() {
        List<int[]> cells = new ArrayList<>();
        int row = across.length;
        for (int node = 0; node < values.length - row; node++) {
            int[] cell = {node, node + 1, node + row + 1, node + row};
            int count = 0;
            for (int corner = 0; corner < cell.length && node % row < row - 1; corner++) {
                if (Double.isFinite(values[cell[corner]])) {
                    cell[count++] = cell[corner];
                }
            }
            if (count > 2) {
                cells.add(Arrays.copyOf(cell, count));
            }
        }
        return cells;
    }

    boolean varies() {
        return Extent.of(values).varies();
    }

    boolean hasGaps() {
        return !Arrays.stream(values).allMatch(Double::isFinite);
    }

    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        List<Landscape.Boundary> boundaries = survey.landscape().boundaries();
        for (Landscape.Boundary boundary : boundaries) {
            double[] margins = designs.stream().mapToDouble(boundary.margin()).toArray();
            if (Arrays.stream(margins).anyMatch(margin -> margin < 0)) {
                edges.add(new Edge(
                        boundary.text(),
                        Theme.limit((int) edges.stream().filter(Edge::isCrossed).count()),
                        margins));
            }
        }
        return edges;
    }

    /** Whether a design has the held values. */
    boolean holds(Trial trial) {
        return Survey.agree(trial.design(), designs.get(0), List.of(first, second));
    }

    String name() {
        return survey.response(response).name() + " " + survey.variable(first).name() + " "
                + survey.variable(second).name();
    }

    String title() {
        return Words.name(survey.response(response)) + " against "
                + survey.variable(first).column().inSentence() + " and "
                + survey.variable(second).column().inSentence();
    }

    String note() {
        Extent extent = Extent.of(values);
        String flat = extent.varies()
                ? ""
                : "It is "
                        + Words.quantity(
                                extent.middle(), survey.response(response).unit()) + " throughout.";
        List<String> missed = edges().stream()
                .filter(edge -> !edge.isCrossed() && !edge.text().isEmpty())
                .map(Edge::text)
                .toList();
        return Words.sentences(
                survey.basis(List.of(response), List.of(first, second)),
                flat,
                isCropped ? "Beyond the axes: " + survey.gaps().toLowerCase(Locale.ROOT) + "." : "",
                missed.isEmpty() ? "" : "All of it misses " + Phrases.list(missed) + ".",
                survey.landscape().feasibility(!edges().isEmpty()));
    }
}
