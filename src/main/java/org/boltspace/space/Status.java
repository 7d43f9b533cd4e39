package org.boltspace.space;

import java.util.Locale;

/** What became of a design. */
public enum Status {
    /** Evaluated, and meets every requirement. */
    OK,
    /** Evaluated, and misses a requirement. */
    INFEASIBLE,
    /** Cannot be built, or a response has no value. It enters no front, fit or colour scale. */
    FAILED;

    /** As {@code designs.csv} spells it. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
