package org.boltspace.handbook;

import org.boltspace.joint.Joint;
import org.boltspace.joint.Preload;

/**
 * The preload of one bolt before any temperature change (Welch, sections 3 and 3.2).
 *
 * @param least after scatter and relaxation
 * @param design two thirds of the preload, or of what a long grip leaves of it (equation 6)
 * @param longGripGoverns whether the long-grip rule takes more than the stated relaxation
 */
record PreloadRange(double nominal, double least, double greatest, double design, boolean longGripGoverns) {
    /** In bolt diameters. */
    private static final double LONG_GRIP = 4;

    static PreloadRange of(Joint joint, Grip grip) {
        Preload preload = joint.preload();
        double nominal = joint.nominalPreload();
        double longGripLoss =
                Limits.below(grip.freeLength(), LONG_GRIP * joint.bolt().diameter()) ? 0 : preload.longGripRelaxation();
        return new PreloadRange(
                nominal,
                nominal * (1 - preload.scatter()) * (1 - Math.max(preload.relaxation(), longGripLoss)),
                nominal * (1 + preload.scatter()),
                nominal * (1 - longGripLoss) * 2 / 3,
                longGripLoss > preload.relaxation());
    }
}
