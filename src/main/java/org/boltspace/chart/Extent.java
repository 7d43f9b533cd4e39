package org.boltspace.chart;

import java.util.Arrays;

/** The least and greatest of some finite numbers. */
record Extent(double least, double most) {
    static final Extent EMPTY = new Extent(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Tables hold ten digits, so a smaller relative spread is rounding and not a variation. */
    private static final double ROUNDING = 2e-9;

    /** Infinite and missing values are passed over. */
    static Extent of(double... values) {
        return EMPTY.with(values);
    }

    /** Whether the values span a factor of 20, and half of them lie in the lowest seventh of that. */
    static boolean gatherLow(double[] values) {
        Extent all = of(values);
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return !all.isEmpty() && all.spansFactor(20) && sorted[sorted.length / 2] < all.least + all.span() / 7;
    }

    Extent with(double... values) {
        double low = least;
        double high = most;
        for (double value : values) {
            if (Double.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return new Extent(low, high);
    }

    Extent with(Extent other) {
        return with(other.least, other.most);
    }

    boolean isEmpty() {
        return least > most;
    }

    boolean varies() {
        return span() > ROUNDING * size();
    }

    double span() {
        return most - least;
    }

    double middle() {
        return least / 2 + most / 2;
    }

    /** The greatest magnitude. */
    double size() {
        return Math.max(Math.abs(least), Math.abs(most));
    }

    /** Whether all is positive, and the greatest is more than so many times the least. */
    boolean spansFactor(double factor) {
        return least > 0 && most > factor * least;
    }

    boolean contains(double value) {
        return value >= least && value <= most;
    }

    /** Wider at each end by a share of the span. */
    Extent grown(double share) {
        return new Extent(least - share * span(), most + share * span());
    }

    /** Itself or, where there is no span to draw, a tenth either side of the one value. */
    Extent drawable() {
        if (isEmpty()) {
            return new Extent(0, 1);
        }
        double room = size() == 0 ? 1 : size() / 10;
        return varies() ? this : new Extent(least - room, most + room);
    }

    /** Evenly spaced values, with both ends exact. */
    double[] divide(int intervals) {
        double[] values = new double[intervals + 1];
        Arrays.setAll(values, i -> i == intervals ? most : least + span() * i / intervals);
        return values;
    }
}
