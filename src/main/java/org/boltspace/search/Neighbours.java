package org.boltspace.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The designs that differ from one by a few levels of its discrete variables. */
record Neighbours(Encoding encoding) {
    /** How many levels of one variable are tried in exchange for one level of another. */
    private static final int FARTHEST_EXCHANGE = 3;

    /** One variable a level up or down, or at any other of its unordered labels. */
    List<double[]> adjacent(double[] genes, Merit merit) {
        List<double[]> adjacent = new ArrayList<>();
        for (int variable : free(merit)) {
            adjacent.addAll(shifted(genes, variable, 1));
        }
        return adjacent;
    }

    /** Two variables changed at once, nearest first: along a requirement, one must give what the other takes. */
    List<double[]> exchanges(double[] genes, Merit merit) {
        List<double[]> exchanges = new ArrayList<>();
        int[] free = free(merit);
        for (int distance = 1; distance <= FARTHEST_EXCHANGE; distance++) {
            for (int first : free) {
                for (double[] step : shifted(genes, first, 1)) {
                    for (int second : free) {
                        if (distance == 1 ? second > first : second != first) {
                            exchanges.addAll(shifted(step, second, distance));
                        }
                    }
                }
            }
        }
        return exchanges;
    }

    private int[] free(Merit merit) {
        return Arrays.stream(encoding.discrete()).filter(merit::frees).toArray();
    }

    /** Unordered labels are all one level apart. */
    private List<double[]> shifted(double[] genes, int variable, int distance) {
        int level = encoding.level(variable, genes[variable]);
        boolean ordered = encoding.isOrdered(variable);
        int last = encoding.levels(variable) - 1;
        List<double[]> shifted = new ArrayList<>();
        for (int other = ordered ? level - distance : 0; other <= (ordered ? level + distance : last); other++) {
            int apart = ordered ? Math.abs(other - level) : Math.min(1, Math.abs(other - level));
            if (apart == distance && other >= 0 && other <= last) {
                double[] copy = genes.clone();
                copy[variable] = encoding.gene(variable, other);
                shifted.add(copy);
            }
        }
        return shifted;
    }
}
