package org.boltspace.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boltspace.joint.Response;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Findings;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.results.TrialFormat;
import org.boltspace.table.Heading;
import org.boltspace.table.Row;
import org.boltspace.table.Table;

/** Decides which columns of a table are factors, where the user has not said. */
final class FactorChoice {
    /** Columns that count the runs. */
    private static final List<String> COUNTERS = List.of(
            "design",
            "run",
            "run no",
            "run no.",
            "run order",
            "std order",
            "std",
            "id",
            "no",
            "no.",
            "#",
            "case",
            "test",
            "index",
            "row");

    private final Table table;
    private final Optional<Summary> summary;

    FactorChoice(Table table, Path file) {
        this.table = table;
        summary = hasStatus() ? summaryBeside(file) : Optional.empty();
    }

    /** The summary of the run that wrote this very table. */
    Optional<Summary> summary() {
        return summary;
    }

    /** Whether the table began as a plan or as results of ours. */
    boolean isOurs() {
        return table.columns().get(0).isNamed("design");
    }

    /** Whether the table has the form of {@code designs.csv}. */
    boolean hasStatus() {
        return isOurs()
                && table.find("status").isPresent()
                && table.find("note").isPresent();
    }

    /** Whether a column is known to hold an open value of a study. */
    boolean isPlanned(int column) {
        return summary.map(known ->
                        column >= 1 && column <= known.problem().variables().size())
                .orElse(isOurs() && table.columns().get(column).name().matches("[a-z]+\\.[\\w.]+"));
    }

    /** The factors, given the columns that are responses or blocks. */
    List<Integer> factors(List<Integer> taken, Findings findings) {
        if (hasStatus()) {
            int end =
                    summary.map(known -> 1 + known.problem().variables().size()).orElseGet(() -> firstResponse(taken));
            List<Integer> factors = IntStream.range(1, end)
                    .boxed()
                    .filter(column -> !taken.contains(column))
                    .toList();
            if (summary.isEmpty()) {
                findings.warn("With no summary.json beside the table, the factors are taken to be " + names(factors)
                        + ". If one of those is a response, name the factors with --factors.");
            }
            return factors;
        }
        List<Integer> factors = new ArrayList<>();
        List<Integer> passedOver = new ArrayList<>();
        List<Integer> results = new ArrayList<>();
        for (int column = 0; column < table.columns().size(); column++) {
            if (taken.contains(column) || countsRuns(column)) {
                continue;
            }
            boolean isDate = table.columns().get(column).isNamed("date"); // a spreadsheet may save it as a day number
            if (isAddedToPlan(column, factors, taken) && DataColumn.isNumeric(table, column)) {
                results.add(column);
            } else if (isPlanned(column) || (!isDate && DataColumn.isNumeric(table, column))) {
                factors.add(column);
            } else if (table.rows().stream().map(textOf(column)).anyMatch(text -> !text.isEmpty())) {
                passedOver.add(column);
            }
        }
        if (!results.isEmpty()) {
            findings.warn("Columns that look like results added to a plan are not in the fit: " + names(results)
                    + ". To use one, name it in --response or --factors.");
        }
        if (!passedOver.isEmpty()) {
            findings.warn("Columns of text or dates are not in the fit: " + names(passedOver)
                    + ". To use one, name it in --factors or --block.");
        }
        factors.stream()
                .filter(column -> table.columns().get(column).isNamed("block"))
                .forEach(column -> findings.warn("The column " + names(List.of(column))
                        + " is fitted as a factor like any other. If it numbers batches of runs, name it in --block."));
        return factors;
    }

    /** Results follow a plan's own columns, and take many values where those take few. */
    private boolean isAddedToPlan(int column, List<Integer> factorsBefore, List<Integer> taken) {
        int rows = table.rows().size();
        return isOurs()
                && !isPlanned(column)
                && factorsBefore.stream().anyMatch(this::isPlanned)
                && (taken.stream().anyMatch(result -> result < column && !isPlanned(result))
                        || (2 * distinct(column) > rows
                                && factorsBefore.stream().allMatch(factor -> 2 * distinct(factor) <= rows)));
    }

    private Optional<Summary> summaryBeside(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.exists(folder.resolve(Results.SUMMARY))) {
            return Optional.empty();
        }
        try {
            Summary known = Results.open(folder).summary();
            List<String> headers = TrialFormat.headers(known.problem());
            boolean same = headers.size() <= table.columns().size()
                    && IntStream.range(0, headers.size())
                            .allMatch(i -> table.find(headers.get(i)).orElse(-1) == i);
            return same ? Optional.of(known) : Optional.empty();
        } catch (InputException notOurs) {
            return Optional.empty();
        }
    }

    /** Variables come first. A response is asked for, is a built-in one, or follows from a grid of the columns before it. */
    private int firstResponse(List<Integer> taken) {
        int status = table.column("status");
        int column = 1;
        while (column < status
                && column != taken.get(0)
                && !isBuiltIn(table.columns().get(column))
                && !follows(column)) {
            column++;
        }
        return column;
    }

    private static boolean isBuiltIn(Heading heading) {
        return Arrays.stream(Response.values())
                .anyMatch(response -> response.key().equals(heading.name()));
    }

    private boolean follows(int column) {
        boolean grid = column > 1
                && IntStream.range(1, column)
                        .allMatch(c -> 2 * distinct(c) <= table.rows().size());
        Map<List<String>, String> seen = new HashMap<>();
        return grid
                && distinct(column) > 1
                && table.rows().stream()
                        .allMatch(row -> seen.computeIfAbsent(
                                        IntStream.range(1, column)
                                                .mapToObj(row::text)
                                                .toList(),
                                        key -> row.text(column))
                                .equals(row.text(column)));
    }

    private boolean countsRuns(int column) {
        List<String> cells = table.rows().stream()
                .map(textOf(column))
                .filter(text -> text.matches("\\d+([.,]0+)?"))
                .toList();
        return COUNTERS.stream().anyMatch(table.columns().get(column)::isNamed)
                && cells.stream().distinct().count() == cells.size()
                && 2 * cells.size() > table.rows().size();
    }

    private long distinct(int column) {
        return table.rows().stream().map(textOf(column)).distinct().count();
    }

    private static Function<Row, String> textOf(int column) {
        return row -> row.text(column);
    }

    private String names(List<Integer> columns) {
        return Figures.some(columns.stream()
                .map(column -> table.columns().get(column).name())
                .toList());
    }
}
