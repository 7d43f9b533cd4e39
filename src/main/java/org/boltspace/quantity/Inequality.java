package org.boltspace.quantity;

/** A compiled requirement: {@code lesser <= greater} or, if strict, {@code lesser < greater}. */
public record Inequality(Term lesser, Term greater, Dimension dimension, boolean strict) {
    /**
     * Sides this close, relative to their size, are equal: 3 times 4 mm must not miss {@code >= 12 mm} by the last bit
     * of a unit conversion.
     */
    private static final double ROUNDING = 1e-14;

    /** By how much it is met, in SI; negative if it is missed, and NaN if a side has no value. */
    public double margin(double[] slots) {
        double low = lesser.value(slots);
        double high = greater.value(slots);
        if (low == high || Math.abs(high - low) <= ROUNDING * Math.min(Math.abs(low), Math.abs(high))) {
            return strict ? -Double.MIN_NORMAL : 0;
        }
        return high - low;
    }

    /** The size of the side that is a constant, in SI; 0 if neither is. */
    public double limit() {
        Term side = greater.isConstant() ? greater : lesser;
        return side.isConstant() ? Math.abs(side.value()) : 0;
    }
}
