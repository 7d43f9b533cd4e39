package org.boltspace.search;

import java.util.List;

/** A population with its own rules of breeding and survival. A local search is a population of one. */
interface Island {
    /** The population, which is empty before the first generation. */
    List<Candidate> members();

    /** The genes of the next generation: at least one set, unless the island has settled. */
    List<double[]> breed();

    /** Chooses the survivors, given what became of the genes last bred. */
    void select(List<Candidate> children);

    /** Whether more generations would be wasted. */
    boolean isSettled();
}
