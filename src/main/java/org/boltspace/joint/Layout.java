package org.boltspace.joint;

import java.util.ArrayList;
import java.util.List;

/** Where the bolts stand. */
public sealed interface Layout permits Ring, Points {
    /** One or more bolts anywhere, in the user's order. */
    static Layout of(List<Point> points) {
        return new Points(points);
    }

    /** Columns along x and rows along y, centred on the origin, numbered row by row from the lowest x and y. */
    static Layout grid(int columns, int rows, double spacingX, double spacingY) {
        List<Point> points = new ArrayList<>(columns * rows);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                points.add(new Point((column - (columns - 1) / 2.0) * spacingX, (row - (rows - 1) / 2.0) * spacingY));
            }
        }
        return new Points(points);
    }

    /** Evenly spaced round the origin. One or two bolts make no ring: they stand on the x axis. */
    static Layout circle(int count, double radius) {
        return count >= Ring.LEAST_COUNT
                ? new Ring(count, radius)
                : new Points(
                        List.of(new Point(radius, 0), new Point(-radius, 0)).subList(0, count));
    }

    int count();

    Point centroid();

    /** The sum of the squared distances from the centroid. */
    double polarMoment();

    /** The straight distance between the two closest bolts; infinite for one bolt. */
    double closestSpacing();

    /** From a point to the nearest bolt. */
    double distanceTo(Point point);

    /** The area within a margin of the smallest convex shape that holds the bolts. */
    double areaWithin(double margin);
}
