package org.boltspace.contact;

import java.util.ArrayList;
import java.util.List;

/** Vertices that are eliminated together, the vertices they are then coupled to, and what must go before. */
final class Branch {

    /** Moving one entry of a child into its parent takes about as long as this many multiply-adds. */
    private static final double COPY_COST = 16;

    final List<Integer> pivots = new ArrayList<>();
    final List<Branch> children = new ArrayList<>();
    final int[] boundary;
    private final int boundaryWeight;
    private int pivotWeight;

    private Branch(int pivot, int weight, int[] boundary, int boundaryWeight) {
        this.boundary = boundary;
        this.boundaryWeight = boundaryWeight;
        pivots.add(pivot);
        pivotWeight = weight;
    }

    /** Eliminates a connected graph with these weights, always the vertex of least fill, and returns the root. */
    static Branch tree(FillGraph graph, int[] weights) {
        List<Branch> open = new ArrayList<>();
        for (int step = 0; step < weights.length; step++) {
            int pivot = graph.cheapest();
            Branch branch = new Branch(pivot, weights[pivot], graph.eliminate(pivot), graph.degree(pivot));
            for (int i = open.size() - 1; i >= 0; i--) {
                if (graph.joins(open.get(i).pivots.get(0), pivot)) {
                    branch.adopt(open.remove(i));
                }
            }
            open.add(branch);
        }
        return open.get(0);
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
