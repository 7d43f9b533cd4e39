package org.boltspace.handbook;

/**
 * The external load on one bolt and the material round it.
 *
 * @param number from 1, in the user's order; round a ring, from the bolt with most tension
 * @param axial tension positive, before any prying
 */
public record BoltShare(int number, double x, double y, double axial, double shearX, double shearY) {
    public double shear() {
        return Math.sqrt(shearX * shearX + shearY * shearY);
    }
}
