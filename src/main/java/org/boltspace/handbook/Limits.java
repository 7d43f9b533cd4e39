package org.boltspace.handbook;

/** Comparisons with a positive limit. A value typed as the limit is at the limit, in whatever unit it was typed. */
final class Limits {
    private static final double ROUNDING = 1e-9;

    private Limits() {}

    static boolean above(double value, double limit) {
        return value > limit * (1 + ROUNDING);
    }

    static boolean below(double value, double limit) {
        return value < limit * (1 - ROUNDING);
    }

    static boolean outside(double value, double least, double most) {
        return below(value, least) || above(value, most);
    }
}
