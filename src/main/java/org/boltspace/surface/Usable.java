package org.boltspace.surface;

/** Which values enter a fit or a statistic. */
public final class Usable {
    /** Squares of numbers past this, and their sums, would overflow. */
    public static final double LARGEST = 1e100;

    private Usable() {}

    /** False for NaN, and for what is infinite or as good as. */
    public static boolean value(double value) {
        return Math.abs(value) <= LARGEST;
    }
}
