package org.boltspace.report;

import com.google.gson.Gson;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.results.Summary;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.jspecify.annotations.Nullable;

/** The interactive part of the page: its data, and the scripts that show them. */
record Explorer(Summary summary, Sample sample, WhatIf whatIf) {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
    private static final List<String> SCRIPTS =
            List.of("columns", "parallel", "scatter", "table", "whatif", "explorer");

    /** Gson's default escaping of angle brackets is what keeps users' text from ending the script element. */
    private static final Gson JSON = new Gson();

    /**
     * All that {@code explorer.js} is given. A row is an index into the numbers, statuses, notes and columns.
     *
     * @param chosen the row of the best design or nearest miss; -1 if there is none
     */
    private record Data(
            List<Long> numbers,
            List<Integer> statuses,
            List<String> notes,
            List<Series> columns,
            List<Goal.Objective> objectives,
            List<Goal.Requirement> requirements,
            int[] front,
            int chosen,
            String role,
            WhatIf whatIf) {}

    /**
     * A variable or a response.
     *
     * @param labels absent for numbers
     * @param values numbers, or text for those that JSON cannot spell
     */
    private record Series(
            String name,
            String label,
            String unit,
            boolean isVariable,
            @Nullable List<String> labels,
            List<Object> values) {}

    /** Empty where there is nothing to compare. */
    static Optional<Explorer> of(Summary summary, Sample sample) {
        Problem problem = summary.problem();
        return sample.trials().size() < 2
                        || problem.variables().isEmpty()
                        || problem.responses().isEmpty()
                ? Optional.empty()
                : Optional.of(new Explorer(summary, sample, WhatIf.of(summary)));
    }

    String thinning() {
        return sample.note();
    }

    boolean hasSliders() {
        return !whatIf.sliders().isEmpty();
    }

    String json() {
        List<Long> numbers = each(Trial::number);
        Optional<Trial> chosen = summary.findings().chosen();
        return JSON.toJson(new Data(
                numbers,
                each(trial -> trial.outcome().status().ordinal()),
                each(trial -> trial.outcome().note()),
                columns(),
                summary.problem().goal().objectives(),
                summary.problem().goal().requirements(),
                IntStream.range(0, numbers.size())
                        .filter(row -> sample.front().contains(numbers.get(row)))
                        .toArray(),
                chosen.map(trial -> numbers.indexOf(trial.number())).orElse(-1),
                chosen.map(trial -> Wording.role(summary, trial)).orElse(""),
                whatIf));
    }

    /** The library, under the notice that its licence asks every copy to carry. */
    String d3() {
        return "/*\n" + Html.resource(D3 + "LICENSE") + "*/\n" + Html.resource(D3 + "dist/d3.min.js");
    }

    String script() {
        return SCRIPTS.stream().map(name -> Html.resource(name + ".js")).collect(Collectors.joining("\n"));
    }

    private List<Series> columns() {
        Problem problem = summary.problem();
        return Stream.concat(
                        IntStream.range(0, problem.variables().size()).mapToObj(this::variable),
                        IntStream.range(0, problem.responses().size()).mapToObj(this::response))
                .toList();
    }

    private Series variable(int index) {
        Variable variable = summary.problem().variables().get(index);
        List<String> labels = variable instanceof Variable.Choice choice ? choice.labels() : null;
        return series(variable.column(), true, labels, trial -> trial.design()[index]);
    }

    private Series response(int index) {
        Column column = summary.problem().responses().get(index);
        return series(column, false, null, trial -> trial.outcome().isFailed() ? Double.NaN : trial.response(index));
    }

    private Series series(
            Column column, boolean isVariable, @Nullable List<String> labels, Function<Trial, Double> value) {
        List<Object> values = each(value.andThen(number -> Double.isFinite(number) ? number : number.toString()));
        return new Series(column.name(), column.label(), Wording.unit(column.unit()), isVariable, labels, values);
    }

    private <T> List<T> each(Function<Trial, T> property) {
        return sample.trials().stream().map(property).toList();
    }
}
