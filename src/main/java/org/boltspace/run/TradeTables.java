package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** The designs that a trade study compares: a row each, with its objectives and its variables. */
record TradeTables(Problem problem) {
    private static final int NO_VARIABLE = -1;

    /** As in a sentence about the same design. */
    private static final int DIGITS = 5;

    /** The best design in each objective, and the compromise. */
    Findings.Table ends(List<Trial> ends, Trial compromise) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < ends.size(); i++) {
            rows.add(row(new Verdicts(problem).superlative(i), ends.get(i), NO_VARIABLE));
        }
        rows.add(row("compromise", compromise, NO_VARIABLE));
        return new Findings.Table("The ends of the front", headers("", NO_VARIABLE), rows, "", true);
    }

    /**
     * The design best in the first objective for each label of a choice.
     *
     * @param best one a label; empty where no design meets the requirements
     */
    Findings.Table byLabel(int by, List<Optional<Trial>> best, String note) {
        Variable choice = problem.variables().get(by);
        List<String> headers = headers(choice.name(), by);
        List<List<String>> rows = new ArrayList<>();
        for (int label = 0; label < best.size(); label++) {
            String text = choice.text(label);
            rows.add(best.get(label).map(trial -> row(text, trial, by)).orElseGet(() -> none(text, headers.size())));
        }
        String subject = problem.goal().objectives().size() == 1 ? "best design" : new Verdicts(problem).superlative(0);
        return new Findings.Table(
                "The " + subject + " for each " + choice.column().inSentence(), headers, rows, note, true);
    }

    private static List<String> none(String label, int cells) {
        return IntStream.range(0, cells)
                .mapToObj(i -> i == 0 ? label : i == 1 ? "none" : "")
                .toList();
    }

    private List<String> headers(String first, int leftOut) {
        List<String> headers = new ArrayList<>(List.of(first));
        for (Goal.Objective objective : problem.goal().objectives()) {
            headers.add(problem.responses().get(objective.response()).header());
        }
        shown(leftOut)
                .forEach(v -> headers.add(problem.variables().get(v).column().header()));
        headers.add("design");
        return headers;
    }

    private List<String> row(String first, Trial trial, int leftOut) {
        List<String> row = new ArrayList<>(List.of(first));
        for (Goal.Objective objective : problem.goal().objectives()) {
            row.add(Prose.value(Column.named(""), trial.response(objective.response())));
        }
        shown(leftOut).forEach(v -> {
            Variable variable = problem.variables().get(v);
            double value = trial.design()[v];
            row.add(variable instanceof Variable.Choice ? variable.text(value) : Numbers.significant(value, DIGITS));
        });
        row.add(Long.toString(trial.number()));
        return row;
    }

    private IntStream shown(int leftOut) {
        return IntStream.range(0, problem.variables().size()).filter(v -> v != leftOut);
    }
}
