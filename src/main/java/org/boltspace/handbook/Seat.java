package org.boltspace.handbook;

import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layer;

/** The room round a bolt's head, and the pressure under it. */
final class Seat {
    /** A socket that fits exactly does so in any unit, so a gap under this many metres is none. */
    private static final double ROUNDING = 1e-12;

    /** A washer widens the bearing face by this many times its thickness (VDI 2230). */
    private static final double WASHER_SPREAD = 1.6;

    private Seat() {}

    /** The gap from the socket to the corner of the next head, or to the wall if that is nearer. */
    static double wrenchClearance(Joint joint) {
        Bolt bolt = joint.bolt();
        double reach = joint.members().layout().closestSpacing() - acrossFlats(bolt) / Math.sqrt(3);
        if (joint.members() instanceof Flange flange) {
            reach = Math.min(reach, flange.wallDistance());
        }
        double gap = reach - bolt.wrenchDiameter() / 2;
        return Math.abs(gap) < ROUNDING ? 0 : gap;
    }

    /** The standard hexagon, unless the user's bearing face is wider. */
    static double acrossFlats(Bolt bolt) {
        return Math.max(bolt.thread().hardware().acrossFlats(), bolt.bearingDiameter());
    }

    static double bearingArea(Bolt bolt) {
        return bearingArea(bolt, 0);
    }

    /** At this depth in the clamped parts, which spread the force as a washer does. */
    private static double bearingArea(Bolt bolt, double depth) {
        double outside = bolt.bearingDiameter();
        if (bolt.washer().isPresent()) {
            Bolt.Washer washer = bolt.washer().get();
            outside = Math.min(washer.diameter(), outside + WASHER_SPREAD * washer.thickness());
        }
        return Circles.ring(outside + WASHER_SPREAD * depth, bolt.hole());
    }

    /** The bolt force that first presses a layer, on its side nearer the head or the nut, to its tensile strength. */
    static double crushingLoad(Grip grip) {
        double least = Double.POSITIVE_INFINITY;
        double above = 0;
        for (int i = 0; i < grip.layers().size(); i++) {
            Layer layer = grip.layers().get(i);
            double below = grip.thickness() - above - layer.thickness();
            double depth = grip.tappedDepth() > 0 ? above : Math.min(above, below);
            least = Math.min(least, layer.material().tensileStrength() * bearingArea(grip.bolt(), depth));
            above += layer.thickness();
        }
        return least;
    }
}
