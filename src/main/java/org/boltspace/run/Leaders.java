package org.boltspace.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boltspace.results.Findings;
import org.boltspace.search.BoundedFront;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the designs of a plan that are worth naming, as its rows pass: the front, the best for each label, and the
 * nearest miss.
 */
final class Leaders implements Consumer<Trial> {
    /** Some tens of megabytes, and more than a chart or a reader can tell apart. */
    private static final int MOST_ON_FRONT = 50_000;

    private final Problem problem;
    private final List<Goal.Objective> objectives;
    private final List<Goal.Requirement> requirements;
    private final boolean[] everMet;
    private final BoundedFront front;

    /** By variable, then by label; no labels for a number. */
    private final @Nullable Trial[][] bestByLabel;

    private @Nullable Trial nearestMiss;
    private double leastShortfall = Double.POSITIVE_INFINITY;

    Leaders(Problem problem) {
        this.problem = problem;
        objectives = problem.goal().objectives();
        requirements = problem.goal().requirements();
        front = new BoundedFront(problem.goal(), MOST_ON_FRONT);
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
            if (!objectives.isEmpty()) {
                keepByLabel(trial);
            }
            if (objectives.size() > 1) {
                front.accept(trial);
            }
        } else if (!outcome.isFailed() && leastShortfall > 0) {
            keepIfNearer(trial);
        }
    }

    /**
     * Sets the front, and names the best design, the compromise or the nearest miss unless the method has done so.
     *
     * @param everyDesign false where the designs are only a sample of the space
     */
    void conclude(Session session, boolean everyDesign) {
        Findings findings = session.findings();
        Verdicts verdicts = new Verdicts(problem);
        if (!front.ends().isEmpty()) {
            tellFront(session);
        } else if (findings.chosen().isPresent()) {
            return;
        } else if (session.tally().feasible() == 0 && nearestMiss != null) {
            findings.choose(nearestMiss);
            findings.lead(verdicts.nearestMiss(nearestMiss, i -> everMet[i], true));
        }
        session.tally().best().ifPresent(best -> {
            findings.choose(best);
            findings.lead(everyDesign ? verdicts.best(best) : verdicts.bestOfSample(best));
        });
        for (int v = 0; v < bestByLabel.length; v++) {
            if (findings.best().isPresent() && bestByLabel[v].length > 1 && bestByLabel.length > 1) {
                List<Optional<Trial>> best =
                        Arrays.stream(bestByLabel[v]).map(Optional::ofNullable).toList();
                findings.add(new TradeTables(problem).byLabel(v, best, ""));
            }
        }
    }

    private void tellFront(Session session) {
        Findings findings = session.findings();
        List<Trial> trials = front.trials();
        Trial compromise = front.compromise();
        session.front(trials);
        findings.choose(compromise);
        findings.lead(new Verdicts(problem).compromise(compromise, trials.size()));
        if (trials.size() > 1) {
            findings.add(new TradeTables(problem).ends(front.ends(), compromise));
        }
        if (front.isThinned()) {
            findings.warn("The front grew past " + Prose.count(MOST_ON_FRONT, "design")
                    + ", so front.csv holds its ends and an even sample of the rest. No design beats any of them.");
        }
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
}
