package org.boltspace.joint;

/**
 * How one bolt and its share of the joint respond to load. Every load is the external one on that share, tension
 * positive. Every preload is the force at assembly, zero or more, before the temperature changes.
 */
public interface LoadPath {
    Model model();

    double boltStiffness();

    double memberStiffness();

    /** The share of a load on the bolt's own axis that the bolt takes while the joint is closed. */
    double loadFactor();

    /** Bolt force over external load once the joint has opened. */
    double pryingFactor();

    /** What this change of temperature adds to the preload; negative for a loss. */
    double thermalPreloadChange(double temperatureChange);

    /** The load at which the clamping round the bolt is lost; zero or more. */
    double separationLoad(double preload, double temperatureChange);

    /** The load at which the opening reaches the bolt's centre line; zero or more. Asked of flanges only. */
    double liftOffLoad(double preload, double temperatureChange);

    State state(double preload, double temperatureChange, double load);

    /** The {@link Caution} bits that hold whatever the load. */
    long cautions();

    /**
     * The joint under a load.
     *
     * @param boltMoment the whole bending moment in the bolt; the checks subtract that at no load
     * @param clampForce between the faces, zero or more
     * @param cautions the {@link Caution} bits that this state raises
     */
    record State(double boltForce, double boltMoment, double clampForce, double heelGap, long cautions) {}
}
