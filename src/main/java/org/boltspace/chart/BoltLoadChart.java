package org.boltspace.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.boltspace.results.DesignSheet;
import org.boltspace.space.Column;

/** The bolt's force and bending moment as the load grows, with the models side by side. */
final class BoltLoadChart {
    private BoltLoadChart() {}

    static Figure of(DesignSheet sheet) {
        List<DesignSheet.LoadCurve> curves = sheet.curves();
        if (curves.stream().allMatch(curve -> curve.liftOffLoad() == null)) {
            throw new Undrawable("for a flat joint it would repeat the force-sharing diagram.");
        }
        DesignSheet.Units units = sheet.units();
        Extent loads = curves.stream().map(curve -> Extent.of(curve.load())).reduce(Extent.EMPTY, Extent::with);
        Axis across = Axis.fromZero(new Column("", units.force(), "External load on the bolt"), loads, 0);
        Legend legend = new Legend();
        List<Plot> plots = new ArrayList<>();
        plots.add(plot(
                sheet, across, new Column("", units.force(), "Bolt force"), DesignSheet.LoadCurve::boltForce, legend));
        double proof = sheet.sharing().proofLoad();
        if (plots.get(0).up().view().contains(proof)) {
            plots.get(0).level(Theme.LIMIT, proof);
            legend.line(
                    "Proof load " + Words.quantity(proof, units.force()) + ", past which the curves ignore yield",
                    Theme.LIMIT);
        }
        boolean bends = curves.stream().anyMatch(curve -> curve.boltMoment().length > 0);
        if (bends) {
            plots.add(plot(
                    sheet,
                    across,
                    new Column("", units.moment(), "Rise in bolt moment"),
                    DesignSheet.LoadCurve::boltMoment,
                    legend));
        }
        return new Figure(
                "design bolt load",
                bends ? "Bolt force and moment against load" : "Bolt force against load",
                Words.sentences(DesignCharts.caption(sheet), "At " + DesignCharts.STATE + "."),
                "The bolt feels little of the load while the joint stays closed, and much more once it opens.",
                Panels.grid(plots, plots.size()),
                (bends ? 0.78 : 0.9) * Figure.USUAL_BODY,
                legend);
    }

    private static Plot plot(
            DesignSheet sheet,
            Axis across,
            Column column,
            Function<DesignSheet.LoadCurve, double[]> values,
            Legend legend) {
        Extent extent = sheet.curves().stream()
                .map(curve -> Extent.of(values.apply(curve)))
                .reduce(Extent.EMPTY, Extent::with);
        Plot plot = new Plot(across, Axis.linear(column, extent));
        String force = sheet.units().force();
        for (DesignSheet.LoadCurve curve : sheet.curves()) {
            double[] ys = values.apply(curve);
            if (ys.length == 0) {
                continue;
            }
            int style = curve.model().equals("handbook") ? 0 : 1;
            Pen pen = Theme.dashedCurve(sheet.curves().size() > 1 ? 1 - style : 0, Theme.series(style));
            String name = Words.capital(curve.model()) + " model";
            Double liftOff = curve.liftOffLoad();
            plot.line(pen, curve.load(), ys);
            if (liftOff == null) {
                legend.line(name, pen);
            } else {
                Mark mark = Theme.mark(style, pen.colour()).sized(5.5);
                plot.point(mark, liftOff, at(curve.load(), ys, liftOff));
                legend.line(name + ", lift-off at " + Words.quantity(liftOff, force), pen, mark);
            }
        }

        double load = sheet.sharing().load();
        if (load > 0 && across.view().contains(load)) {
            plot.upright(Theme.GUIDE, load);
            legend.line("Working load " + Words.quantity(load, force), Theme.GUIDE);
        }
        return plot;
    }

    /** NaN beyond the curve. */
    private static double at(double[] xs, double[] ys, double x) {
        for (int i = 1; i < xs.length; i++) {
            if (xs[i] >= x && xs[i] > xs[i - 1]) {
                return ys[i - 1] + Shapes.crossing(xs[i - 1], xs[i], x) * (ys[i] - ys[i - 1]);
            }
        }
        return Double.NaN;
    }
}
