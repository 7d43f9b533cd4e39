package org.boltspace.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltspace.space.Column;
import org.boltspace.surface.Effect;

/** What moves a response most: the terms of a fitted surface, or the variables of a sweep. */
final class RankedEffectsChart {
    private static final int MOST_BARS = 15;

    private RankedEffectsChart() {}

    static Figure of(View view) {
        Survey survey = view.survey();
        Landscape landscape = survey.landscape();
        int response = view.response();
        Column column = survey.response(response);
        boolean terms = landscape.isFitted() && !survey.isHeld();
        List<Effect> all = terms
                ? ((FittedLandscape) landscape).surface(response).effects()
                : landscape.ranked(response).stream()
                        .map(v -> new Effect(
                                survey.variable(v).name(),
                                survey.variable(v).column().label(),
                                landscape.influence(response, v)))
                        .toList();
        double greatest = all.stream()
                .mapToDouble(effect -> Math.abs(effect.size()))
                .max()
                .orElse(0);
        if (greatest == 0) {
            throw new Undrawable("nothing changes " + column.name() + ". Choose another response.");
        }
        Axis across = Axis.fromZero(
                new Column("", column.unit(), "Change in " + column.inSentence()), Extent.of(greatest), Bars.ROOM);
        Legend legend = new Legend();
        List<Bars.Bar> bars = new ArrayList<>();
        // A variable that does nothing is worth a row, but not each of its terms.
        List<Effect> shown = all.stream()
                .filter(effect -> !terms || Math.abs(effect.size()) >= Landscape.SLIGHT * greatest)
                .limit(MOST_BARS)
                .toList();
        for (Effect effect : shown) {
            double size = Math.abs(effect.size()) < Landscape.ROUNDING * greatest ? 0 : effect.size();
            boolean labels = terms
                    && Arrays.stream(effect.term().split(":"))
                            .flatMap(name -> survey.findVariable(name).stream().boxed())
                            .anyMatch(v -> Axis.isLabel(survey.variable(v)));
            Color colour = labels ? Theme.GREY : size < 0 ? Theme.ORANGE : Theme.BLUE;
            if (terms) {
                legend.patch(
                        labels ? "Between labels, so without a sign" : size < 0 ? "Negative term" : "Positive term",
                        colour);
            }
            bars.add(new Bars.Bar(
                    effect.label(),
                    Math.abs(size),
                    Words.number(across.multiple().scaled(size), 3),
                    colour,
                    false));
        }

        String basis = terms
                ? Words.sentences(
                        landscape.source(List.of(response)), "A bar is the range of one term, from low to high.")
                : Words.sentences(MainEffectsChart.basis(survey, response), "A bar is the range of one main effect.");
        return new Figure(
                "ranked effects " + column.name(),
                "What moves " + column.inSentence() + " most",
                Words.sentences(basis, Words.leading(bars.size(), all.size())),
                terms
                        ? "The longest bars matter most; a product is an interaction, and a square is curvature."
                        : "The longest bars matter most.",
                Panels.of(Bars.plot(across, bars)),
                Bars.height(bars),
                legend);
    }
}
