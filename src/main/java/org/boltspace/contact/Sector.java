package org.boltspace.contact;

import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;

/**
 * Half a bolt pitch of one flange, with half of its bolt: all that the stiffness depends on, and so the key of the
 * cache. Preload, strength and thermal expansion only scale a solution, and are not here. Lengths are in m.
 *
 * @param offset from the wall's mid-plane to the bolt's centre line; negative for an internal flange
 * @param height from the bolt's centre line to the free edge
 */
record Sector(
        int boltCount,
        double boltCircleRadius,
        double offset,
        double wallThickness,
        double thickness,
        double height,
        Elastic flange,
        Fastener bolt,
        Washer washer) {

    /** In units of sqrt(radius x thickness), over which bending dies away as exp(-1.29 x): 2% is left at the top. */
    private static final double WALL_DECAY_LENGTHS = 3;

    /**
     * The half of a bolt that lies above the faying plane.
     *
     * @param threadLength this half's share of the thread in the grip
     * @param threadAreaRatio tensile stress area over the shank's area
     */
    record Fastener(
            double diameter,
            double holeDiameter,
            double bearingDiameter,
            double headHeight,
            double threadLength,
            double threadAreaRatio,
            Elastic material) {}

    /** A ring from the hole to {@code diameter}. Where there is none, it has no thickness and is as wide as the head. */
    record Washer(double thickness, double diameter, Elastic material) {}

    /** The sector of a joint whose members are a flange. */
    static Sector of(Joint joint) {
        Flange flange = (Flange) joint.members();
        Bolt bolt = joint.bolt();
        Washer washer = bolt.washer()
                .map(ring -> new Washer(ring.thickness(), bolt.seatDiameter(), Elastic.of(ring.material())))
                .orElseGet(() -> new Washer(0, bolt.bearingDiameter(), Elastic.of(bolt.material())));
        Fastener fastener = new Fastener(
                bolt.diameter(),
                bolt.hole(),
                bolt.bearingDiameter(),
                bolt.headHeight(),
                Math.min(bolt.threadInGrip() / 2, flange.thickness() + washer.thickness()),
                bolt.thread().stressArea() / bolt.thread().shankArea(),
                Elastic.of(bolt.material()));
        return new Sector(
                flange.boltCount(),
                flange.boltCircleRadius(),
                flange.side().sign() * flange.offset(),
                flange.wallThickness(),
                flange.thickness(),
                flange.height(),
                Elastic.of(flange.material()),
                fastener,
                washer);
    }

    /** The angle between the two planes of symmetry. */
    double angle() {
        return Math.PI / boltCount;
    }

    /** 1 where the flange points away from the axis, -1 where it points at it. */
    double outward() {
        return Math.signum(offset);
    }

    /** From the bolt's centre line to the near face of the wall. */
    double wallClearance() {
        return Math.abs(offset) - wallThickness / 2;
    }

    double wallRadius() {
        return boltCircleRadius - offset;
    }

    /** How much of the wall is modelled above the flange. */
    double wallHeight() {
        return WALL_DECAY_LENGTHS * Math.sqrt(wallRadius() * wallThickness);
    }

    /** From the faying plane to the underside of the head. */
    double shankLength() {
        return thickness + washer.thickness();
    }
}
