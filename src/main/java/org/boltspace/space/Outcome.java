package org.boltspace.space;

import java.io.Serializable;

/**
 * What a model says of one design.
 *
 * @param responses one a response of the {@link Problem}, in its unit; empty if the design failed. Never NaN. A safety
 *     is positive infinity where nothing loads it
 * @param margins one a requirement: how far its two sides are apart, in the requirement's unit, negative when it is
 *     missed; never NaN, but may be infinite. Empty if the design failed, or was read back from a table
 * @param note why the design failed or which requirements it misses; else empty
 * @param cautions one bit for each of the model's warnings that applies to this design
 */
public record Outcome(Status status, double[] responses, double[] margins, String note, long cautions)
        implements Serializable {
    private static final double[] NONE = {};

    public static Outcome failed(String reason) {
        return new Outcome(Status.FAILED, NONE, NONE, reason, 0);
    }

    public boolean isFailed() {
        return status == Status.FAILED;
    }

    public boolean isFeasible() {
        return status == Status.OK;
    }
}
