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

    /** This many rows take each pivot in turn, while it is in the nearest cache. */
    private static final int BLOCK = 8;

    /** An even row and the odd one after it have one length, so that one loop can serve both. */
    private double[][] rows = new double[0][];

    private double[] inverse = new double[0];
    private int size;

    /** Makes this a matrix of zeros, and returns its rows. There may be more of them than asked for. */
    double[][] clear(int newSize) {
        size = newSize;
        int wanted = size + size % 2;
        int had = rows.length;
        if (wanted > had) {
            rows = Arrays.copyOf(rows, wanted);
            inverse = new double[wanted];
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
        int plain = boundary & ~1;
        for (int even = (size - 1) & ~1; even >= plain; even -= 2) {
            int odd = even + 1;
            for (int pivot = Math.max(odd + 1, boundary); pivot < size; pivot += PIVOTS) {
                subtractPivots(even, pivot);
            }
            if (odd >= boundary && odd < size) {
                invert(odd);
                subtract(rows[even], odd, rows[odd][even] * inverse[odd], rows[odd]);
            }
            if (even >= boundary) {
                invert(even);
            }
        }
        for (int from = 0; from < plain; from += BLOCK) {
            for (int pivot = boundary; pivot < size; pivot += PIVOTS) {
                for (int pair = from; pair < Math.min(plain, from + BLOCK); pair += 2) {
                    subtractPivots(pair, pivot);
                }
            }
        }
    }

    /** Subtracts a multiple of {@code other} from the start of {@code row}. */
    static void subtract(double[] row, int length, double factor, double[] other) {
        for (int j = 0; j < length; j++) {
            row[j] -= factor * other[j];
        }
    }

    /** Subtracts three pivots from a pair of rows. Where fewer are left, the first stands in with a factor of zero. */
    private void subtractPivots(int pair, int first) {
        double[] a = rows[first];
        double[] b = first + 1 < size ? rows[first + 1] : a;
        double[] c = first + 2 < size ? rows[first + 2] : a;
        double inverseB = first + 1 < size ? inverse[first + 1] : 0;
        double inverseC = first + 2 < size ? inverse[first + 2] : 0;
        double evenA = a[pair] * inverse[first];
        double evenB = b[pair] * inverseB;
        double evenC = c[pair] * inverseC;
        double oddA = a[pair + 1] * inverse[first];
        double oddB = b[pair + 1] * inverseB;
        double oddC = c[pair + 1] * inverseC;
        if (evenA == 0 && evenB == 0 && evenC == 0 && oddA == 0 && oddB == 0 && oddC == 0) {
            return;
        }
        double[] even = rows[pair];
        double[] odd = rows[pair + 1];
        for (int j = 0; j < even.length; j++) {
            double x = a[j];
            double y = b[j];
            double z = c[j];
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
