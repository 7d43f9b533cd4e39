package org.boltspace.contact;

/**
 * What acts on a sector before any load. The flange is free to grow, so only strains that differ from its own matter.
 *
 * @param shift how far tightening has drawn the shank's cut down, in m
 * @param boltMisfit the bolt's thermal strain less the flange's
 * @param washerMisfit the washer's thermal strain less the flange's
 */
record Seating(double shift, double boltMisfit, double washerMisfit) {

    /** With no misfit, every state is a multiple of one that has this seating. */
    static final Seating UNIT_SHIFT = new Seating(1, 0, 0);

    boolean hasMisfit() {
        return boltMisfit != 0 || washerMisfit != 0;
    }
}
