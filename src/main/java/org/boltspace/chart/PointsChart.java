package org.boltspace.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;

/** The designs as points: one measure against another, or against each variable in turn. */
final class PointsChart {
    private static final int MOST_PLOTS = 12;
    private static final int MOST_NUMBERED = 12;
    private static final double ROW_HEIGHT = 140;

    /** Several plots share the points that one would have. */
    private static final int MOST_POINTS = 12_000;

    private PointsChart() {}

    static Figure of(View view) {
        Survey survey = view.survey();
        ChartRequest request = view.request();
        survey.requireValues();
        Measure y = request.y()
                .map(name -> Measure.named(survey, name))
                .orElseGet(() -> Measure.response(survey, view.response()));
        List<Measure> xs = request.x()
                .map(name -> List.of(Measure.named(survey, name)))
                .orElseGet(() -> survey.varying().stream()
                        .limit(MOST_PLOTS)
                        .map(v -> new Measure(survey, false, v))
                        .toList());
        if (xs.isEmpty()) {
            throw new Undrawable("no value varies. Name a response as x.");
        }
        Optional<Measure> colouring = request.responses().stream()
                .filter(name -> request.by().isEmpty()
                        && request.y().isPresent()
                        && !name.equals(y.column().name()))
                .findFirst()
                .map(name -> Measure.named(survey, name))
                .or(() -> view.colouring()
                        .map(v -> new Measure(survey, false, v))
                        .filter(by ->
                                request.by().isPresent() || (xs.size() == 1 && !xs.contains(by) && !by.equals(y))));
        Sample sample = new Sample(Math.min(Sample.MOST, MOST_POINTS / xs.size()));
        survey.sample().forEach(sample);
        Map<Status, List<Trial>> rows = sample.trials().stream()
                .collect(Collectors.groupingBy(trial -> trial.outcome().status()));
        // Grey sets the infeasible designs off from the rest. Where there is no rest, they get the colours.
        boolean hopeless = survey.summary().counts().feasible() == 0;
        List<Trial> missing = hopeless ? List.of() : rows.getOrDefault(Status.INFEASIBLE, List.of());
        List<Trial> failed = rows.getOrDefault(Status.FAILED, List.of());
        double size = Cloud.sizeFor(sample.trials().size() * Math.min(3, xs.size()));
        Cloud cloud = new Cloud(
                rows.getOrDefault(hopeless ? Status.INFEASIBLE : Status.OK, List.of()),
                colouring,
                missing.isEmpty() ? "Designs" : "Meets the requirements",
                size);
        Legend legend = new Legend();
        if (colouring.isPresent() || !missing.isEmpty()) {
            cloud.key(legend);
        }
        Mark grey = Mark.dot(size > 4 ? Theme.GREY : Theme.LIGHT, 0.85 * size);
        boolean showsFailed = !y.isResponse() && !xs.get(0).isResponse() && !failed.isEmpty();
        if (!missing.isEmpty()) {
            legend.mark(Words.MISSES, grey);
        }
        if (showsFailed) {
            legend.mark("Failed", Theme.FAILED);
        }
        boolean numbered = survey.designs() <= MOST_NUMBERED;
        List<Plot> plots = new ArrayList<>();
        for (Measure x : xs) {
            Plot plot = new Plot(x.axis(sample.trials()), y.axis(sample.trials()))
                    .points(grey, x.of(missing), y.of(missing));
            plot.points(Theme.FAILED.sized(size), x.of(failed), y.of(failed));
            cloud.draw(plot, x, y);
            Limit.draw(y.limits(), plot.up(), legend, plot::level);
            Limit.draw(x.limits(), plot.across(), legend, plot::upright);
            survey.chosen().ifPresent(best -> Best.mark(survey, best, plot, legend, x.of(best), y.of(best)));
            if (numbered) {
                sample.trials().stream()
                        .filter(trial -> Double.isFinite(x.of(trial) + y.of(trial)))
                        .forEach(trial ->
                                plot.label(Long.toString(trial.number()), Theme.MUTED, x.of(trial), y.of(trial)));
            }
            plots.add(plot);
        }
        Panels panels = cloud.withScale(Panels.sharing(plots, plots.size() > 6 ? 4 : 3));
        boolean single = xs.size() == 1;
        return new Figure(
                "points " + y.column().name()
                        + (single ? " " + xs.get(0).column().name() : ""),
                Words.name(y.column()) + " against "
                        + (single ? xs.get(0).column().inSentence() : "each open value"),
                Words.sentences(
                        survey.model(),
                        survey.filter(),
                        hopeless ? "No design meets the requirements." : "",
                        survey.thinning(sample),
                        numbered ? "Each point has its design's number." : "",
                        showsFailed ? "" : survey.failures(),
                        request.x().isEmpty() && xs.size() < survey.varying().size()
                                ? "The first " + xs.size() + " open values are shown."
                                : ""),
                "Each point is one design; all of its other values vary too.",
                panels,
                single ? Figure.USUAL_BODY : 35 + ROW_HEIGHT * panels.rows(),
                legend);
    }
}
