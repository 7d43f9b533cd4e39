package org.boltspace.chart;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.boltspace.space.Column;
import org.boltspace.surface.SobolIndex;

/** Each variable's share of a response's variance, alone and in all. */
final class SobolChart {
    private static final int MOST_ROWS = 15;
    private static final double BAR = 0.36;
    private static final double CAP = 0.07;

    private SobolChart() {}

    static Figure of(View view) {
        Survey survey = view.survey();
        Column column = survey.response(view.response());
        Map<String, SobolIndex> indices = survey.summary()
                .findings()
                .<Map<String, Map<String, SobolIndex>>>section(SobolIndex.SECTION, SobolIndex.BY_RESPONSE)
                .orElseThrow(() -> new Undrawable("these results have no Sobol indices. Use method = \"sensitivity\"."))
                .getOrDefault(column.name(), Map.of());
        if (indices.isEmpty()) {
            throw new Undrawable(column.name() + " has no variance to share out. Choose another response.");
        }
        List<Map.Entry<String, SobolIndex>> rows = indices.entrySet().stream()
                .sorted(Comparator.comparingDouble(row -> -row.getValue().total()))
                .limit(MOST_ROWS)
                .toList();
        Extent shares = Extent.EMPTY;
        for (SobolIndex index : indices.values()) {
            shares = shares.with(index.firstLow(), index.firstHigh(), index.totalLow(), index.totalHigh());
        }
        Extent reach = new Extent(
                shares.least() < -0.005 ? shares.least() - 0.01 : 0,
                shares.most() + Bars.ROOM * shares.with(0).span());
        Plot plot = new Plot(
                Axis.tight(Column.named("Share of the variance"), reach),
                Axis.rows(rows.stream()
                        .map(row -> survey.variable(survey.variableNamed(row.getKey()))
                                .column()
                                .label())
                        .toList()));
        for (int row = 0; row < rows.size(); row++) {
            SobolIndex index = rows.get(row).getValue();
            bar(plot, Theme.BLUE, -row + BAR / 2, index.first(), index.firstLow(), index.firstHigh());
            bar(plot, Theme.ORANGE, -row - BAR / 2, index.total(), index.totalLow(), index.totalHigh());
        }
        Legend legend = new Legend()
                .patch("Alone (first order)", Theme.BLUE)
                .patch("With its interactions (total)", Theme.ORANGE)
                .line("95% interval", Theme.FRAME);
        return new Figure(
                "sobol " + column.name(),
                "Sobol indices of " + column.inSentence(),
                Words.sentences(
                        survey.model(),
                        Words.count(survey.designs(), "design") + ", with all open values varying together.",
                        Words.leading(rows.size(), indices.size())),
                "A value with a small total can be fixed; a total well above the first order means that it interacts with others.",
                Panels.of(plot.upright(Theme.FRAME, 0)),
                Bars.height(1.5 * rows.size()),
                legend);
    }

    private static void bar(Plot plot, Color colour, double y, double share, double low, double high) {
        double gap = Double.NaN;
        plot.rectangle(colour, 0, y - BAR / 2, share, y + BAR / 2)
                .line(Theme.FRAME, new double[] {low, low, gap, low, high, gap, high, high}, new double[] {
                    y - CAP, y + CAP, gap, y, y, gap, y - CAP, y + CAP
                })
                .beside(Words.fixed(share, 2), Math.max(0, Math.max(share, high)), y);
    }
}
