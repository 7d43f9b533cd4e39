package org.boltspace.joint;

/**
 * How the bolts are tightened.
 *
 * @param amount in the unit that {@code given} names
 * @param scatter how far the preload may stray either way, as a fraction
 * @param relaxation the fraction lost after tightening
 * @param longGripRelaxation the least fraction lost where the grip is 4 D or more; Welch takes 0.2
 */
public record Preload(
        Given given, double amount, Friction friction, double scatter, double relaxation, double longGripRelaxation) {

    /** What the user stated. */
    public enum Given {
        /** Or a stress or a share of the proof load, already turned into a force. */
        FORCE,
        /** The fraction of the yield strength that tension and tightening torsion use together, as in VDI 2230. */
        SHARE_OF_YIELD,
        TORQUE
    }

    /** The nominal preload of this bolt. */
    public double force(Bolt bolt) {
        return switch (given) {
            case FORCE -> amount;
            case SHARE_OF_YIELD -> amount * bolt.strength().yieldStrength() / tighteningStress(bolt, 1);
            case TORQUE -> amount / friction.torqueArm(bolt);
        };
    }

    /**
     * The von Mises stress on the stress area while the wrench holds this force. The torsion is taken as fully plastic,
     * on pi d^3 / 12, as in VDI 2230.
     */
    public double tighteningStress(Bolt bolt, double force) {
        double shearOverTension = 3 * friction.threadArm(bolt) / bolt.thread().stressDiameter();
        return force / bolt.thread().stressArea() * Math.sqrt(1 + 3 * shearOverTension * shearOverTension);
    }
}
