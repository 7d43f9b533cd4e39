package org.boltspace.contact;

import java.util.Arrays;

/**
 * A symmetric matrix as the rows of its lower triangle, with Gaussian elimination from the last row up. It can be used
 * again at any size.
 *
 * <p>Every inner loop runs from zero over separate arrays with one index, which is the form that the JIT compiler turns
 * into vector instructions. No sum is reordered by that, so the bits are the same whether or not it does. Two rows by
 * three pivots is the largest loop body that it still takes on.
 */
final class Dense {

    private static final int PIVOTS = 3;

    /** An even row and the odd one after it have one length, so that one loop can serve both. */
    private double[][] rows = new double[0][];

    private double[] inverse = new double[0];
    private int size;

    /** The pivots that act on the pair of rows in hand, and their factors for each. */
    private int[] acting = new int[0];

    private double[] onEven = new double[0];
    private double[] onOdd = new double[0];

    /** Makes this a matrix of zeros, and returns its rows. There may be more of them than asked for. */
    double[][] clear(int newSize) {
        size = newSize;
        int wanted = size + size % 2;
        int had = rows.length;
        if (wanted > had) {
            rows = Arrays.copyOf(rows, wanted);
            inverse = new double[wanted];
            acting = new int[wanted + PIVOTS];
            onEven = new double[acting.length];
            onOdd = new double[acting.length];
        }
        for (int i = 0; i < wanted; i++) {
            if (i < had) {
                Arrays.fill(rows[i], 0);
            } else {
                rows[i] = new double[(i | 1) + 1];
            }
        }
        return rows;
    }

    double[][] rows() {
        return rows;
    }

    /**
     * Eliminates the rows from {@code boundary} on, and leaves the Schur complement in those before.
     *
     * @throws ContactException if a pivot is not positive
     */
    void eliminate(int boundary) {
        for (int even = (size - 1) & ~1; even >= 0; even -= 2) {
            int odd = even + 1;
            int count = gather(even, Math.max(odd + 1, boundary));
            for (int k = 0; k < count; k += PIVOTS) {
                subtractPivots(rows[even], rows[odd], odd + 1, k);
            }
            if (odd >= boundary && odd < size) {
                invert(odd);
                subtract(rows[even], odd, rows[odd][even] * inverse[odd], rows[odd]);
            }
            if (even >= boundary) {
                invert(even);
            }
        }
    }

    /** Subtracts a multiple of {@code other} from the start of {@code row}. */
    static void subtract(double[] row, int length, double factor, double[] other) {
        for (int j = 0; j < length; j++) {
            row[j] -= factor * other[j];
        }
    }

    /** Lists the pivots that are coupled to a pair of rows, and fills the last three up with ones that do nothing. */
    private int gather(int even, int firstPivot) {
        int count = 0;
        for (int p = firstPivot; p < size; p++) {
            double first = rows[p][even];
            double second = rows[p][even + 1];
            if (first != 0 || second != 0) {
                acting[count] = p;
                onEven[count] = first * inverse[p];
                onOdd[count++] = second * inverse[p];
            }
        }
        while (count % PIVOTS != 0) {
            acting[count] = acting[0];
            onEven[count] = 0;
            onOdd[count++] = 0;
        }
        return count;
    }

    private void subtractPivots(double[] even, double[] odd, int length, int k) {
        double[] a = rows[acting[k]];
        double[] b = rows[acting[k + 1]];
        double[] c = rows[acting[k + 2]];
        double evenA = onEven[k];
        double evenB = onEven[k + 1];
        double evenC = onEven[k + 2];
        double oddA = onOdd[k];
        double oddB = onOdd[k + 1];
        double oddC = onOdd[k + 2];
        for (int j = 0; j < length; j++) {
            double x = a[j], y = b[j], z = c[j];
            even[j] = even[j] - evenA * x - evenB * y - evenC * z;
            odd[j] = odd[j] - oddA * x - oddB * y - oddC * z;
        }
    }

    private void invert(int pivot) {
        if (!(rows[pivot][pivot] > 0)) {
            throw new ContactException("the contact model's stiffness matrix is singular for these proportions");
        }
        inverse[pivot] = 1 / rows[pivot][pivot];
    }
}
