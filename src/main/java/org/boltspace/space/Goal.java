package org.boltspace.space;

import java.util.List;

/** What is wanted of a design. Either list may be empty. */
public record Goal(List<Objective> objectives, List<Requirement> requirements) {
    public static final Goal NONE = new Goal(List.of(), List.of());

    /**
     * A response to minimise or maximise.
     *
     * @param response its index among the responses of the {@link Problem}
     */
    public record Objective(int response, boolean maximise) {
        /** The objective of a design that did not fail, signed so that less is better. */
        public double cost(Outcome outcome) {
            double value = outcome.responses()[response];
            return maximise ? -value : value;
        }
    }

    /**
     * An inequality that a design must meet.
     *
     * @param text as the user wrote it: {@code mass <= 12 kg}
     * @param unit the unit of its {@linkplain Outcome#margins() margin}
     * @param limit the size, in that unit, of the side that is a constant; 0 if neither is
     */
    public record Requirement(String text, String unit, double limit) {}
}
