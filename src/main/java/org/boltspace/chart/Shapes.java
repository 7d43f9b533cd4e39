package org.boltspace.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** Paths from coordinates, which are given as x, y, x, y and so on. */
final class Shapes {
    private Shapes() {}

    /** A point that is not finite leaves a gap. */
    static Path2D polyline(double... coordinates) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD, coordinates.length / 2 + 1);
        boolean joined = false;
        for (int i = 0; i < coordinates.length; i += 2) {
            boolean finite = Double.isFinite(coordinates[i]) && Double.isFinite(coordinates[i + 1]);
            if (finite && joined) {
                path.lineTo(coordinates[i], coordinates[i + 1]);
            } else if (finite) {
                path.moveTo(coordinates[i], coordinates[i + 1]);
            }
            joined = finite;
        }
        return path;
    }

    static Path2D polygon(double... coordinates) {
        Path2D path = polyline(coordinates);
        if (path.getCurrentPoint() != null) {
            path.closePath();
        }
        return path;
    }

    /** How far from one value to another a level lies, from 0 to 1; halfway if either is not finite. */
    static double crossing(double from, double to, double level) {
        return Double.isFinite(from) && Double.isFinite(to) ? (level - from) / (to - from) : 0.5;
    }

    static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
