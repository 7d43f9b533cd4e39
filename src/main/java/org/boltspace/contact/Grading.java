package org.boltspace.contact;

import java.util.stream.DoubleStream;

/**
 * Element sizes along a line: {@code first} at its start and {@code last} at its end, and from each end inward every
 * size {@code growth} times the one before. Those from the start stop growing at {@code largest}.
 *
 * <p>The smallest elements are laid first, and one in the middle takes what is left. So as a line grows, a new element
 * is born as a sliver that changes almost nothing, and the results stay smooth where an element count changes.
 */
record Grading(double first, double last, double growth, double largest) {

    /** A remainder below this part of a full element joins its neighbour, to keep the matrix well conditioned. */
    private static final double SLIVER = 0.03;

    /** Sizes that grow from both ends, without limit. */
    static Grading between(double first, double last, double growth) {
        return new Grading(first, last, growth, Double.POSITIVE_INFINITY);
    }

    /** Sizes that only grow from the start. */
    static Grading from(double first, double growth, double largest) {
        return new Grading(first, Double.POSITIVE_INFINITY, growth, largest);
    }

    /** The nodes from 0 to {@code length}. */
    double[] stations(double length) {
        return stationsAfter(0, length);
    }

    /** The nodes from 0 to {@code length}, with one interval of {@code lead} before the graded ones. */
    double[] stationsAfter(double lead, double length) {
        DoubleStream.Builder stations = DoubleStream.builder().add(0).add(length);
        double low = lead;
        double high = length;
        double fromStart = Math.min(first, largest);
        double fromEnd = last;
        if (lead > 0 && lead + SLIVER * Math.min(fromStart, fromEnd) < length) {
            stations.add(lead);
        }
        while (high - low > (1 + SLIVER) * Math.min(fromStart, fromEnd)) {
            if (fromStart <= fromEnd) {
                low += fromStart;
                stations.add(low);
                fromStart = Math.min(fromStart * growth, largest);
            } else {
                high -= fromEnd;
                stations.add(high);
                fromEnd *= growth;
            }
        }
        return stations.build().sorted().toArray();
    }
}
