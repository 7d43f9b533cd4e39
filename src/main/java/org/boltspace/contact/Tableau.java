package org.boltspace.contact;

import java.util.Arrays;

/**
 * The contact problem of a sector, solved for one set of open nodes.
 *
 * <p>Each faying node has a gap and a contact force, neither negative and one of them zero: a linear complementarity
 * problem. The matrix starts as the condensed stiffness, which gives the forces when every node is closed. Opening a
 * node exchanges its force for its gap by a symmetric sweep, and closing it sweeps back. The matrix is positive
 * definite, so the problem has exactly one solution.
 */
final class Tableau {

    private static final int SHIFT = Border.SHIFT.ordinal();
    private static final int BOLT_MISFIT = Border.BOLT_MISFIT.ordinal();
    private static final int WASHER_MISFIT = Border.WASHER_MISFIT.ordinal();
    private static final int LOAD = Border.LOAD.ordinal();

    /** A search switches each node about once. This many times means that rounding has sent it in circles. */
    private static final int MOST_SWITCHES_PER_NODE = 50;

    /** Taking the worst node first is quick, but only taking the lowest is sure to end (Murty's rule). */
    private static final int GREEDY_SWITCHES_PER_NODE = 3;

    /** A lower triangle: the border, then the nodes. */
    private final double[][] rows;

    private final boolean[] open;
    private final double[] column;
    private int switches;

    /** Takes over the first rows of a condensed stiffness matrix. Every node is closed. */
    Tableau(double[][] stiffness, int nodes) {
        rows = Arrays.copyOf(stiffness, Border.COUNT + nodes);
        open = new boolean[nodes];
        column = new double[rows.length];
    }

    Tableau copy() {
        Tableau copy = new Tableau(rows, open.length);
        for (int i = 0; i < rows.length; i++) {
            copy.rows[i] = rows[i].clone();
        }
        System.arraycopy(open, 0, copy.open, 0, open.length);
        return copy;
    }

    int nodes() {
        return open.length;
    }

    boolean isOpen(int node) {
        return open[node];
    }

    /** An open node's gap, or a closed node's contact force, at no load. */
    double seated(int node, Seating seating) {
        double[] row = rows[Border.COUNT + node];
        double value = row[SHIFT] * seating.shift()
                + row[BOLT_MISFIT] * seating.boltMisfit()
                + row[WASHER_MISFIT] * seating.washerMisfit();
        return open[node] ? -value : value;
    }

    /** What a unit load on the half pitch adds to {@link #seated(int, Seating)}. */
    double rate(int node) {
        double value = rows[Border.COUNT + node][LOAD];
        return open[node] ? -value : value;
    }

    /** A border row's answer at no load. */
    double seated(Border border, Seating seating) {
        int row = border.ordinal();
        return entry(row, SHIFT) * seating.shift()
                + entry(row, BOLT_MISFIT) * seating.boltMisfit()
                + entry(row, WASHER_MISFIT) * seating.washerMisfit();
    }

    double rate(Border border) {
        return entry(border.ordinal(), LOAD);
    }

    /** Switches nodes until none is in tension and none penetrates, under this load on the half pitch. */
    void settle(Seating seating, double load) {
        for (int step = 0; ; step++) {
            boolean greedy = step < GREEDY_SWITCHES_PER_NODE * open.length;
            int worst = -1;
            double worstEnergy = 0;
            for (int node = 0; node < open.length && (greedy || worst < 0); node++) {
                double value = seated(node, seating) + rate(node) * load;
                if (value < 0) {
                    double energy = value * value / Math.abs(entry(Border.COUNT + node, Border.COUNT + node));
                    if (energy > worstEnergy) {
                        worst = node;
                        worstEnergy = energy;
                    }
                }
            }
            if (worst < 0) {
                return;
            }
            toggle(worst);
        }
    }

    /**
     * Opens a closed node, or closes an open one.
     *
     * @throws ContactException if this tableau has been switched more often than any solution needs
     */
    void toggle(int node) {
        if (++switches > MOST_SWITCHES_PER_NODE * open.length) {
            throw new ContactException("the contact on the faying surface does not settle for these proportions");
        }
        int pivot = Border.COUNT + node;
        System.arraycopy(rows[pivot], 0, column, 0, pivot);
        for (int i = pivot; i < rows.length; i++) {
            column[i] = rows[i][pivot];
        }
        double inverse = 1 / column[pivot];
        for (int i = 0; i < rows.length; i++) {
            Dense.subtract(rows[i], i + 1, column[i] * inverse, column);
        }
        double scale = open[node] ? -inverse : inverse;
        for (int j = 0; j < pivot; j++) {
            rows[pivot][j] = column[j] * scale;
        }
        for (int i = pivot + 1; i < rows.length; i++) {
            rows[i][pivot] = column[i] * scale;
        }
        rows[pivot][pivot] = -inverse;
        open[node] = !open[node];
    }

    /** Its size in memory, near enough. */
    long bytes() {
        return (long) Double.BYTES * rows.length * (rows.length + 9) / 2;
    }

    private double entry(int i, int j) {
        return rows[Math.max(i, j)][Math.min(i, j)];
    }
}
