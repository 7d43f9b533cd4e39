package org.boltspace.chart;

import java.util.Comparator;
import java.util.List;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Trial;

/** The best feasible value of each objective as the designs were evaluated. */
final class ConvergenceChart {
    private static final double ROW_HEIGHT = 135;

    /** The share of the feasible designs that the axis holds at least: the rest are far off, and would flatten it. */
    private static final double HELD = 0.5;

    /** A longer search gets a logarithmic axis, since it gains most in its first few hundred designs. */
    private static final int LONG = 2000;

    private ConvergenceChart() {}

    static Figure of(View view) {
        Survey survey = view.survey();
        List<Integer> named = view.namedResponses();
        List<Improvements> objectives = survey.improvements().stream()
                .filter(found -> !found.steps().isEmpty()
                        && (named.isEmpty() || named.contains(found.objective().response())))
                .toList();
        if (objectives.isEmpty()) {
            throw new Undrawable("it needs an objective of [goal], and a design that meets the requirements.");
        }
        Legend legend = new Legend();
        List<Plot> plots =
                objectives.stream().map(found -> plot(survey, found, legend)).toList();
        Improvements first = objectives.get(0);
        Column column = survey.response(first.objective().response());
        Trial last = first.steps().get(first.steps().size() - 1);
        boolean single = objectives.size() == 1;
        String outcome = single
                ? "Reached " + Words.quantity(last.response(first.objective().response()), column.unit())
                        + " at design " + Words.number((double) last.number()) + " of "
                        + Words.number((double) survey.summary().counts().designs()) + "."
                : "";
        return new Figure(
                "convergence",
                single ? "Convergence of " + column.inSentence() : "Convergence of each objective",
                Words.sentences(
                        survey.model(), outcome, survey.filter(), survey.thinning(), "The worst may be off the scale."),
                "A long flat end suggests that more evaluations would gain little; it does not prove that the best was found.",
                Panels.grid(plots, 1),
                Math.max(0.9 * Figure.USUAL_BODY, ROW_HEIGHT * plots.size()),
                legend);
    }

    private static Plot plot(Survey survey, Improvements found, Legend legend) {
        Goal.Objective objective = found.objective();
        Measure y = Measure.response(survey, objective.response());
        List<Trial> steps = found.steps();
        List<Trial> feasible = survey.sample().stream()
                .filter(trial -> trial.outcome().isFeasible())
                .sorted(Comparator.comparingDouble(trial -> objective.cost(trial.outcome())))
                .toList();
        double total = (double) survey.summary().counts().designs();
        double[] xs = new double[2 * steps.size()];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            int next = (i + 1) / 2;
            xs[i] = next < steps.size() ? (double) steps.get(next).number() : total;
            ys[i] = y.of(steps.get(i / 2));
        }
        Extent values = Extent.of(ys).with(y.of(feasible.subList(0, (int) Math.ceil(HELD * feasible.size()))));
        Mark grey = Mark.dot(Theme.LIGHT, Math.min(3, Cloud.sizeFor(feasible.size())));
        legend.line("Best so far", Theme.curve(Theme.BLUE)).mark("Feasible designs", grey);
        Column count = Column.named("Designs evaluated");
        Axis across = total > LONG
                ? Axis.logarithmic(count, Extent.of(Math.min(xs[0], total / 100), total))
                : Axis.fromZero(count, Extent.of(total), 0.02).whole();
        Plot plot = new Plot(across, Axis.suiting(y.column(), values))
                .backdrop(
                        grey,
                        feasible.stream()
                                .mapToDouble(trial -> (double) trial.number())
                                .toArray(),
                        y.of(feasible))
                .line(Theme.curve(Theme.BLUE), xs, ys);
        survey.chosen()
                .filter(best -> survey.improvements().size() == 1)
                .ifPresent(best -> Best.mark(survey, best, plot, legend, (double) best.number(), y.of(best)));
        return plot;
    }
}
