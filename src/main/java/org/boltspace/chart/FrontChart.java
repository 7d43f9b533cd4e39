package org.boltspace.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boltspace.quantity.Phrases;
import org.boltspace.space.Trial;

/** The designs that no other beats, for each pair of objectives. */
final class FrontChart {
    private static final int MOST_PLOTS = 6;

    private FrontChart() {}

    static Figure of(View view) {
        Survey survey = view.survey();
        Sample sample = new Sample(Sample.MOST);
        List<Trial> whole =
                survey.results().front().stream().filter(survey::includes).toList();
        whole.forEach(sample);
        if (whole.isEmpty()) {
            throw new Undrawable(
                    "these results have no front. It takes two objectives in [goal], and a design that meets the requirements.");
        }
        List<Trial> front = sample.trials();
        List<Trial> beaten = survey.sample().stream()
                .filter(trial -> trial.outcome().isFeasible())
                .toList();
        List<List<Measure>> pairs = pairs(view);
        Cloud cloud = new Cloud(
                front,
                view.colouring().map(v -> new Measure(survey, false, v)),
                "On the front",
                Math.max(3, Cloud.sizeFor(front.size() * pairs.size() / 2)));
        Legend legend = new Legend();
        cloud.key(legend);
        Mark grey = Mark.dot(Theme.LIGHT, Math.min(3, Cloud.sizeFor(beaten.size())));
        boolean others = survey.summary().counts().feasible() > whole.size();
        if (others) {
            legend.mark("Other feasible designs", grey);
        }
        List<Plot> plots = new ArrayList<>();
        for (List<Measure> pair : pairs) {
            Measure x = pair.get(0);
            Measure y = pair.get(1);
            Plot plot = new Plot(axis(x, whole), axis(y, whole));
            if (others) {
                plot.backdrop(grey, x.of(beaten), y.of(beaten));
            }
            cloud.draw(plot, x, y);
            Limit.draw(x.limits(), plot.across(), legend, plot::upright);
            Limit.draw(y.limits(), plot.up(), legend, plot::level);
            survey.chosen().ifPresent(best -> Best.mark(survey, best, plot, legend, x.of(best), y.of(best)));
            plots.add(plot);
        }
        Panels panels = cloud.withScale(Panels.grid(plots, Math.min(2, plots.size())));
        List<Measure> first = pairs.get(0);
        String aims = Phrases.list(survey.problem().goal().objectives().stream()
                .map(objective -> (objective.maximise() ? "greatest " : "least ")
                        + survey.response(objective.response()).inSentence())
                .toList());
        return new Figure(
                "front",
                plots.size() == 1
                        ? "Pareto front: " + first.get(1).column().inSentence() + " against "
                                + first.get(0).column().inSentence()
                        : "Pareto front",
                Words.sentences(
                        survey.model(),
                        Words.count(whole.size(), "design") + " that no other beats for " + aims + ".",
                        survey.filter()),
                "Along the front, one objective improves only at the cost of another.",
                panels,
                plots.size() == 1 ? Figure.USUAL_BODY : 180 * panels.rows(),
                legend);
    }

    private static Axis axis(Measure measure, List<Trial> front) {
        return measure.isResponse()
                ? Axis.suiting(measure.column(), Extent.of(measure.of(front)))
                : measure.axis(front);
    }

    private static List<List<Measure>> pairs(View view) {
        Survey survey = view.survey();
        List<Measure> objectives = survey.problem().goal().objectives().stream()
                .map(objective -> Measure.response(survey, objective.response()))
                .toList();
        Optional<Measure> x = view.request().x().map(name -> Measure.named(survey, name));
        Optional<Measure> y = view.request()
                .y()
                .or(() -> view.request().responses().stream().findFirst())
                .map(name -> Measure.named(survey, name));
        List<List<Measure>> pairs = new ArrayList<>();
        for (Measure first : x.map(List::of).orElse(objectives)) {
            for (Measure second : y.map(List::of).orElse(objectives)) {
                if (!first.equals(second) && !pairs.contains(List.of(second, first)) && pairs.size() < MOST_PLOTS) {
                    pairs.add(List.of(first, second));
                }
            }
        }
        if (pairs.isEmpty()) {
            throw new Undrawable("x and y are the same. Name two different responses.");
        }
        return pairs;
    }
}
