package org.boltspace.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.boltspace.chart.Canvas.Align;

/** A plot in its place on the page. It knows what has been drawn there, so that labels can keep clear of it. */
final class Frame {
    /** The sides of a point on which a label is tried, in order: right, left, above, below, then the corners. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private static final double LABEL_GAP = 3.5;
    private static final int LABEL_RINGS = 10;

    private final Canvas canvas;
    private final Box box;
    private final Axis across;
    private final Axis up;
    private final List<Shape> taken = new ArrayList<>();

    Frame(Canvas canvas, Box box, Axis across, Axis up) {
        this.canvas = canvas;
        this.box = box;
        this.across = across;
        this.up = up;
    }

    Canvas canvas() {
        return canvas;
    }

    Box box() {
        return box;
    }

    double x(double value) {
        return box.left() + across.share(value) * box.width();
    }

    double y(double value) {
        return box.bottom() - up.share(value) * box.height();
    }

    /** Points of the data on the page, as x, y, x, y and so on. */
    double[] page(double[] xs, double[] ys) {
        double[] coordinates = new double[2 * xs.length];
        for (int i = 0; i < xs.length; i++) {
            coordinates[2 * i] = x(xs[i]);
            coordinates[2 * i + 1] = y(ys[i]);
        }
        return coordinates;
    }

    void reserve(Shape shape) {
        taken.add(shape);
    }

    void reserveLine(double... coordinates) {
        for (int i = 2; i < coordinates.length; i += 2) {
            if (Double.isFinite(coordinates[i - 1] + coordinates[i + 1])) {
                taken.add(
                        new Line2D.Double(coordinates[i - 2], coordinates[i - 1], coordinates[i], coordinates[i + 1]));
            }
        }
    }

    /** Whether a box lies within the plot and touches nothing reserved. */
    boolean isFree(Box wanted) {
        Rectangle2D shape = wanted.shape();
        if (!box.shape().contains(shape)) {
            return false;
        }
        for (Shape other : taken) {
            if (other.intersects(shape)) {
                return false;
            }
        }
        return true;
    }

    /** Writes in the nearest free place to a circle on the page, with a leader if that is far; nowhere if none is free. */
    void label(String text, Color colour, double x, double y, double clearance) {
        double width = Type.TICK.width(text) + 2;
        double height = Type.TICK.lineHeight();
        for (int ring = 1; ring <= LABEL_RINGS; ring++) {
            for (int[] side : SIDES) {
                double start = clearance / Math.hypot(side[0], side[1]);
                double gap = start + LABEL_GAP * (2 * ring - 1) / Math.hypot(side[0], side[1]);
                double nearX = x + side[0] * gap;
                double nearY = y + side[1] * gap;
                Box place = Box.around(nearX + side[0] * width / 2, nearY + side[1] * height / 2, width, height);
                if (isFree(place)) {
                    if (ring > 1) {
                        canvas.line(
                                x + side[0] * start,
                                y + side[1] * start,
                                nearX,
                                nearY,
                                Pen.solid(colour, Theme.THIN.width()));
                        reserveLine(x, y, nearX, nearY);
                    }
                    canvas.text(text, Type.TICK, colour, place.middleX(), place.middleY(), Align.CENTRE);
                    reserve(place.shape());
                    return;
                }
            }
        }
    }
}
