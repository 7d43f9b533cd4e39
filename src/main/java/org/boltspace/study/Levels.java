package org.boltspace.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;

/** The levels of a range. They are worked out in decimal, so that 0.1 to 0.3 by 0.1 has three, as they were typed. */
final class Levels {
    static final int MOST = 1_000_000;

    /** A step that falls short of the end by this share of itself is rounding: thirds of an inch, say. */
    private static final double ROUNDING = 1e-9;

    private static final MathContext DIGITS = new MathContext(14);

    private Levels() {}

    static double[] stepped(double from, double to, double step) {
        if (!(step > 0)) {
            throw new InputException("The step must be above 0.");
        }
        int count = checked(Math.floor((to - from) / step + ROUNDING) + 1);
        if (count == 1 && from < to) {
            throw new InputException("The step is longer than the whole range. Check its unit.");
        }
        BigDecimal first = decimal(from);
        BigDecimal stride = decimal(step);
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.min(
                        to, first.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue()))
                .distinct()
                .toArray();
    }

    static double[] even(double from, double to, double levels) {
        if (levels != Math.rint(levels) || levels < 2) {
            throw new InputException("levels must be a whole number, 2 or more.");
        }
        int steps = checked(levels) - 1;
        BigDecimal first = decimal(from).multiply(BigDecimal.valueOf(steps));
        BigDecimal span = decimal(to).subtract(decimal(from));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == 0
                        ? from
                        : i == steps
                                ? to
                                : first.add(span.multiply(BigDecimal.valueOf(i)))
                                        .divide(BigDecimal.valueOf(steps), DIGITS)
                                        .doubleValue())
                .map(level -> Math.max(from, Math.min(to, level)))
                .distinct()
                .toArray();
    }

    private static int checked(double count) {
        if (!(count <= MOST)) {
            throw new InputException("This makes " + Numbers.readable(count) + " levels, and the limit is " + MOST
                    + ". Use fewer, or leave the step out for a continuous range.");
        }
        return (int) count;
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(Numbers.exact(value));
    }
}
