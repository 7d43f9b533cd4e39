package org.boltspace.contact;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the order in which a graph's vertices are eliminated, and gathers them into a tree of fronts. A vertex is a
 * group of equations that go together.
 */
final class Elimination {

    /** Moving one entry of a child into its parent takes about as long as this many multiply-adds. */
    private static final double COPY_COST = 8;

    /** Vertices that are eliminated together, the vertices they are then coupled to, and what must go before. */
    static final class Branch {
        final List<Integer> pivots = new ArrayList<>();
        final List<Branch> children = new ArrayList<>();
        final int[] boundary;
        private final int boundaryWeight;
        private int pivotWeight;

        private Branch(int[] boundary, int boundaryWeight) {
            this.boundary = boundary;
            this.boundaryWeight = boundaryWeight;
        }

        /** Takes a child's pivots over where working on its zeros costs less than copying its result. */
        private void adopt(Branch child) {
            double own = child.boundaryWeight;
            double here = boundaryWeight + pivotWeight;
            if (child.pivotWeight * (here * here - own * own) < COPY_COST * own * own) {
                pivots.addAll(child.pivots);
                pivotWeight += child.pivotWeight;
                children.addAll(child.children);
            } else {
                children.add(child);
            }
        }
    }

    private final int[] weights;
    private final int kept;
    private final long[][] neighbours;

    /** The first {@code kept} vertices are not eliminated. A weight is a number of equations. */
    Elimination(int[] weights, int kept) {
        this.weights = weights;
        this.kept = kept;
        neighbours = new long[weights.length][(weights.length + Long.SIZE - 1) / Long.SIZE];
    }

    /** Couples all of these vertices to one another. */
    void couple(int[] vertices) {
        for (int a : vertices) {
            for (int b : vertices) {
                neighbours[a][b >> 6] |= 1L << b;
            }
        }
    }

    /** The root, which has no pivots of its own and all the kept vertices for its boundary. */
    Branch tree() {
        int count = weights.length;
        double[] score = new double[count];
        for (int v = kept; v < count; v++) {
            score[v] = score(v);
        }
        List<Branch> open = new ArrayList<>();
        for (int step = kept; step < count; step++) {
            int pivot = kept;
            for (int v = kept; v < count; v++) {
                if (score[v] < score[pivot]) {
                    pivot = v;
                }
            }
            score[pivot] = Double.POSITIVE_INFINITY;
            long[] clique = neighbours[pivot];
            clique[pivot >> 6] &= ~(1L << pivot);
            int[] boundary = members(clique);
            for (int v : boundary) {
                for (int w = 0; w < clique.length; w++) {
                    neighbours[v][w] |= clique[w];
                }
                neighbours[v][pivot >> 6] &= ~(1L << pivot);
            }
            for (int v = kept; v < count; v++) {
                if (score[v] < Double.POSITIVE_INFINITY && (clique[v >> 6] >> v & 1) != 0) score[v] = score(v);
            }
            Branch branch = new Branch(boundary, weight(clique));
            branch.pivots.add(pivot);
            branch.pivotWeight = weights[pivot];
            for (int i = open.size() - 1; i >= 0; i--) {
                if (java.util.Arrays.binarySearch(open.get(i).boundary, pivot) >= 0) {
                    branch.adopt(open.remove(i));
                }
            }
            open.add(branch);
        }
        Branch root = new Branch(java.util.stream.IntStream.range(0, kept).toArray(), 0);
        root.children.addAll(open);
        return root;
    }

    private double score(int v) {
        return weight(neighbours[v]) - weights[v];
    }

    private int weight(long[] set) {
        int sum = 0;
        for (int w = 0; w < set.length; w++) {
            for (long bits = set[w]; bits != 0; bits &= bits - 1) {
                sum += weights[w * Long.SIZE + Long.numberOfTrailingZeros(bits)];
            }
        }
        return sum;
    }

    private static int[] members(long[] set) {
        int count = 0;
        for (long word : set) {
            count += Long.bitCount(word);
        }
        int[] members = new int[count];
        count = 0;
        for (int w = 0; w < set.length; w++) {
            for (long bits = set[w]; bits != 0; bits &= bits - 1) {
                members[count++] = w * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return members;
    }
}
