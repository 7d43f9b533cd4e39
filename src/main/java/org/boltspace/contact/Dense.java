package org.boltspace.contact;

/**
 * Gaussian elimination on the rows of a lower triangle, from the last row up.
 *
 * <p>Every inner loop runs from zero over separate arrays with one index, which is the form that the JIT compiler turns
 * into vector instructions. No sum is reordered by that, so the bits are the same whether or not it does.
 */
final class Dense {

    private Dense() {}

    /**
     * Eliminates the rows from {@code boundary} to {@code size}, and leaves the Schur complement in those before.
     *
     * @throws ContactException if a pivot is not positive
     */
    static void eliminate(double[][] rows, int size, int boundary) {
        double[] inverse = new double[size];
        int[] acting = new int[size - boundary + 3];
        double[] factors = new double[acting.length];
        for (int i = size - 1; i >= 0; i--) {
            int count = 0;
            for (int p = Math.max(i + 1, boundary); p < size; p++) {
                double entry = rows[p][i];
                if (entry != 0) {
                    acting[count] = p;
                    factors[count++] = entry * inverse[p];
                }
            }
            while (count % 4 != 0) {
                acting[count] = acting[0];
                factors[count++] = 0;
            }
            double[] row = rows[i];
            for (int k = 0; k < count; k += 4) {
                subtract(
                        row,
                        i + 1,
                        factors,
                        k,
                        rows[acting[k]],
                        rows[acting[k + 1]],
                        rows[acting[k + 2]],
                        rows[acting[k + 3]]);
            }
            if (i >= boundary) {
                if (!(row[i] > 0)) {
                    throw new ContactException(
                            "the contact model's stiffness matrix is singular for these proportions");
                }
                inverse[i] = 1 / row[i];
            }
        }
    }

    private static void subtract(
            double[] row, int length, double[] factors, int k, double[] a, double[] b, double[] c, double[] d) {
        double fa = factors[k];
        double fb = factors[k + 1];
        double fc = factors[k + 2];
        double fd = factors[k + 3];
        for (int j = 0; j < length; j++) {
            row[j] -= fa * a[j] + fb * b[j] + (fc * c[j] + fd * d[j]);
        }
    }

    /** Subtracts a multiple of {@code other} from the start of {@code row}. */
    static void subtract(double[] row, int length, double factor, double[] other) {
        for (int j = 0; j < length; j++) {
            row[j] -= factor * other[j];
        }
    }
}
