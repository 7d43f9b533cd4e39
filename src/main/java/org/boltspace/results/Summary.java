package org.boltspace.results;

import java.util.List;
import org.boltspace.space.Problem;

/**
 * The contents of {@code summary.json}.
 *
 * @param inputs every value that the study used, defaults included
 */
public record Summary(Origin origin, Problem problem, List<Input> inputs, Counts counts, Findings findings) {
    /**
     * Where the results came from.
     *
     * @param method a study's method, or {@code fit} for a user's table, or {@code check} for one design
     * @param model {@code handbook}, {@code contact}, {@code formula} or, for a user's table, {@code data}
     */
    public record Origin(String title, String method, String model, long seed, String version) {}

    /**
     * One key of the study.
     *
     * @param value as written, or as the default works out
     */
    public record Input(String key, String value, boolean isDefault) {}

    /**
     * How far the run got.
     *
     * @param complete false while the run goes on, or if it was cut short; there are then no findings yet
     * @param planned the number of designs intended, or a search's budget
     * @param designs the rows of {@code designs.csv}
     * @param seconds spent on the run, over all its sittings
     */
    public record Counts(boolean complete, long planned, long designs, long feasible, long failed, double seconds) {}
}
