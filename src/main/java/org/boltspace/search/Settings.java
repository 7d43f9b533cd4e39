package org.boltspace.search;

import java.util.OptionalInt;
import java.util.function.BooleanSupplier;

/**
 * All that a user may say about a search.
 *
 * @param evaluations the most designs to evaluate, at least 1
 * @param population the size of the main population; if empty, it follows from the problem and grows at each restart
 * @param timeIsUp asked before every batch but the first
 */
public record Settings(long evaluations, OptionalInt population, long seed, BooleanSupplier timeIsUp) {
    /** Enough for several fresh starts on ten variables; easier problems stop early by themselves. */
    public static final int DEFAULT_EVALUATIONS = 50_000;

    public Settings {
        if (evaluations < 1) {
            throw new IllegalArgumentException("A search needs at least one evaluation, not " + evaluations);
        }
    }

    /** A budget and a seed, with no time limit. */
    public static Settings of(long evaluations, long seed) {
        return new Settings(evaluations, OptionalInt.empty(), seed, () -> false);
    }
}
