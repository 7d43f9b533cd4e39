package org.boltspace.search;

/** A part of the search that gets a turn in every round. */
interface Task {
    /** Its claim on a round, against those of the other tasks. */
    double weight();

    /** Works until it is over, or the search has made about so many evaluations in all. */
    void work(long limit);

    /** Whether it has stopped making progress. Another task's find may give it work again. */
    boolean isOver();
}
