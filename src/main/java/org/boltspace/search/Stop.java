package org.boltspace.search;

/** What ended a search. */
public enum Stop {
    /** Every evaluation allowed was spent. */
    BUDGET,
    /** The time limit passed. */
    TIME,
    /** Further work found nothing better. */
    NO_PROGRESS,
    /** Every design of the space was evaluated, so the result is exact. */
    EXHAUSTED
}
