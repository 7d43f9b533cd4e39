package org.boltspace.surface;

import java.util.List;

/**
 * A polynomial in coded factors.
 *
 * @param terms for each term, the factors that it multiplies, in rising order: {@code [0, 0]} is the first squared
 * @param coefficients one a term
 */
public record Polynomial(List<Factor> factors, List<int[]> terms, double[] coefficients) {
    /** The value at a design. */
    public double predict(double[] design) {
        return at(code(factors, design));
    }

    double at(double[] coded) {
        double sum = 0;
        for (int t = 0; t < coefficients.length; t++) {
            sum += coefficients[t] * product(terms.get(t), coded);
        }
        return sum;
    }

    static double[] code(List<Factor> factors, double[] design) {
        double[] coded = new double[factors.size()];
        for (int f = 0; f < coded.length; f++) {
            coded[f] = factors.get(f).coded(design);
        }
        return coded;
    }

    static double product(int[] term, double[] coded) {
        double product = 1;
        for (int factor : term) {
            product *= coded[factor];
        }
        return product;
    }
}
