package org.boltspace.handbook;

import java.util.List;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layer;

/** The room round a bolt's head, and the pressure under it. */
final class Seat {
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
        return reach - bolt.wrenchDiameter() / 2;
    }

    /** The standard hexagon, unless the user's bearing face is wider. */
    static double acrossFlats(Bolt bolt) {
        return Math.max(bolt.thread().hardware().acrossFlats(), bolt.bearingDiameter());
    }

    static double bearingArea(Bolt bolt) {
        double outside = bolt.bearingDiameter();
        if (bolt.washer().isPresent()) {
            Bolt.Washer washer = bolt.washer().get();
            outside = Math.min(washer.diameter(), outside + WASHER_SPREAD * washer.thickness());
        }
        return Circles.ring(outside, bolt.hole());
    }

    /** The tensile strength of the weaker of the parts under the head and the nut. */
    static double crushingPressure(Grip grip) {
        List<Layer> layers = grip.layers();
        Layer underNut = layers.get(grip.tappedDepth() > 0 ? 0 : layers.size() - 1);
        return Math.min(
                layers.get(0).material().tensileStrength(), underNut.material().tensileStrength());
    }
}
