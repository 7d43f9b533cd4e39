package org.boltspace.handbook;

/** What a joint can take beside what is asked of it, at the bolt where the two are closest. */
record Margin(double capacity, double demand, BoltShare bolt) {
    /** Infinite where nothing is asked. */
    double safety() {
        return safety(capacity, demand);
    }

    static double safety(double capacity, double demand) {
        return demand > 0 ? Math.max(0, capacity) / demand : Double.POSITIVE_INFINITY;
    }
}
