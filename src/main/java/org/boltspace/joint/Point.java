package org.boltspace.joint;

/** A place on the joint's face. */
public record Point(double x, double y) {
    double distance(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
