package org.boltspace.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boltspace.results.Summary;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/**
 * The best design, or the nearest miss, laid out for a template.
 *
 * @param responses the objectives first
 * @param verdict how it stands against the requirements; empty if there are none
 */
record ChosenDesign(
        String role, long number, List<Value> variables, List<Value> responses, boolean feasible, String verdict) {

    /**
     * One line of the design.
     *
     * @param aim "minimised", "maximised" or empty
     */
    record Value(String name, String label, String text, String unit, String aim) {
        Value(Column column, String text, String aim) {
            this(column.name(), column.label(), text, Wording.unit(column.unit()), aim);
        }

        List<String> groups() {
            return Wording.digitGroups(text);
        }
    }

    static ChosenDesign of(Summary summary, Trial trial) {
        Problem problem = summary.problem();
        List<Value> variables = new ArrayList<>();
        for (int i = 0; i < trial.design().length; i++) {
            Variable variable = problem.variables().get(i);
            variables.add(new Value(variable.column(), Wording.entry(variable, trial.design()[i]), ""));
        }
        List<Value> responses = new ArrayList<>();
        for (int i = 0; i < trial.outcome().responses().length; i++) {
            responses.add(new Value(problem.responses().get(i), Wording.response(trial.response(i)), aim(problem, i)));
        }
        responses.sort(Comparator.comparing(value -> value.aim().isEmpty()));
        return new ChosenDesign(
                Wording.role(summary, trial),
                trial.number(),
                variables,
                responses,
                trial.outcome().isFeasible(),
                verdict(problem.goal(), trial));
    }

    private static String aim(Problem problem, int response) {
        return problem.goal().objectives().stream()
                .filter(objective -> objective.response() == response)
                .map(objective -> objective.maximise() ? "maximised" : "minimised")
                .findFirst()
                .orElse("");
    }

    private static String verdict(Goal goal, Trial trial) {
        if (!trial.outcome().isFeasible()) {
            return "Not acceptable: " + trial.outcome().note();
        }
        List<String> texts =
                goal.requirements().stream().map(Goal.Requirement::text).toList();
        return texts.isEmpty() ? "" : "Meets every requirement: " + String.join("; ", texts);
    }

    boolean hasVariables() {
        return !variables.isEmpty();
    }
}
