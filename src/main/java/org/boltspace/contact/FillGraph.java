package org.boltspace.contact;

/**
 * Which groups of equations are coupled, as elimination goes on. For each vertex it keeps the fill: how many new
 * entries of the matrix its elimination would make. That is updated edge by edge (Wing and Huang), never counted anew.
 */
final class FillGraph {

    private final int[] weights;

    /** Sets of bits. No vertex is its own neighbour. */
    private final long[][] neighbours;

    /** The weight of each vertex's neighbours. */
    private final int[] degree;

    private final int[] fill;

    /** A weight is a number of equations. */
    FillGraph(int[] weights) {
        this.weights = weights;
        neighbours = new long[weights.length][(weights.length + Long.SIZE - 1) / Long.SIZE];
        degree = new int[weights.length];
        fill = new int[weights.length];
    }

    /** Couples all of these vertices to one another. */
    void couple(int[] vertices) {
        for (int i = 1; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                if (vertices[i] != vertices[j] && !joins(vertices[i], vertices[j])) {
                    join(vertices[i], vertices[j]);
                }
            }
        }
    }

    /** Whether b is a neighbour of a, or was one when a was eliminated. */
    boolean joins(int a, int b) {
        return (neighbours[a][b / Long.SIZE] & (1L << b)) != 0;
    }

    int degree(int vertex) {
        return degree[vertex];
    }

    /** The remaining vertex with the least fill. */
    int cheapest() {
        int cheapest = 0;
        int least = Integer.MAX_VALUE;
        for (int v = 0; v < fill.length; v++) {
            if (fill[v] < least) {
                cheapest = v;
                least = fill[v];
            }
        }
        return cheapest;
    }

    /** Takes a vertex out and couples its neighbours, which are returned. */
    int[] eliminate(int pivot) {
        int[] clique = members(neighbours[pivot]);
        if (fill[pivot] > 0) {
            couple(clique);
        }
        for (int v : clique) {
            int strangers = degree[v] + weights[v] - (degree[pivot] + weights[pivot]);
            fill[v] -= weights[pivot] * strangers;
            degree[v] -= weights[pivot];
            neighbours[v][pivot / Long.SIZE] &= ~(1L << pivot);
        }
        fill[pivot] = Integer.MAX_VALUE;
        return clique;
    }

    private void join(int a, int b) {
        long[] ofA = neighbours[a];
        long[] ofB = neighbours[b];
        int entries = weights[a] * weights[b];
        int common = 0;
        for (int word = 0; word < ofA.length; word++) {
            for (long bits = ofA[word] & ofB[word]; bits != 0; bits &= bits - 1) {
                int v = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                common += weights[v];
                fill[v] -= entries;
            }
        }
        fill[a] += weights[b] * (degree[a] - common);
        fill[b] += weights[a] * (degree[b] - common);
        degree[a] += weights[b];
        degree[b] += weights[a];
        ofA[b / Long.SIZE] |= 1L << b;
        ofB[a / Long.SIZE] |= 1L << a;
    }

    private static int[] members(long[] set) {
        int count = 0;
        for (long word : set) {
            count += Long.bitCount(word);
        }
        int[] members = new int[count];
        count = 0;
        for (int word = 0; word < set.length; word++) {
            for (long bits = set[word]; bits != 0; bits &= bits - 1) {
                members[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return members;
    }
}
