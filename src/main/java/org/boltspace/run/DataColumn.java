package org.boltspace.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.boltspace.table.Heading;
import org.boltspace.table.Row;
import org.boltspace.table.Table;

/**
 * A column of a user's table as a variable.
 *
 * @param entries its design entry in each run
 */
record DataColumn(Variable variable, double[] entries) {
    /** Each label is a term of the fit; a column with more is a list of names or remarks. */
    private static final int MOST_LABELS = 200;

    /** A count that spans more than this is as good as continuous. */
    private static final int MOST_COUNTED = 1000;

    private static final double METRES_PER_INCH = 0.0254;

    /** Whether most cells are numbers. A grade such as 10.9, or "6061 aluminium", is a label. */
    static boolean isNumeric(Table table, int column) {
        Heading heading = table.columns().get(column);
        Cells cells = new Cells();
        List<Row> filled =
                table.rows().stream().filter(row -> !row.isMissing(column)).toList();
        long numbers = filled.stream()
                .filter(row -> row.isNumber(column)
                        && (row.unit(column).equals(heading.unit())
                                || cells.unit(row.unit(column)).isPresent()))
                .count();
        return 2 * numbers > filled.size() && !heading.isNamed("bolt.grade") && !heading.isNamed("grade");
    }

    /** The name of a numeric column, with the heading's unit or else the first cell's. */
    static Column heading(Table table, int column) {
        Heading heading = table.columns().get(column);
        String unit = !heading.unit().isEmpty()
                ? heading.unit()
                : table.rows().stream()
                        .filter(row -> row.isNumber(column))
                        .findFirst()
                        .map(row -> row.unit(column))
                        .orElse("");
        return new Column(heading.name(), unit, heading.name());
    }

    /** Numbers span a range, counts stay whole, bolt sizes are ordered by diameter, and other text is unordered labels. */
    static DataColumn of(Table table, List<Row> rows, int column) {
        if (!isNumeric(table, column)) {
            Variable.Choice labels = labels(table, rows, column);
            return of(sizes(labels).orElse(labels), rows, column);
        }
        Column heading = heading(table, column);
        double[] values = numbers(rows, column, heading.unit());
        DoubleSummaryStatistics span = Arrays.stream(values).summaryStatistics();
        boolean isCount = heading.name().matches("(?i)(.*[^a-z])?(count|number.of.+|bolts)")
                && span.getMax() - span.getMin() <= MOST_COUNTED
                && Arrays.stream(values).allMatch(value -> value == (int) value);
        if (isCount || span.getMin() == span.getMax()) {
            double[] levels = IntStream.rangeClosed(0, (int) (span.getMax() - span.getMin()))
                    .mapToDouble(step -> span.getMin() + step)
                    .toArray();
            return new DataColumn(new Variable.Levels(heading, levels), values);
        }
        return new DataColumn(new Variable.Range(heading, span.getMin(), span.getMax()), values);
    }

    /** A column whose variable is already known. */
    static DataColumn of(Variable variable, List<Row> rows, int column) {
        if (!(variable instanceof Variable.Choice choice)) {
            return new DataColumn(
                    variable, numbers(rows, column, variable.column().unit()));
        }
        Map<String, Integer> levels = new HashMap<>();
        return new DataColumn(
                variable,
                rows.stream()
                        .mapToDouble(row -> levels.computeIfAbsent(
                                Cells.label(row, column),
                                label -> level(choice, label)
                                        .orElseThrow(() -> row.error(
                                                column,
                                                "is not among the study's choices: " + Figures.some(choice.labels())
                                                        + ". Correct it, or add it to them."))))
                        .toArray());
    }

    /** The distinct labels in the order they come; those that differ only in letter case are one. */
    static Variable.Choice labels(Table table, List<Row> rows, int column) {
        List<String> labels = new ArrayList<>();
        for (Row row : rows) {
            String label = Cells.label(row, column);
            if (labels.stream().noneMatch(label::equalsIgnoreCase)) {
                labels.add(label);
            }
            if (labels.size() > MOST_LABELS) {
                throw row.error(
                        column,
                        "takes the column past the limit of " + MOST_LABELS
                                + " different labels. Leave the column out.");
            }
        }
        return Variable.Choice.unordered(
                Column.named(table.columns().get(column).name()), labels);
    }

    private static double[] numbers(List<Row> rows, int column, String unit) {
        Cells cells = new Cells();
        return rows.stream().mapToDouble(row -> cells.number(row, column, unit)).toArray();
    }

    private static Optional<Integer> level(Variable.Choice choice, String text) {
        List<String> labels = choice.labels();
        Optional<ScrewThread> size = thread(text);
        return labels.stream()
                .filter(text::equals)
                .findFirst()
                .or(() -> labels.stream()
                        .filter(label -> label.equalsIgnoreCase(text)
                                || (size.isPresent() && thread(label).equals(size)))
                        .findFirst())
                .map(labels::indexOf);
    }

    private static Optional<Variable.Choice> sizes(Variable.Choice choice) {
        if (!choice.labels().stream().allMatch(label -> thread(label).isPresent())) {
            return Optional.empty();
        }
        boolean metric = choice.labels().stream()
                .anyMatch(label -> ScrewThread.parse(label).name().startsWith("M"));
        List<String> sorted = choice.labels().stream()
                .sorted(Comparator.comparingDouble(
                        label -> ScrewThread.parse(label).diameter()))
                .toList();
        List<Double> sizes = sorted.stream()
                .map(label -> Numbers.tidy(ScrewThread.parse(label).diameter() / (metric ? 0.001 : METRES_PER_INCH)))
                .distinct()
                .toList();
        return sizes.size() < sorted.size() || !choice.name().matches("(?i).*(size|bolt|thread|screw|diam).*")
                ? Optional.empty()
                : Optional.of(new Variable.Choice(choice.column(), sorted, sizes, metric ? "mm" : "in"));
    }

    private static Optional<ScrewThread> thread(String label) {
        try {
            return Optional.of(ScrewThread.parse(label));
        } catch (InputException notASize) {
            return Optional.empty();
        }
    }
}
