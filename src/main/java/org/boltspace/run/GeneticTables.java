package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.search.Result;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** The designs of a search that a trade study compares: a row each, with its objectives and its variables. */
record GeneticTables(Problem problem, Result result) {
    private static final int NO_VARIABLE = -1;

    /** The best design in each objective, and the compromise. */
    Findings.Table ends() {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < result.ends().size(); i++) {
            rows.add(row(superlative(i), result.ends().get(i), NO_VARIABLE));
        }
        rows.add(row("compromise", result.best().orElseThrow(), NO_VARIABLE));
        return new Findings.Table("The ends of the front", headers("", NO_VARIABLE), rows, "", true);
    }

    /** @param unfinished whether the search was still improving these designs when it stopped */
    Findings.Table byLabel(Result.ChoiceTable table, boolean unfinished) {
        int by = table.variable();
        Variable choice = problem.variables().get(by);
        List<String> headers = headers(choice.name(), by);
        List<List<String>> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int label = 0; label < table.best().size(); label++) {
            Optional<Trial> best = table.best().get(label);
            if (best.isPresent() && best.get().outcome().isFeasible()) {
                rows.add(row(choice.text(label), best.get(), by));
                continue;
            }
            List<String> row = new ArrayList<>(List.of(choice.text(label), "none"));
            headers.stream().skip(row.size()).forEach(header -> row.add(""));
            rows.add(row);
            notes.add(choice.text(label) + ": " + best.map(this::nearestMiss).orElse("every design tried failed."));
        }
        if (unfinished) {
            notes.add("Some rows were still improving when the search stopped.");
        }
        String subject = problem.goal().objectives().size() == 1 ? "best design" : superlative(0);
        return new Findings.Table(
                "The " + subject + " for each " + Prose.name(choice.column()),
                headers,
                rows,
                String.join(" ", notes),
                true);
    }

    private String nearestMiss(Trial miss) {
        double[] margins = miss.outcome().margins();
        List<String> missed = IntStream.range(0, margins.length)
                .filter(i -> margins[i] <= 0)
                .mapToObj(i -> problem.goal().requirements().get(i).text())
                .toList();
        return "the nearest miss, design " + miss.number() + ", misses " + Prose.list(missed) + ".";
    }

    private String superlative(int index) {
        Goal.Objective objective = problem.goal().objectives().get(index);
        return (objective.maximise() ? "greatest " : "least ") + Prose.name(column(objective));
    }

    private List<String> headers(String first, int leftOut) {
        List<String> headers = new ArrayList<>(List.of(first));
        problem.goal()
                .objectives()
                .forEach(objective -> headers.add(column(objective).header()));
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
            row.add(variable instanceof Variable.Range ? Numbers.significant(value, 5) : variable.text(value));
        });
        row.add(Long.toString(trial.number()));
        return row;
    }

    private IntStream shown(int leftOut) {
        return IntStream.range(0, problem.variables().size()).filter(v -> v != leftOut);
    }

    private Column column(Goal.Objective objective) {
        return problem.responses().get(objective.response());
    }
}
