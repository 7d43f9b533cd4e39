package org.boltspace.handbook;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layer;

/**
 * What one bolt clamps. Of a tapped part that is half of the engagement or of the diameter, whichever is less
 * (Shigley, table 8-7).
 *
 * @param layers from the head downward, with that much of a tapped part, and without the bolt's washers
 * @param thickness of those layers together
 * @param tappedDepth the tapped part's share of the thickness
 */
record Grip(Bolt bolt, List<Layer> layers, double thickness, double tappedDepth) {
    static Grip of(Joint joint) {
        Bolt bolt = joint.bolt();
        List<Layer> layers = joint.members().layers();
        double tappedDepth = 0;
        if (bolt.tappedHole().isPresent()) {
            Bolt.TappedHole hole = bolt.tappedHole().get();
            tappedDepth = Math.min(hole.engagement(), bolt.diameter()) / 2;
            layers = new ArrayList<>(joint.members() instanceof Flange ? layers.subList(0, 1) : layers);
            layers.add(new Layer(tappedDepth, hole.material(), true));
        }
        double thickness = 0;
        for (int i = 0; i < layers.size(); i++) {
            thickness += layers.get(i).thickness();
        }
        return new Grip(bolt, layers, thickness, tappedDepth);
    }

    /** The length of bolt that stretches. */
    double length() {
        return thickness + bolt.washerStack();
    }

    /** From under the head to the nut or the mouth of the tapped hole. */
    double freeLength() {
        return length() - tappedDepth;
    }

    double threadedLength() {
        return Math.min(length(), Math.max(bolt.threadInGrip(), tappedDepth));
    }

    /** 1 / kb = ld / (Ad E) + lt / (At E), shank and thread in series (Shigley, equation 8-17). */
    double boltCompliance() {
        double threaded = threadedLength();
        return ((length() - threaded) / bolt.thread().shankArea()
                        + threaded / bolt.thread().stressArea())
                / bolt.material().modulus();
    }

    /** Of all washers, each a ring from the bolt to the edge of the bearing face (Chaitanya, equation 6). */
    double washerCompliance() {
        if (bolt.washer().isEmpty()) {
            return 0;
        }
        return bolt.washerStack()
                / (Circles.ring(bolt.bearingDiameter(), bolt.diameter())
                        * bolt.washer().get().material().modulus());
    }

    /** How much more the clamped parts grow than the bolt, per kelvin (the numerator of Chaitanya's equation 5). */
    double thermalMismatch() {
        double own = bolt.material().expansion();
        double mismatch = bolt.washer().isPresent()
                ? bolt.washerStack() * (bolt.washer().get().material().expansion() - own)
                : 0;
        for (int i = 0; i < layers.size(); i++) {
            mismatch += layers.get(i).thickness() * (layers.get(i).material().expansion() - own);
        }
        return mismatch;
    }
}
