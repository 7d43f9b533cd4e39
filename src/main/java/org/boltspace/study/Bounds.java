package org.boltspace.study;

/** The values that a key may take. Each is written so that NaN fails too. */
enum Bounds {
    FINITE("must be a finite number", -Double.MAX_VALUE, Double.MAX_VALUE),
    POSITIVE("must be above 0", Double.MIN_NORMAL, Double.MAX_VALUE),
    NOT_NEGATIVE("must be 0 or more", 0, Double.MAX_VALUE),
    SHARE("must be from 0 to below 100%, written as \"20%\" or 0.2", 0, Math.nextDown(1.0)),
    UTILISATION("must be above 0 and at most 100%, written as \"90%\" or 0.9", Double.MIN_NORMAL, 1),
    FRICTION("must be from 0 to 1.5", 0, 1.5),
    NUT_FACTOR("must be above 0 and at most 1", Double.MIN_NORMAL, 1),
    POISSON("must be from 0 to 0.49", 0, 0.49),
    LOAD_RATIO("must be from -1 to 1: give the greater end of the cycle as the load", -1, 1),
    ONE_OR_MORE("must be 1 or more", 1, Double.MAX_VALUE),
    PAPER("must be from 40 mm to 600 mm", 0.04, 0.6),
    GRID_COUNT("must be a whole number from 1 to 100", 1, 100),
    BOLT_COUNT("must be a whole number from 1 to 100000", 1, 100_000),
    RUN_COUNT("must be a whole number from 1 to 1000000000", 1, 1e9),
    SEED("must be a whole number of at most 15 digits", -1e15, 1e15);

    /** A count that comes from an expression may be this far from whole. */
    private static final double ROUNDING = 1e-9;

    private final String demand;
    private final double least;
    private final double most;
    private final boolean whole;

    Bounds(String demand, double least, double most) {
        this.demand = demand;
        this.least = least;
        this.most = most;
        this.whole = demand.contains("whole number");
    }

    /** Completes a sentence that begins with the key. */
    String demand() {
        return demand;
    }

    boolean isCount() {
        return whole;
    }

    boolean allow(double value) {
        return value >= least && value <= most && (!whole || Math.abs(value - Math.rint(value)) <= ROUNDING);
    }
}
