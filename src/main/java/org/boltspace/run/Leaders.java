package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.jspecify.annotations.Nullable;

/** Keeps the designs of a plan that are worth naming, as its rows pass: the best for each label, and the nearest miss. */
final class Leaders implements Consumer<Trial> {
    private final Problem problem;
    private final List<Goal.Objective> objectives;
    private final List<Goal.Requirement> requirements;
    private final boolean[] everMet;

    /** By variable, then by label; no labels for a number. */
    private final @Nullable Trial[][] bestByLabel;

    private @Nullable Trial nearestMiss;
    private double leastShortfall = Double.POSITIVE_INFINITY;

    Leaders(Problem problem) {
        this.problem = problem;
        objectives = problem.goal().objectives();
        requirements = problem.goal().requirements();
        everMet = new boolean[requirements.size()];
        bestByLabel = problem.variables().stream()
                .map(variable -> new Trial[variable instanceof Variable.Choice choice ? choice.count() : 0])
                .toArray(Trial[][]::new);
    }

    @Override
    public void accept(Trial trial) {
        Outcome outcome = trial.outcome();
        if (outcome.isFeasible()) {
            leastShortfall = 0;
            if (objectives.size() == 1) {
                keepByLabel(trial);
            }
        } else if (!outcome.isFailed() && leastShortfall > 0) {
            keepIfNearer(trial);
        }
    }

    /** Names the best design or the nearest miss, unless the method has done so. */
    void conclude(Session session) {
        Findings findings = session.findings();
        if (findings.chosen().isPresent()) {
            return;
        }
        if (session.tally().feasible() == 0 && nearestMiss != null) {
            findings.choose(nearestMiss);
            findings.lead(noneFeasible(nearestMiss));
        }
        session.tally().best().ifPresent(best -> {
            findings.choose(best);
            findings.lead(theBest(problem, best));
            for (int v = 0; v < bestByLabel.length; v++) {
                if (bestByLabel[v].length > 1 && bestByLabel.length > 1) {
                    findings.add(byLabel(v));
                }
            }
        });
    }

    private void keepByLabel(Trial trial) {
        Goal.Objective objective = objectives.get(0);
        for (int v = 0; v < bestByLabel.length; v++) {
            if (bestByLabel[v].length > 0) {
                int label = (int) trial.design()[v];
                Trial held = bestByLabel[v][label];
                if (held == null || objective.cost(trial.outcome()) < objective.cost(held.outcome())) {
                    bestByLabel[v][label] = trial;
                }
            }
        }
    }

    /** Each shortfall counts as a share of its limit, so that newtons do not drown millimetres. */
    private void keepIfNearer(Trial trial) {
        double shortfall = Double.MIN_VALUE;
        for (int i = 0; i < everMet.length; i++) {
            double margin = trial.outcome().margins()[i];
            double limit = requirements.get(i).limit();
            everMet[i] |= margin >= 0;
            shortfall += Math.max(0, -margin) / (limit > 0 ? limit : 1);
        }
        if (nearestMiss == null || shortfall < leastShortfall) {
            nearestMiss = trial;
            leastShortfall = shortfall;
        }
    }

    static String theBest(Problem problem, Trial best) {
        Goal.Objective objective = problem.goal().objectives().get(0);
        Column column = problem.responses().get(objective.response());
        return "The " + (objective.maximise() ? "greatest " : "least ") + Prose.name(column)
                + (problem.goal().requirements().isEmpty() ? "" : " that meets the requirements") + " is "
                + Prose.value(column, best.response(objective.response()))
                + (best.design().length == 0 ? "." : ", with " + Prose.design(problem, best.design()) + ".");
    }

    private String noneFeasible(Trial miss) {
        List<String> missed = new ArrayList<>();
        List<String> never = new ArrayList<>();
        for (int i = 0; i < everMet.length; i++) {
            Goal.Requirement requirement = requirements.get(i);
            double margin = miss.outcome().margins()[i];
            if (margin < 0) {
                missed.add(
                        requirement.text() + " by " + (Numbers.readable(-margin) + " " + requirement.unit()).strip());
            }
            if (!everMet[i]) {
                never.add(requirement.text());
            }
        }
        return "No design meets the requirements: "
                + (never.isEmpty()
                        ? "each is met by some design, but never all together."
                        : "none meets " + Prose.list(never) + ".")
                + " The nearest misses " + Prose.list(missed) + ".";
    }

    private Findings.Table byLabel(int by) {
        Variable choice = problem.variables().get(by);
        int objective = objectives.get(0).response();
        List<String> headers = new ArrayList<>(
                List.of(choice.name(), problem.responses().get(objective).header()));
        problem.variables().stream()
                .filter(variable -> !variable.equals(choice))
                .forEach(variable -> headers.add(variable.column().header()));
        List<List<String>> rows = new ArrayList<>();
        for (int label = 0; label < bestByLabel[by].length; label++) {
            Trial best = bestByLabel[by][label];
            List<String> row = new ArrayList<>(
                    List.of(choice.text(label), best == null ? "none" : Numbers.readable(best.response(objective))));
            for (int v = 0; v < bestByLabel.length; v++) {
                Variable variable = problem.variables().get(v);
                if (v != by) {
                    row.add(
                            best == null
                                    ? ""
                                    : variable instanceof Variable.Choice
                                            ? variable.text(best.design()[v])
                                            : Numbers.significant(best.design()[v], 5));
                }
            }
            rows.add(row);
        }
        return new Findings.Table("The best design for each " + Prose.name(choice.column()), headers, rows, "", true);
    }
}
