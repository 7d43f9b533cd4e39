package org.boltspace.surface;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** For y = b₀ + bᵀx + xᵀBx, the stationary point x = −B⁻¹b / 2 and the eigenvalues of B. */
final class CanonicalAnalysis {
    /** A curvature under this share of the largest makes a ridge, along which the point is poorly fixed. */
    private static final double RIDGE = 0.1;

    /** A curvature under this share of the largest is no curvature. */
    private static final double FLAT = 1e-9;

    private CanonicalAnalysis() {}

    /** Null unless the polynomial is a quadratic in numbers alone, apart from blocks. */
    static @Nullable Stationary of(Polynomial polynomial) {
        List<Factor> all = polynomial.factors();
        List<Factor> factors =
                all.stream().filter(f -> f.kind() == Factor.Kind.NUMBER).toList();
        if (all.stream().anyMatch(f -> f.kind() == Factor.Kind.LABEL)
                || polynomial.terms().stream()
                                .mapToInt(term -> term.length)
                                .max()
                                .orElse(0)
                        != 2) {
            return null;
        }
        RealVector slope = new ArrayRealVector(factors.size());
        RealMatrix curvature = MatrixUtils.createRealMatrix(factors.size(), factors.size());
        for (int t = 1; t < polynomial.terms().size(); t++) {
            int[] term = Arrays.stream(polynomial.terms().get(t))
                    .map(f -> factors.indexOf(all.get(f)))
                    .toArray();
            double coefficient = polynomial.coefficients()[t];
            if (term.length == 2) {
                curvature.addToEntry(term[0], term[1], coefficient / 2);
                curvature.addToEntry(term[1], term[0], coefficient / 2);
            } else if (term[0] >= 0) {
                slope.setEntry(term[0], coefficient);
            }
        }
        double scale = curvature.getNorm();
        return scale == 0 ? null : analyse(factors, slope.mapDivide(scale), curvature.scalarMultiply(1 / scale), scale);
    }

    private static Stationary analyse(List<Factor> factors, RealVector slope, RealMatrix curvature, double scale) {
        EigenDecomposition eigen = new EigenDecomposition(curvature);
        double[] values = eigen.getRealEigenvalues();
        double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        double smallest = Arrays.stream(values).map(Math::abs).min().orElseThrow();
        Map<String, Double> coded = new LinkedHashMap<>();
        Map<String, Double> natural = new LinkedHashMap<>();
        boolean inside = false;
        if (smallest > FLAT * largest) {
            RealVector point = eigen.getSolver().solve(slope).mapMultiply(-0.5);
            inside = point.getLInfNorm() <= 1 + FLAT;
            for (int f = 0; f < factors.size(); f++) {
                coded.put(factors.get(f).name(), point.getEntry(f) + 0.0);
                natural.put(factors.get(f).name(), factors.get(f).natural(point.getEntry(f)));
            }
        }
        String kind = Stationary.SADDLE;
        if (smallest < RIDGE * largest) {
            kind = Stationary.RIDGE;
        } else if (values[0] < 0) {
            kind = Stationary.MAXIMUM;
        } else if (values[values.length - 1] > 0) {
            kind = Stationary.MINIMUM;
        }
        double[] eigenvalues = Arrays.stream(values)
                .map(v -> Math.abs(v) > FLAT * largest ? v * scale : 0)
                .toArray();
        return new Stationary(kind, inside, coded, natural, eigenvalues);
    }
}
