package org.boltspace.search;

import java.util.Comparator;

/** An order of candidates, best first: the feasible by one cost, then the others by their violation. */
interface Merit extends Comparator<Candidate> {
    /** Of a candidate that did not fail. */
    double cost(Candidate candidate);

    /** Whether a variable may be changed. */
    default boolean frees(int variable) {
        return true;
    }

    default boolean prefers(Candidate one, Candidate other) {
        return compare(one, other) < 0;
    }

    /** The objectives, in their order, break a tie. */
    @Override
    default int compare(Candidate one, Candidate other) {
        int order = one.isFeasible() && other.isFeasible() ? Double.compare(cost(one), cost(other)) : 0;
        return order != 0 ? order : one.compareTo(other);
    }
}
