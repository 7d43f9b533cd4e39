package org.boltspace.joint;

import org.boltspace.catalog.ScrewThread;

/** What turns a tightening torque into preload. */
public sealed interface Friction {
    /** Tightening torque over preload, in metres. */
    double torqueArm(Bolt bolt);

    /** The part of {@link #torqueArm} that twists the shank. */
    double threadArm(Bolt bolt);

    /** T = K D P (ISR equation 3). Half of the torque is spent under the head, as ISR estimates. */
    record NutFactor(double value) implements Friction {
        @Override
        public double torqueArm(Bolt bolt) {
            return value * bolt.diameter();
        }

        @Override
        public double threadArm(Bolt bolt) {
            return torqueArm(bolt) / 2;
        }
    }

    /** T = P (p / 2 pi + thread d2 / (2 cos 30) + head (bearing diameter + hole) / 4), as in VDI 2230. */
    record Coefficients(double thread, double head) implements Friction {
        @Override
        public double torqueArm(Bolt bolt) {
            return threadArm(bolt) + head * (bolt.bearingDiameter() + bolt.hole()) / 4;
        }

        @Override
        public double threadArm(Bolt bolt) {
            ScrewThread size = bolt.thread();
            return size.pitch() / (2 * Math.PI) + thread * size.pitchDiameter() / Math.sqrt(3);
        }
    }
}
