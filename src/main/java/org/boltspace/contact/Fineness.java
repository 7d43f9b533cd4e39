package org.boltspace.contact;

/** The meshes that a user can choose between. */
public enum Fineness {
    DEFAULT(Resolution.DEFAULT),
    /** Several times the unknowns, to show how far the default has converged. */
    FINE(Resolution.FINE);

    private final Resolution resolution;

    Fineness(Resolution resolution) {
        this.resolution = resolution;
    }

    Resolution resolution() {
        return resolution;
    }
}
