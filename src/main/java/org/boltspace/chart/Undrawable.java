package org.boltspace.chart;

/** The results hold nothing for a chart to show. The user hears of it only if they asked for that chart. */
final class Undrawable extends RuntimeException {
    /** The reason starts in lower case, and is followed by a remedy. */
    Undrawable(String reason) {
        super(reason);
    }
}
