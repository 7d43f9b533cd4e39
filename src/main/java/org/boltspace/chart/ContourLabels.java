package org.boltspace.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws contour lines, each broken for its value where there is most room. */
final class ContourLabels {
    /** Lines are walked in steps of this many points. */
    private static final double STEP = 1.5;

    private static final double CLEARANCE = 2;

    private final Frame frame;
    private final List<Point2D> placed = new ArrayList<>();

    ContourLabels(Frame frame) {
        this.frame = frame;
    }

    /**
     * Draws one line, with its label if there is room.
     *
     * @param neighbours the lines of the levels on either side, which the label must not touch
     */
    void draw(double[] line, List<double[]> neighbours, Pen pen, String text, Function<Point2D, Color> ink) {
        List<Point2D> points = walk(line);
        int half = (int) Math.ceil((Type.SMALL.width(text) / 2 + CLEARANCE) / STEP);
        int best = -1;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int at = half + 2; at < points.size() - half - 2; at += 3) {
            double score = score(points.get(at - half), points.get(at), points.get(at + half), half * STEP);
            if (score > bestScore && isFree(points.get(at - half), points.get(at + half), neighbours)) {
                best = at;
                bestScore = score;
            }
        }
        if (best < 0) {
            frame.canvas().draw(Shapes.polyline(line), pen);
            return;
        }
        frame.canvas().draw(path(points.subList(0, best - half + 1)), pen);
        frame.canvas().draw(path(points.subList(best + half, points.size())), pen);
        Point2D from = points.get(best - half);
        Point2D to = points.get(best + half);
        Point2D middle = points.get(best);
        double angle = Math.atan((to.getY() - from.getY()) / (to.getX() - from.getX()));
        frame.canvas().slanted(List.of(text), Type.SMALL, ink.apply(middle), middle.getX(), middle.getY(), angle);
        covering(from, to).forEach(box -> frame.reserve(box.shape()));
        placed.add(middle);
    }

    /** A good place is straight, well inside the plot, and not hard by another label. */
    private double score(Point2D from, Point2D middle, Point2D to, double reach) {
        Box box = frame.box();
        double bend = 1 - from.distance(to) / (2 * reach);
        double offCentre = Math.hypot(
                (middle.getX() - box.middleX()) / box.width(), (middle.getY() - box.middleY()) / box.height());
        double crowding = placed.stream()
                .mapToDouble(other -> Math.max(0, 1 - other.distance(middle) / (2 * reach)))
                .sum();
        return bend > 0.1 ? Double.NEGATIVE_INFINITY : -offCentre - 10 * bend - crowding;
    }

    private boolean isFree(Point2D from, Point2D to, List<double[]> neighbours) {
        if (!covering(from, to).stream().allMatch(frame::isFree)) {
            return false;
        }
        Line2D chord = new Line2D.Double(from, to);
        double room = Type.SMALL.capHeight() / 2 + 1;
        for (double[] line : neighbours) {
            for (int i = 2; i < line.length; i += 2) {
                Line2D piece = new Line2D.Double(line[i - 2], line[i - 1], line[i], line[i + 1]);
                if (Math.min(chord.ptSegDist(piece.getP2()), Math.min(piece.ptSegDist(from), piece.ptSegDist(to)))
                        < room) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Small squares along a slanted text. */
    private static List<Box> covering(Point2D from, Point2D to) {
        double side = Type.SMALL.capHeight() + 2 * CLEARANCE;
        int steps = (int) Math.ceil(from.distance(to) / side);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> Box.around(
                        from.getX() + (to.getX() - from.getX()) * i / steps,
                        from.getY() + (to.getY() - from.getY()) * i / steps,
                        side,
                        side))
                .toList();
    }

    private static List<Point2D> walk(double[] line) {
        List<Point2D> points = new ArrayList<>();
        double ahead = 0;
        for (int i = 2; i < line.length; i += 2) {
            double dx = line[i] - line[i - 2];
            double dy = line[i + 1] - line[i - 1];
            double length = Math.hypot(dx, dy);
            for (; ahead < length; ahead += STEP) {
                points.add(new Point2D.Double(line[i - 2] + dx * ahead / length, line[i - 1] + dy * ahead / length));
            }
            ahead -= length;
        }
        points.add(new Point2D.Double(line[line.length - 2], line[line.length - 1]));
        return points;
    }

    private static Shape path(List<Point2D> points) {
        return Shapes.polyline(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                .toArray());
    }
}
