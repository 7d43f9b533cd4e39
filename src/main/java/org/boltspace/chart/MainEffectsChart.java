package org.boltspace.chart;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.space.Column;

/** A response along each variable in turn, on one scale. */
final class MainEffectsChart {
    private static final int MOST_PLOTS = 12;
    private static final double ROW_HEIGHT = 135;

    private MainEffectsChart() {}

    static Figure of(View view) {
        Survey survey = view.survey();
        Landscape landscape = survey.landscape();
        int response = view.response();
        List<Integer> leading =
                landscape.ranked(response).stream().limit(MOST_PLOTS).sorted().toList();
        List<Integer> variables = view.axis(view.request().x()).map(List::of).orElse(leading);
        List<Curve> curves = variables.stream()
                .map(v -> {
                    double[] entries = landscape.entries(v, Curve.INTERVALS);
                    return Curve.of(survey, v, entries, landscape.mainEffect(response, v, entries));
                })
                .toList();
        Column column = survey.response(response);
        Axis up = Axis.linear(column, Curve.extent(curves));
        List<Plot> plots = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            plots.add(new Plot(Curve.axis(survey, variables.get(i)), up));
            curves.get(i)
                    .draw(
                            plots.get(i),
                            Theme.curve(Theme.BLUE),
                            Theme.mark(0, Theme.BLUE).sized(3.8));
        }
        Panels panels = Panels.sharing(plots, 4);
        String cut = view.request().x().isEmpty()
                ? Words.leading(variables.size(), landscape.variables().size())
                : "";
        return new Figure(
                "main effects " + column.name(),
                "Main effects on " + column.inSentence(),
                Words.sentences(basis(survey, response), cut),
                "All plots share one scale, so the value with the steepest line matters most.",
                panels,
                35 + ROW_HEIGHT * panels.rows(),
                new Legend());
    }

    /** What a main effect is, in these results. */
    static String basis(Survey survey, int response) {

        if (!(survey.landscape() instanceof SweptLandscape sweep) || !sweep.hasMeans()) {
            return survey.basis(List.of(response), List.of());
        }
        String failed = survey.failed() == 0
                ? ""
                : "Leaving out the " + Words.number((double) survey.failed()) + " that failed can tilt the means.";
        return Words.sentences(
                sweep.source(List.of(response)),
                "Means at each level, over " + Words.count(survey.designs(), "design") + ".",
                failed,
                survey.filter());
    }
}
