package org.boltspace.chart;

import java.util.List;
import java.util.function.Function;
import org.boltspace.space.Column;
import org.boltspace.space.Trial;
import org.boltspace.surface.Validation;

/** What each fitted surface predicts against what the runs gave. */
final class PredictedChart {
    private static final Mark RUN = Theme.mark(0, Theme.BLUE);
    private static final Mark TEST = new Mark(Mark.Symbol.DIAMOND, 4.2, Theme.PAPER, Theme.VERMILION);

    private PredictedChart() {}

    static Figure of(View view) {
        Survey survey = view.survey();
        if (!(survey.findLandscape().orElse(null) instanceof FittedLandscape fits)) {
            throw new Undrawable(
                    "these results have no fitted surface. Use a method that fits one, such as \"box-behnken\".");
        }
        List<Integer> responses = view.responses();
        List<Trial> runs = survey.sample().stream()
                .filter(run -> !run.outcome().isFailed())
                .toList();
        List<Trial> tests = survey.results().validation().stream()
                .filter(run -> !run.outcome().isFailed() && survey.includes(run))
                .toList();
        survey.requireValues();
        Legend legend = new Legend().mark("Runs in the fit", RUN);
        if (!tests.isEmpty()) {
            legend.mark("Validation runs, not in the fit", TEST);
        }
        legend.line("Perfect agreement", Theme.GUIDE);
        boolean single = responses.size() == 1;
        List<Plot> plots = responses.stream()
                .map(r -> plot(survey, fits, r, runs, tests, single))
                .toList();
        Panels panels = Panels.grid(plots, plots.size() == 4 ? 2 : Math.min(3, plots.size()))
                .drawnToScale();
        Column first = survey.response(responses.get(0));
        Validation validation = fits.surface(responses.get(0)).validation();
        String error = single && validation != null && !survey.isHeld()
                ? "Largest error in " + Words.count(validation.runs(), "validation run") + ": "
                        + Words.quantity(validation.largestError(), first.unit()) + "."
                : "";
        return new Figure(
                single ? "predicted " + first.name() : "predicted",
                single ? Words.name(first) + ": predicted against actual" : "Fitted surfaces: predicted against actual",
                Words.sentences(fits.source(responses), error, survey.filter(), survey.thinning()),
                "The nearer the points lie to the diagonal, the better the surface; validation runs are the fair test.",
                panels,
                single ? Figure.USUAL_BODY : panels.rows() * (panels.columns() == 2 ? 205 : 150),
                legend);
    }

    private static Plot plot(
            Survey survey, FittedLandscape fits, int response, List<Trial> runs, List<Trial> tests, boolean single) {
        Column column = survey.response(response);
        Function<List<Trial>, double[]> actual = trials ->
                trials.stream().mapToDouble(run -> run.response(response)).toArray();
        Function<List<Trial>, double[]> predicted = trials ->
                fits.values(response, trials.stream().map(Trial::design).toList());
        Extent extent = Extent.of(actual.apply(runs))
                .with(actual.apply(tests))
                .with(predicted.apply(runs))
                .with(predicted.apply(tests));
        Axis across = Axis.linear(new Column("", column.unit(), "Actual"), extent);
        Extent view = across.view();
        return new Plot(across, Axis.linear(new Column("", column.unit(), "Predicted"), extent))
                .headed(
                        single
                                ? ""
                                : Words.name(column) + ", "
                                        + Words.r2(fits.surface(response).r2()))
                .segment(Theme.GUIDE, view.least(), view.least(), view.most(), view.most())
                .points(RUN, actual.apply(runs), predicted.apply(runs))
                .points(TEST, actual.apply(tests), predicted.apply(tests));
    }
}
