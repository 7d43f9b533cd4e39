package org.boltspace.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltspace.quantity.Numbers;

/** Round values along an axis, with their texts. */
final class Ticks {
    /** A value on an axis, and what is written there. */
    record Tick(double value, String text) {}

    /** How far, in steps, a tick may lie beyond an end through rounding. */
    private static final double SLACK = 1e-6;

    private static final double[] ROUND = {1, 2, 2.5, 5};

    /** Mantissas for a logarithmic scale, from the finest to the coarsest. */
    private static final double[][] LOGARITHMIC = {{1, 1.5, 2, 3, 5, 7}, {1, 2, 5}, {1, 3}, {1}};

    private Ticks() {}

    /** The round steps from this size up, rising. */
    static double[] steps(double least, int count) {
        double[] steps = new double[count];
        int power = (int) Math.floor(Math.log10(least));
        for (int i = 0, found = 0; found < count; i++) {
            double step = Numbers.tidy(ROUND[i % ROUND.length] * Math.pow(10, power + Math.floorDiv(i, ROUND.length)));
            if (step >= least * (1 - SLACK)) {
                steps[found++] = step;
            }
        }
        return steps;
    }

    /** Whether the step is 2.5 times a power of ten, which costs a digit. */
    static boolean isQuarter(double step) {
        return BigDecimal.valueOf(step)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .precision()
                > 1;
    }

    static boolean divides(double step, double value) {
        return Math.abs(value / step - Math.rint(value / step)) < SLACK;
    }

    /** The multiples of a step within an extent, all written to the same decimal place. */
    static List<Tick> multiples(Extent extent, double step, Multiple multiple) {
        double shown = multiple.scaled(step);
        int decimals = Math.max(
                0,
                new BigDecimal(shown, new MathContext(2)).stripTrailingZeros().scale());
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(extent.least() / step - SLACK); i <= extent.most() / step + SLACK; i++) {
            ticks.add(new Tick(i * step, Words.fixed(i * shown, decimals)));
        }
        return ticks;
    }

    /** These values, all written to the same decimal place; none if that takes more than a few digits. */
    static List<Tick> at(double[] values) {
        List<BigDecimal> exact = Arrays.stream(values)
                .mapToObj(value -> BigDecimal.valueOf(Numbers.tidy(value)).stripTrailingZeros())
                .toList();
        int decimals =
                Math.max(0, exact.stream().mapToInt(BigDecimal::scale).max().orElse(0));
        return exact.stream().anyMatch(value -> value.precision() > 4)
                ? List.of()
                : Arrays.stream(values)
                        .mapToObj(value -> new Tick(value, Words.fixed(value, decimals)))
                        .toList();
    }

    /** No more than so many round values of a positive extent, evenly spread in their logarithms. */
    static List<Tick> logarithmic(Extent extent, int most) {
        int first = (int) Math.floor(Math.log10(extent.least()));
        int last = (int) Math.ceil(Math.log10(extent.most()));
        boolean plain = extent.least() > 1e-4 && extent.most() < 1e6;
        List<Tick> finer = List.of();
        for (int coarseness = 0; ; coarseness++) {
            double[] mantissas = LOGARITHMIC[Math.min(coarseness, LOGARITHMIC.length - 1)];
            int stride = Math.max(1, coarseness - LOGARITHMIC.length + 2);
            List<Tick> ticks = new ArrayList<>();
            for (int power = first; power <= last; power++) {
                for (double mantissa : mantissas) {
                    double value = Numbers.tidy(mantissa * Math.pow(10, power));
                    if (power % stride == 0 && extent.contains(value)) {
                        String text = plain ? Words.number(value) : Words.scientific(Words.number(mantissa), power);
                        ticks.add(new Tick(value, text));
                    }
                }
            }
            if (ticks.size() <= Math.max(2, most)) {
                return ticks.size() < 2 && !finer.isEmpty() ? finer : ticks;
            }
            finer = ticks;
        }
    }
}
