package org.boltspace.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Linear least squares by Householder QR, X = QR. A column that earlier ones account for is set aside. Rows are folded
 * into R a block at a time, so memory does not grow with their number.
 */
final class LeastSquares {
    /** A column is aliased if less than this share of its length is its own. R's {@code lm} has the same limit. */
    private static final double ALIASED = 1e-7;

    private static final int BLOCK_ROWS = 1024;

    /** R of all the columns, with the response as the last. */
    private final RealMatrix whole;

    private final int[] kept;
    private final RealMatrix inverse;
    private final RealVector projection;

    /** @param row the entries of a row of X, and then its response */
    LeastSquares(int rows, int columns, IntFunction<double[]> row) {
        double[][] triangle = new double[0][];
        for (int start = 0; start < rows; start += BLOCK_ROWS) {
            int added = Math.min(BLOCK_ROWS, rows - start);
            double[][] stack = Arrays.copyOf(triangle, triangle.length + added);
            for (int i = 0; i < added; i++) {
                stack[triangle.length + i] = row.apply(start + i);
            }
            double[][] r = new QRDecomposition(new Array2DRowRealMatrix(stack, false))
                    .getR()
                    .getData();
            triangle = Arrays.copyOf(r, Math.min(r.length, columns + 1));
        }
        whole = new Array2DRowRealMatrix(triangle, false);
        kept = independent(columns);
        RealMatrix r = triangleWith(columns);
        projection = r.getColumnVector(kept.length).getSubVector(0, kept.length);
        RealMatrix square = r.getSubMatrix(0, kept.length - 1, 0, kept.length - 1);
        inverse = new Array2DRowRealMatrix(kept.length, kept.length);
        for (int j = 0; j < kept.length; j++) {
            RealVector unit = new ArrayRealVector(kept.length);
            unit.setEntry(j, 1);
            MatrixUtils.solveUpperTriangularSystem(square, unit);
            inverse.setColumnVector(j, unit);
        }
    }

    /** The columns that were not set aside. All else here is in their order. */
    int[] kept() {
        return kept;
    }

    double[] coefficients() {
        return inverse.operate(projection).toArray();
    }

    /** What a column adds to the fit after those before it. */
    double sequentialSumOfSquares(int column) {
        return projection.getEntry(column) * projection.getEntry(column);
    }

    /** wᵀ(XᵀX)⁻¹w: the variance of a weighted sum of the coefficients, for errors of variance 1. */
    double variance(double[] weights) {
        double sum = 0;
        for (double part : inverse.preMultiply(weights)) {
            sum += part * part;
        }
        return sum;
    }

    /** The kept columns that make up one that was set aside; none if it is zero throughout. */
    int[] partners(int column) {
        RealVector target = whole.getColumnVector(column);
        double[] dots = IntStream.of(kept)
                .mapToDouble(c -> whole.getColumnVector(c).dotProduct(target))
                .toArray();
        double[] weights = inverse.operate(inverse.preMultiply(dots));
        return IntStream.range(0, kept.length)
                .filter(i ->
                        Math.abs(weights[i]) * whole.getColumnVector(kept[i]).getNorm()
                                > Math.sqrt(ALIASED) * target.getNorm())
                .toArray();
    }

    /** Gram-Schmidt, twice over for each column, since once leaves more rounding than the limit allows. */
    private int[] independent(int columns) {
        List<RealVector> basis = new ArrayList<>();
        IntStream.Builder found = IntStream.builder();
        // A column may be nothing but rounding; the first, the constant, shows what a real one measures.
        double rounding = ALIASED * ALIASED * whole.getColumnVector(0).getNorm();
        for (int c = 0; c < columns; c++) {
            RealVector own = whole.getColumnVector(c);
            double length = own.getNorm();
            for (int pass = 0; pass < 2; pass++) {
                for (RealVector direction : basis) {
                    own.combineToSelf(1, -own.dotProduct(direction), direction);
                }
            }
            if (own.getNorm() > Math.max(ALIASED * length, rounding)) {
                basis.add(own.unitVector());
                found.add(c);
            }
        }
        return found.build().toArray();
    }

    private RealMatrix triangleWith(int response) {
        int[] columns =
                IntStream.concat(IntStream.of(kept), IntStream.of(response)).toArray();
        int[] rows = IntStream.range(0, whole.getRowDimension()).toArray();
        return new QRDecomposition(whole.getSubMatrix(rows, columns)).getR();
    }
}
