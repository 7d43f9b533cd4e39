package org.boltspace.contact;

import java.util.List;

/**
 * The mesh seen along the bolt. The ring's axis is at the origin, and the bolt's axis is on the x axis.
 *
 * @param cells anticlockwise quadrilaterals
 * @param heel the node on the wall's far face, in the bolt's plane
 * @param holeSide the node on the edge of the hole, 90° from the radial direction
 */
record Plan(List<Point> points, List<Cell> cells, int heel, int holeSide) {

    /** Which plane of symmetry a node is on. */
    enum Plane {
        NONE,
        THROUGH_BOLT,
        BETWEEN_BOLTS
    }

    /** What stands on a cell, from the bolt's axis outward. */
    enum Zone {
        /** The middle of the shank. */
        CORE,
        /** The rest of the shank. */
        RIM,
        /** Between the shank and the hole: only the head. */
        CLEARANCE,
        /** Flange under the head. */
        BEARING,
        /** Flange under the part of a washer that the head does not cover. */
        BRIM,
        /** Bare flange. */
        PLATE,
        /** Flange under the wall. */
        WALL;

        boolean isFlange() {
            return compareTo(BEARING) >= 0;
        }
    }

    /** Which of the flange's critical sections a node is on. */
    enum Section {
        NONE,
        WALL_FACE,
        BOLT_CIRCLE
    }

    record Point(double x, double y, Plane plane, Section section) {

        double radius() {
            return Math.sqrt(x * x + y * y);
        }
    }

    /** {@code beyondBolt} is true between the bolt circle and the toe. */
    record Cell(int[] corners, Zone zone, boolean beyondBolt) {}

    double area(Zone zone) {
        double area = 0;
        for (Cell cell : cells) {
            if (cell.zone() == zone) {
                area += quad(cell).area();
            }
        }
        return area;
    }

    /** The outline of a cell. */
    Quad quad(Cell cell) {
        double[] x = new double[Quad.CORNERS];
        double[] y = new double[Quad.CORNERS];
        for (int a = 0; a < Quad.CORNERS; a++) {
            Point point = points.get(cell.corners()[a]);
            x[a] = point.x();
            y[a] = point.y();
        }
        return new Quad(x, y);
    }
}
