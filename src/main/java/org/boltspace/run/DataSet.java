package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.results.Findings;
import org.boltspace.results.Summary;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.surface.Usable;
import org.boltspace.table.Row;
import org.boltspace.table.Table;

/** A user's table as a problem and its runs. The block, if there is one, is the last variable. */
final class DataSet {

    /** The label of a row that sums up the others. */
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(totals?|sum|mean|average|avg|median|sd|std?\\.? ?dev\\w*)[.:]?");

    private static final Pattern INFINITE = Pattern.compile("(?i)inf(inity)?|∞");

    private final Table table;
    private final FactorChoice choice;
    private final Cells cells = new Cells();
    private final List<Integer> responses;
    private final List<ColumnRoles.Aim> aims;
    private final Problem problem;
    private final List<Trial> runs = new ArrayList<>();

    /** Reads the runs; what is passed over is noted in the findings. */
    DataSet(Table table, FitRequest request, Findings findings) {
        this.table = table;
        choice = new FactorChoice(table, request.table());
        ColumnRoles roles = new ColumnRoles(table, choice, request, findings);
        responses = roles.responses();
        aims = roles.aims();
        List<Integer> factors = roles.factors();
        List<Integer> block = roles.block();
        List<Integer> inputs = Stream.concat(factors.stream(), block.stream()).toList();
        List<Row> rows = completeRows(inputs, findings);

        List<DataColumn> columns = new ArrayList<>(varying(factors, rows, findings));
        block.forEach(column -> columns.add(DataColumn.of(DataColumn.labels(table, rows, column), rows, column)));
        List<Variable> variables = columns.stream().map(DataColumn::variable).toList();
        List<Column> headings = responses.stream().map(this::response).toList();
        DataGoal goal = new DataGoal(variables, headings, request.requirements());
        problem = new Problem(variables, headings, new Goal(objectives(), goal.requirements()));
        for (int i = 0; i < rows.size(); i++) {
            int run = i;
            double[] design = columns.stream()
                    .mapToDouble(column -> column.entries()[run])
                    .toArray();
            runs.add(new Trial(run + 1, design, outcome(rows.get(run), design, goal)));
        }
    }

    Problem problem() {
        return problem;
    }

    List<Trial> runs() {
        return runs;
    }

    /** Whether the designs are a plan of ours. */
    boolean isPlanned() {
        return choice.isOurs();
    }

    /** Whether the results are those of one of our models. */
    boolean isCalculated() {
        return choice.hasStatus()
                && choice.summary()
                        .filter(known -> known.origin().method().equals(TableFit.METHOD))
                        .isEmpty();
    }

    private List<Row> completeRows(List<Integer> inputs, Findings findings) {
        List<Row> rows = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        List<Integer> numeric = inputs.stream()
                .filter(column -> DataColumn.isNumeric(table, column))
                .toList();
        List<String> totals = new ArrayList<>();
        List<Integer> others = IntStream.range(0, table.columns().size())
                .filter(column -> !inputs.contains(column) && !responses.contains(column))
                .boxed()
                .toList();
        for (Row row : table.rows()) {
            // "None" is a fair label, but no number.
            if (inputs.stream()
                    .anyMatch(c ->
                            numeric.contains(c) ? row.isMissing(c) : row.text(c).isEmpty())) {
                skipped.add(Long.toString(row.line()));
            } else if (others.stream().anyMatch(c -> TOTAL.matcher(row.text(c)).matches())) {
                totals.add(Long.toString(row.line()));
            } else {
                rows.add(row);
            }
        }
        if (rows.size() < 2) {
            throw table.error(
                    inputs.stream()
                            .filter(column -> table.rows().stream()
                                    .allMatch(row -> row.text(column).isEmpty()))
                            .findFirst()
                            .map(column -> "the column \""
                                    + table.columns().get(column).name() + "\" is empty. Fill it in, or leave it out.")
                            .orElse(
                                    "fewer than two rows have a value for every factor. Add rows, or name other factors with --factors."));
        }
        warnOf("Rows that lack a factor's value", skipped, findings);
        warnOf("Rows of totals or averages", totals, findings);
        return rows;
    }

    private static void warnOf(String what, List<String> lines, Findings findings) {
        if (!lines.isEmpty()) {
            findings.warn(
                    what + " are left out: " + (lines.size() == 1 ? "line " : "lines ") + Figures.some(lines) + ".");
        }
    }

    private List<DataColumn> varying(List<Integer> factors, List<Row> rows, Findings findings) {
        List<DataColumn> columns = new ArrayList<>();
        for (int factor : factors) {
            DataColumn column = known().filter(
                            study -> factor >= 1 && factor <= study.variables().size())
                    .map(study -> DataColumn.of(study.variables().get(factor - 1), rows, factor))
                    .orElseGet(() -> DataColumn.of(table, rows, factor));
            IntStream.range(0, rows.size()).forEach(i -> requireModest(column.entries()[i], rows.get(i), factor));
            if (column.variable() instanceof Variable.Discrete discrete && discrete.count() == 1) {
                findings.warn(discrete.name() + " is the same in every run, so it is not in the fit.");
            } else {
                columns.add(column);
            }
        }
        if (columns.isEmpty()) {
            throw table.error(
                    "there is no factor that changes from run to run. Add a column of numbers beside the response, or name one with --factors.");
        }
        return columns;
    }

    private Optional<Problem> known() {
        return choice.summary().map(Summary::problem);
    }

    private Column response(int column) {
        Column heading = DataColumn.heading(table, column);
        return known().stream()
                .flatMap(study -> study.responses().stream())
                .filter(response -> response.name().equals(heading.name()))
                .findFirst()
                .orElse(heading);
    }

    private List<Goal.Objective> objectives() {
        return aims.stream()
                .filter(aim -> responses.contains(aim.column()))
                .map(aim -> new Goal.Objective(responses.indexOf(aim.column()), aim.maximise()))
                .toList();
    }

    /** The objectives that are factors, as in the least thickness that keeps a stress down. */
    List<SurfaceOptimum.Aim> factorAims() {
        List<SurfaceOptimum.Aim> found = new ArrayList<>();
        for (ColumnRoles.Aim aim : aims) {
            String name = table.columns().get(aim.column()).name();
            for (int v = 0; v < problem.variables().size(); v++) {
                if (problem.variables().get(v).name().equals(name)) {
                    found.add(SurfaceOptimum.Aim.ofVariable(problem.variables().get(v), v, aim.maximise()));
                }
            }
        }
        return found;
    }

    private Outcome outcome(Row row, double[] design, DataGoal goal) {
        double[] values = new double[responses.size()];
        for (int r = 0; r < values.length; r++) {
            int column = responses.get(r);
            Column heading = problem.responses().get(r);
            if (row.isMissing(column)) {
                return Outcome.failed("no value of " + heading.name());
            }
            values[r] = INFINITE.matcher(row.text(column)).matches()
                    ? Double.POSITIVE_INFINITY
                    : requireModest(cells.number(row, column, heading.unit()), row, column);
        }
        return goal.judge(design, values);
    }

    private static double requireModest(double value, Row row, int column) {
        if (!Usable.value(value) || (value != 0 && Math.abs(value) < 1 / Usable.LARGEST)) {
            throw row.error(column, "is too large or too small to fit. Check its exponent.");
        }
        return value;
    }
}
