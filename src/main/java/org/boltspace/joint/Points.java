package org.boltspace.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Bolts anywhere, with the second moments of the group about its centroid. */
public final class Points implements Layout {
    /** Bolts are in line where the group's width is less than about a thousandth of its length: typed rounding. */
    private static final double IN_LINE = 1e-6;

    private final List<Point> points;
    private final Point centroid;
    private final double xx;
    private final double yy;
    private final double xy;
    private final double closestSpacing;

    Points(List<Point> points) {
        this.points = List.copyOf(points);
        double sumX = 0;
        double sumY = 0;
        for (Point point : points) {
            sumX += point.x();
            sumY += point.y();
        }
        centroid = new Point(sumX / points.size(), sumY / points.size());
        double sumXx = 0;
        double sumYy = 0;
        double sumXy = 0;
        double closest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            double x = points.get(i).x() - centroid.x();
            double y = points.get(i).y() - centroid.y();
            sumXx += x * x;
            sumYy += y * y;
            sumXy += x * y;
            for (int j = 0; j < i; j++) {
                closest = Math.min(closest, points.get(i).distance(points.get(j)));
            }
        }
        xx = sumXx;
        yy = sumYy;
        xy = sumXy;
        closestSpacing = closest;
    }

    public List<Point> points() {
        return points;
    }

    /** The sum of x^2 about the centroid. */
    public double xx() {
        return xx;
    }

    /** The sum of y^2 about the centroid. */
    public double yy() {
        return yy;
    }

    /** The sum of x y about the centroid. */
    public double xy() {
        return xy;
    }

    /** Whether all the bolts lie on one straight line, as one or two always do. */
    public boolean inLine() {
        return xx * yy - xy * xy <= IN_LINE * polarMoment() * polarMoment();
    }

    @Override
    public int count() {
        return points.size();
    }

    @Override
    public Point centroid() {
        return centroid;
    }

    @Override
    public double polarMoment() {
        return xx + yy;
    }

    @Override
    public double closestSpacing() {
        return closestSpacing;
    }

    @Override
    public double distanceTo(Point point) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Point bolt : points) {
            nearest = Math.min(nearest, bolt.distance(point));
        }
        return nearest;
    }

    /** Steiner's formula on the convex hull, which is found as a lower and an upper chain. */
    @Override
    public double areaWithin(double margin) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble((Point point) -> point.x() + 0.0).thenComparingDouble(Point::y));
        double area = Math.PI * margin * margin;
        for (int side = -1; side <= 1; side += 2) {
            Point[] chain = new Point[sorted.size()];
            int size = 0;
            for (Point next : sorted) {
                while (size >= 2 && side * signedArea(chain[size - 2], chain[size - 1], next) <= 0) {
                    size--;
                }
                chain[size++] = next;
            }
            for (int i = 1; i < size; i++) {
                area += side * signedArea(centroid, chain[i - 1], chain[i]) + margin * chain[i].distance(chain[i - 1]);
            }
        }
        return area;
    }

    private static double signedArea(Point a, Point b, Point c) {
        return ((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) / 2;
    }
}
