package org.boltspace.quantity;

/**
 * A unit as it was written, with its meaning.
 *
 * @param scale one of this unit in SI, before any multiplication by the bolt's diameter or proof load
 * @param diameters the power of the nominal bolt diameter in it: 1 for {@code D}
 * @param proofLoads the power of the bolt's proof load in it: 1 for {@code % proof}
 */
public record Unit(String text, Dimension dimension, double scale, int diameters, int proofLoads) {
    public static final Unit ONE = new Unit("", Dimension.NONE, 1, 0, 0);

    /** Whether its size depends on the bolt. */
    public boolean isRelative() {
        return diameters != 0 || proofLoads != 0;
    }

    /** Whether values convert between the two by a constant factor. */
    boolean convertsTo(Unit other) {
        return dimension.equals(other.dimension) && diameters == other.diameters && proofLoads == other.proofLoads;
    }

    /** An SI value in this unit, which must not be relative. */
    public double fromSi(double value) {
        return value / scale;
    }

    /** An SI value for people to read, with this unit. */
    public String describe(double value) {
        return (Numbers.readable(fromSi(value)) + " " + text).strip();
    }

    Unit times(Unit other, int power) {
        return new Unit(
                text,
                dimension.times(other.dimension.pow(power)),
                power < 0 ? scale / Math.pow(other.scale, -power) : scale * Math.pow(other.scale, power),
                diameters + power * other.diameters,
                proofLoads + power * other.proofLoads);
    }

    Unit spelled(String spelling) {
        return new Unit(spelling, dimension, scale, diameters, proofLoads);
    }
}
