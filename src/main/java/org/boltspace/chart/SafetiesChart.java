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

    private static final Pen REQUIRED = Pen.solid(Theme.INK, 0.9);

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
        double most = safeties.get(safeties.size() - 1).value();
        double required = safeties.stream()
                .mapToDouble(DesignSheet.Safety::required)
                .max()
                .orElse(0);
        double far = Math.max(FAR, Math.max(2 * least, required));
        double end = safeties.stream()
                .mapToDouble(DesignSheet.Safety::value)
                .filter(value -> value < 1.3 * far)
                .max()
                .orElse(far);
        end = end < most ? Math.max(far, end) : end;
        Legend legend = new Legend();
        List<Bars.Bar> bars = new ArrayList<>();
        for (DesignSheet.Safety safety : safeties) {
            double value = safety.value();
            // Rounded down, so that 0.998 never reads as 1.00.
            String text = value < 10 ? Words.fixed(Math.floor(100 * value + 1e-9) / 100, 2) : Words.number(value, 3);
            bars.add(new Bars.Bar(
                    safety.label(),
                    Math.max(0, Math.min(value, end)),
                    text,
                    colour(safety, least, legend),
                    value > end));
        }
        Plot plot = Bars.plot(
                        Axis.fromZero(Column.named("Safety factor"), Extent.of(1, end, required), Bars.ROOM), bars)
                .upright(Theme.LIMIT, 1);
        legend.line("Limit", Theme.LIMIT);
        for (int row = 0; row < safeties.size(); row++) {
            double floor = safeties.get(row).required();
            if (floor > 0 && floor != 1) {
                plot.segment(REQUIRED, floor, -row - 0.5, floor, -row + 0.5);
                boolean alike = safeties.stream().allMatch(other -> other.required() == 0 || other.required() == floor);
                legend.line(alike ? "Required: " + Words.number(floor) : "Required", REQUIRED);
            }
        }
        return new Figure(
                "design safeties",
                "Safety factors",
                DesignCharts.note(sheet, "The worst of every bolt, load case and preload."),
                "The shortest bar governs; one that ends left of the dashed line fails.",
                Panels.of(plot),
                Bars.height(bars),
                legend);
    }

    /** A bar's colour, once any that means something is in the legend. */
    private static Color colour(DesignSheet.Safety safety, double least, Legend legend) {
        if (safety.value() < 1) {
            legend.patch("Fails", Theme.VERMILION);
            return Theme.VERMILION;
        } else if (safety.value() < safety.required() * (1 - 1e-9)) {
            legend.patch(Words.MISSES, Theme.ORANGE);
            return Theme.ORANGE;
        } else if (safety.value() == least) {
            legend.patch("Governs", Theme.BLUE);
            return Theme.BLUE;
        }
        return Theme.mix(Theme.BLUE, Theme.PAPER, 0.55);
    }
}
