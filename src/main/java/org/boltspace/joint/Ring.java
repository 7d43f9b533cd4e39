package org.boltspace.joint;

/** Bolts evenly spaced round the origin. Nothing about it takes longer for more bolts. */
public record Ring(int count, double radius) implements Layout {
    /** From this many bolts on, a ring resists a moment alike in every direction. */
    static final int LEAST_COUNT = 3;

    @Override
    public Point centroid() {
        return new Point(0, 0);
    }

    @Override
    public double polarMoment() {
        return count * radius * radius;
    }

    @Override
    public double closestSpacing() {
        return 2 * radius * Math.sin(Math.PI / count);
    }

    /** With the first bolt on the x axis. */
    @Override
    public double distanceTo(Point point) {
        double step = 2 * Math.PI / count;
        double angle = step * Math.rint(Math.atan2(point.y(), point.x()) / step);
        return point.distance(new Point(radius * Math.cos(angle), radius * Math.sin(angle)));
    }

    @Override
    public double areaWithin(double margin) {
        return Math.PI * (radius + margin) * (radius + margin);
    }
}
