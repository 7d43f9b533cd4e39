package org.boltspace.chart;

import java.awt.Color;
import java.awt.Shape;
import java.util.Arrays;
import java.util.List;
import org.boltspace.results.DesignSheet;
import org.boltspace.space.Column;

/** A flat joint in plan, with each bolt's share of the governing load case. */
final class PatternChart {
    private static final Pen SHEAR = Pen.solid(Theme.VERMILION, 1.1);
    private static final Mark DOWEL = new Mark(Mark.Symbol.DIAMOND, 6, Theme.GREY, Theme.INK);
    private static final Mark CENTROID = new Mark(Mark.Symbol.CROSS, 5, Theme.INK, Theme.INK);
    private static final int MOST_LABELLED = 32;
    private static final double LEAST_RADIUS = 3;

    /** A share this far below the greatest force is rounding. */
    private static final double NOTHING = 1e-9;

    private PatternChart() {}

    static Figure of(DesignSheet sheet, DesignSheet.BoltPattern pattern) {
        List<DesignSheet.BoltLoad> bolts = pattern.bolts();
        DesignSheet.Units units = sheet.units();
        double[] xs = bolts.stream().mapToDouble(DesignSheet.BoltLoad::x).toArray();
        double[] ys = bolts.stream().mapToDouble(DesignSheet.BoltLoad::y).toArray();
        double[] dowelXs =
                pattern.dowels().stream().mapToDouble(dowel -> dowel[0]).toArray();
        double[] dowelYs =
                pattern.dowels().stream().mapToDouble(dowel -> dowel[1]).toArray();
        Extent wide = Extent.of(xs).with(dowelXs);
        Extent tall = Extent.of(ys).with(dowelYs);
        double size = Math.max(4 * pattern.boltDiameter(), Math.max(wide.span(), tall.span()));
        double longest = Math.min(0.2 * size, Math.max(0.8 * pitch(xs, ys), 0.08 * size));
        double halfHeight = Math.max(tall.span() / 2 + longest + pattern.boltDiameter() / 2 + 0.08 * size, 0.25 * size);
        double halfWidth =
                Math.max(wide.span() / 2 + longest + pattern.boltDiameter() / 2 + 0.16 * size, 1.1 * halfHeight);
        Plot plot = new Plot(
                Axis.tight(
                        new Column("", units.length(), "x"),
                        Extent.of(wide.middle() - halfWidth, wide.middle() + halfWidth)),
                Axis.tight(
                        new Column("", units.length(), "y"),
                        Extent.of(tall.middle() - halfHeight, tall.middle() + halfHeight)));
        Extent axial = Extent.of(
                bolts.stream().mapToDouble(DesignSheet.BoltLoad::axial).toArray());
        double shear = bolts.stream()
                .mapToDouble(bolt -> Math.hypot(bolt.shearX(), bolt.shearY()))
                .max()
                .orElse(0);
        double nothing = NOTHING * Math.max(shear, axial.size());
        boolean graded = axial.span() > nothing && axial.varies();
        Bands bands = Bands.even(new Column("", units.force(), "Axial load"), axial);
        Legend legend = new Legend();
        for (int i = 0; i < bolts.size(); i++) {
            DesignSheet.BoltLoad bolt = bolts.get(i);
            Color colour = graded ? bands.colour(bands.bandOf(bolt.axial())) : Theme.PALE;
            plot.add(frame -> {
                Shape shank = Shapes.circle(frame.x(bolt.x()), frame.y(bolt.y()), radius(frame, pattern));
                frame.canvas().outlined(shank, colour, Theme.FRAME);
                frame.reserve(shank);
            });
            if (bolts.size() <= MOST_LABELLED) {
                String force = Words.quantity(Math.abs(bolt.axial()) > nothing ? bolt.axial() : 0, units.force());
                String text = (i + 1) + (axial.size() > nothing ? ": " + force : "");
                plot.last(frame ->
                        frame.label(text, Theme.INK, frame.x(bolt.x()), frame.y(bolt.y()), radius(frame, pattern)));
            }
        }
        legend.mark(
                pattern.boltSize() + " bolt"
                        + (axial.size() > nothing && bolts.size() <= MOST_LABELLED ? " (number: axial load)" : ""),
                new Mark(Mark.Symbol.CIRCLE, 7, Theme.PALE, Theme.INK));
        if (shear > nothing) {
            for (DesignSheet.BoltLoad bolt : bolts) {
                double own = Math.hypot(bolt.shearX(), bolt.shearY());
                if (own > nothing) {
                    plot.add(frame -> arrow(frame, bolt, radius(frame, pattern), longest * own / shear));
                }
            }
            legend.key(
                    "Shear, to scale; the greatest is " + Words.quantity(shear, units.force()),
                    (canvas, box) -> canvas.arrow(box.left(), box.middleY(), box.right(), box.middleY(), SHEAR));
        }
        if (dowelXs.length > 0) {
            plot.points(DOWEL, dowelXs, dowelYs);
            legend.mark("Dowel", DOWEL);
        }
        if (bolts.size() > 1) {
            plot.point(
                    CENTROID,
                    Arrays.stream(xs).average().orElse(0),
                    Arrays.stream(ys).average().orElse(0));
            legend.mark("Centroid", CENTROID);
        }
        Panels panels = Panels.of(plot).drawnToScale();
        boolean loaded = !pattern.loadCase().isEmpty();
        return new Figure(
                "design pattern",
                loaded ? "Bolt pattern and its loads" : "Bolt pattern",
                Words.sentences(
                        DesignCharts.caption(sheet),
                        loaded
                                ? "Each bolt's share of the governing load case, " + pattern.loadCase()
                                        + "; tension is positive."
                                : ""),
                loaded
                        ? "Each arrow is the shear that the load puts on a bolt, and each number its axial share."
                        : "The bolts are numbered in the order of the study file.",
                graded ? panels.with(new ColourBar(bands)) : panels,
                40 + Math.min(270, 340 * halfHeight / halfWidth),
                legend);
    }

    /** From the bolt's rim, which is so many points out, for a length in the units of the plan. */
    private static void arrow(Frame frame, DesignSheet.BoltLoad bolt, double rim, double length) {
        double angle = Math.atan2(-bolt.shearY(), bolt.shearX());
        double tip = rim + frame.x(length) - frame.x(0);
        double x = frame.x(bolt.x());
        double y = frame.y(bolt.y());
        double[] line = {
            x + rim * Math.cos(angle), y + rim * Math.sin(angle), x + tip * Math.cos(angle), y + tip * Math.sin(angle)
        };
        frame.canvas().arrow(line[0], line[1], line[2], line[3], SHEAR);
        frame.reserveLine(line);
    }

    private static double radius(Frame frame, DesignSheet.BoltPattern pattern) {
        return Math.max(LEAST_RADIUS, frame.x(pattern.boltDiameter() / 2) - frame.x(0));
    }

    /** The least distance between two bolts; infinite for one. */
    private static double pitch(double[] xs, double[] ys) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, Math.hypot(xs[i] - xs[j], ys[i] - ys[j]));
            }
        }
        return least;
    }
}
