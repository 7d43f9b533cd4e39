package org.boltspace.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.boltspace.results.DesignSheet;
import org.boltspace.space.Column;

/** The bolt's stress cycle against the fatigue criteria: the Haigh diagram. */
final class FatigueChart {
    private static final List<String> CRITERIA = List.of("goodman", "soderberg", "gerber");

    private FatigueChart() {}

    static Figure of(DesignSheet sheet, DesignSheet.Fatigue cycle) {
        String unit = sheet.units().stress();
        Plot plot = new Plot(
                Axis.fromZero(
                        new Column("", unit, "Mean stress"), Extent.of(cycle.tensileStrength(), cycle.mean()), 0.03),
                Axis.fromZero(
                        new Column("", unit, "Alternating stress"),
                        Extent.of(cycle.endurance(), cycle.alternating()),
                        0.1));
        Legend legend = new Legend();
        for (String criterion : CRITERIA.stream()
                .sorted(Comparator.comparing(name -> !name.equals(cycle.criterion())))
                .toList()) {
            double[] means = new Extent(
                            0, criterion.equals("soderberg") ? cycle.yieldStrength() : cycle.tensileStrength())
                    .divide(criterion.equals("gerber") ? 60 : 1);
            double[] limits = Arrays.stream(means)
                    .map(mean -> allowed(cycle, criterion, mean))
                    .toArray();
            boolean used = criterion.equals(cycle.criterion());
            Pen pen = used
                    ? Theme.curve(Theme.BLUE)
                    : new Pen(Theme.MUTED, 0.7, Pen.Dash.values()[1 + CRITERIA.indexOf(criterion)]);
            if (used) {
                plot.area(
                        Theme.translucent(Theme.BLUE, 0.12),
                        DoubleStream.concat(Arrays.stream(means), DoubleStream.of(0))
                                .toArray(),
                        DoubleStream.concat(Arrays.stream(limits), DoubleStream.of(0))
                                .toArray());
            }
            plot.line(pen, means, limits);
            legend.line(Words.capital(criterion) + (used ? " (used)" : ""), pen);
        }
        Pen path = Pen.solid(Theme.VERMILION, 0.9);
        double reach = Math.max(1, reach(cycle));
        if (cycle.alternating() > 0) {
            plot.segment(
                    path,
                    cycle.preloadStress(),
                    0,
                    cycle.preloadStress() + reach * (cycle.mean() - cycle.preloadStress()),
                    reach * cycle.alternating());
            legend.line("Load line", path);
        }
        Mark point = new Mark(Mark.Symbol.CIRCLE, 5.5, Theme.VERMILION, Theme.INK);
        plot.point(point, cycle.mean(), cycle.alternating())
                .label(
                        Words.number(cycle.mean()) + " ± " + Words.quantity(cycle.alternating(), unit),
                        Theme.INK,
                        cycle.mean(),
                        cycle.alternating());
        return new Figure(
                "design fatigue",
                "Fatigue of the bolt",
                DesignCharts.note(
                        sheet,
                        "Endurance strength " + Words.quantity(cycle.endurance(), unit) + ", preload stress "
                                + Words.quantity(cycle.preloadStress(), unit) + "."),
                "A cycle within the shaded region has unlimited life by the criterion; a greater load moves it up the load line.",
                Panels.of(plot),
                0.92 * Figure.USUAL_BODY,
                legend.mark("Governing cycle", point));
    }

    /** The alternating stress that a criterion allows at a mean stress. */
    static double allowed(DesignSheet.Fatigue cycle, String criterion, double mean) {
        double share = mean / (criterion.equals("soderberg") ? cycle.yieldStrength() : cycle.tensileStrength());
        return cycle.endurance() * (1 - (criterion.equals("gerber") ? share * share : share));
    }

    /** How many times the cycle fits on the load line before that meets the criterion, found by halving. */
    static double reach(DesignSheet.Fatigue cycle) {
        double low = 0;
        double high = cycle.endurance() / cycle.alternating();
        for (int i = 0; i < 60 && Double.isFinite(high); i++) {
            double middle = (low + high) / 2;
            double mean = cycle.preloadStress() + middle * (cycle.mean() - cycle.preloadStress());
            if (middle * cycle.alternating() < allowed(cycle, cycle.criterion(), mean)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
