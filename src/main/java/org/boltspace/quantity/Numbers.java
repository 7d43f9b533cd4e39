package org.boltspace.quantity;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same under every locale and JDK. */
public final class Numbers {
    /** Enough digits for any double to read back exactly. */
    private static final int ROUND_TRIP_DIGITS = 17;

    /** Every decimal of this many digits survives a trip through a double. */
    private static final int SAFE_DIGITS = 15;

    private static final int READABLE_DIGITS = 4;

    private Numbers() {}

    /** A short text that reads back as exactly this value: 0.3 as {@code 0.3}, 12.0 as {@code 12}. */
    public static String exact(double value) {
        for (int digits = SAFE_DIGITS; digits < ROUND_TRIP_DIGITS; digits++) {
            String text = significant(value, digits);
            if (Double.parseDouble(text) == value) {
                return text;
            }
        }
        return significant(value, ROUND_TRIP_DIGITS);
    }

    /** For people to read: four significant digits, or the whole part of a number below ten million. */
    public static String readable(double value) {
        double size = Math.abs(value);
        return size >= 1e4 && size < 1e7 ? Long.toString(Math.round(value)) : format(value, READABLE_DIGITS, -4, 7);
    }

    /** Rounded to so many significant digits, without trailing zeros; very large and small values get an exponent. */
    public static String significant(double value, int digits) {
        return format(value, digits, -6, SAFE_DIGITS);
    }

    /** The nearest short decimal: undoes the rounding error in 0.1 + 2 * 0.1. */
    public static double tidy(double value) {
        return Double.parseDouble(significant(value, SAFE_DIGITS - 1));
    }

    private static String format(double value, int digits, int leastPlainPower, int firstExponentPower) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int power = rounded.precision() - rounded.scale() - 1;
        return power >= leastPlainPower && power < firstExponentPower
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
    }
}
