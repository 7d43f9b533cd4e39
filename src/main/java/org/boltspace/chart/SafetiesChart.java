package org.boltspace.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boltspace.results.DesignSheet;
import org.boltspace.space.Column;

/** A design's safety factors against their limit of 1, the least first. */
final class SafetiesChart {
    /** The axis ends here, or at twice the least safety: a safety of 200 would leave no room to read 1.1. */
    private static final double FAR = 5;

    private SafetiesChart() {}

    static Figure of(DesignSheet sheet) {
        List<DesignSheet.Safety> safeties = sheet.safeties().stream()
                .filter(safety -> !safety.name().equals("min_safety"))
                .sorted(Comparator.comparingDouble(DesignSheet.Safety::value))
                .toList();
        if (safeties.isEmpty()) {
            throw new Undrawable("there are no loads.");
        }
        double least = safeties.get(0).value();
        double end = Math.min(safeties.get(safeties.size() - 1).value(), Math.max(FAR, 2 * least));
        Legend legend = new Legend();
        List<Bars.Bar> bars = new ArrayList<>();
        for (DesignSheet.Safety safety : safeties) {
            double value = safety.value();
            Color colour = value < 1
                    ? Theme.VERMILION
                    : value == least ? Theme.BLUE : Theme.mix(Theme.BLUE, Theme.PAPER, 0.55);
            if (value < 1 || value == least) {
                legend.patch(value < 1 ? "Fails" : "Governs", colour);
            }
            // Rounded down, so that 0.998 never reads as 1.00.
            String text = value < 10 ? Words.fixed(Math.floor(100 * value + 1e-9) / 100, 2) : Words.number(value, 3);
            bars.add(new Bars.Bar(safety.label(), Math.max(0, Math.min(value, end)), text, colour, value > end));
        }

        Plot plot = Bars.plot(Axis.fromZero(Column.named("Safety factor"), Extent.of(1, end), Bars.ROOM), bars)
                .upright(Theme.LIMIT, 1);
        return new Figure(
                "design safeties",
                "Safety factors",
                DesignCharts.note(sheet, "The worst of every bolt, load case and preload."),
                "The shortest bar governs; one that ends left of the dashed line fails.",
                Panels.of(plot),
                Bars.height(bars.size()),
                legend.line("Limit", Theme.LIMIT));
    }
}
