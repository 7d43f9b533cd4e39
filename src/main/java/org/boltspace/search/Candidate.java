package org.boltspace.search;

import java.util.Arrays;

/**
 * An evaluated design as the search sees it. The natural order is constrained: feasible designs by their costs, then
 * the others by their violation, then those that failed.
 *
 * @param costs the objectives, signed so that less is better; empty if the design failed
 * @param margins one a requirement, negative when it is missed; empty if the design failed
 * @param violation the scaled sum of what is missed: 0 if the design is feasible, infinite only if it failed
 * @param failure why it failed, where that is known; else empty
 */
record Candidate(double[] genes, double[] costs, double[] margins, double violation, String failure)
        implements Comparable<Candidate> {
    private static final double[] NONE = {};

    /** Stands in until there is a candidate: any that did not fail is better. */
    static final Candidate NOTHING = failed(NONE, "");

    /** A design that failed, or of which nothing is known. */
    static Candidate failed(double[] genes, String failure) {
        return new Candidate(genes, NONE, NONE, Double.POSITIVE_INFINITY, failure);
    }

    boolean isFeasible() {
        return violation == 0;
    }

    boolean isFailed() {
        return violation == Double.POSITIVE_INFINITY;
    }

    /** A copy of the genes with one changed. */
    double[] with(int variable, double gene) {
        double[] changed = genes.clone();
        changed[variable] = gene;
        return changed;
    }

    @Override
    public int compareTo(Candidate other) {
        int order = Double.compare(violation, other.violation);
        return order != 0 ? order : Arrays.compare(costs, other.costs);
    }
}
