package org.boltspace.handbook;

import org.boltspace.catalog.Material;
import org.boltspace.catalog.ThreadLimits;
import org.boltspace.joint.Bolt;

/**
 * The shear strength of the threads in a tapped hole, at their least-material limits.
 *
 * @param holeArea the shear area of the hole's thread, per length of engagement
 * @param boltArea that of the bolt's thread
 */
record Stripping(Bolt bolt, Bolt.TappedHole hole, double holeArea, double boltArea) {
    /**
     * ASn / L = (pi Ds / p) (p / 2 + tan 30 (Ds - En)) (Welch, equation 20), and its twin for the bolt, ASs / L = (pi Kn
     * / p) (p / 2 + tan 30 (Es - Kn)) (FED-STD-H28/2B).
     */
    static Stripping of(Bolt bolt) {
        ThreadLimits limits = bolt.thread().limits();
        double pitch = bolt.thread().pitch();
        return new Stripping(
                bolt,
                bolt.tappedHole().orElseThrow(),
                shearArea(limits.boltMajorMin(), limits.boltMajorMin() - limits.holePitchMax(), pitch),
                shearArea(limits.holeMinorMax(), limits.boltPitchMin() - limits.holeMinorMax(), pitch));
    }

    private static double shearArea(double diameter, double overlap, double pitch) {
        return Math.PI * diameter * (0.5 + Cone.TAN_30 * overlap / pitch);
    }

    /** Welch's yield / sqrt 3, but no more than the half of the tensile strength that the thread standards take. */
    private static double shearStrength(double yieldStrength, double tensileStrength) {
        return Math.min(yieldStrength / Math.sqrt(3), tensileStrength / 2);
    }

    double holeShearStrength() {
        Material material = hole.material();
        return shearStrength(material.yieldStrength(), material.tensileStrength());
    }

    double boltShearStrength() {
        return shearStrength(bolt.strength().yieldStrength(), bolt.strength().tensile());
    }

    /** Half a thread at either end carries nothing. */
    double activeLength() {
        return hole.engagement() - bolt.thread().pitch();
    }

    /** The bolt force that shears the weaker thread (equation 21). */
    double load() {
        return activeLength() * loadPerLength();
    }

    /** The active length at which the bolt breaks as the weaker thread shears (equation 22). */
    double requiredLength() {
        return bolt.thread().stressArea() * bolt.strength().tensile() / loadPerLength();
    }

    private double loadPerLength() {
        return Math.min(holeArea * holeShearStrength(), boltArea * boltShearStrength());
    }
}
