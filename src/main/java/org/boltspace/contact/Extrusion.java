package org.boltspace.contact;

import static org.boltspace.contact.Quad.CORNERS;
import static org.boltspace.contact.Quad.FUNCTIONS;
import static org.boltspace.contact.Quad.POINTS;

/**
 * The stiffness of eight-node bricks of any height that stand on one quadrilateral.
 *
 * <p>This is the brick with nine incompatible modes of Wilson and Taylor. A right prism is symmetric about its
 * mid-height, so its displacement splits into the mean m and the half difference d of top and bottom, and its energy
 * into three forms that do not depend on the height h. Each incompatible mode enters one form only, and is condensed
 * there once for the whole stack:
 *
 * <pre>
 * 2 U = h stretch(m_x, m_y, 2 d_z / h) + h shear(2 d_x / h, 2 d_y / h, m_z) + h / 3 flexure(d_x, d_y, d_z)
 * </pre>
 *
 * <p>A brick's freedoms are x, y and z of each bottom corner, then of each top corner.
 */
final class Extrusion {

    /** The freedoms of one face. */
    static final int FACE = 3 * CORNERS;

    static final int FREEDOMS = 2 * FACE;

    /** The freedoms of a face and of the two modes in its plane. */
    private static final int WIDTH = 3 * FUNCTIONS;

    private static final int X = 0;
    private static final int Y = 1;
    private static final int Z = 2;

    // Lower triangles.
    private final double[] stretch = new double[WIDTH * WIDTH];
    private final double[] shear = new double[WIDTH * WIDTH];
    private final double[] flexure = new double[WIDTH * WIDTH];

    /**
     * @param upright whether the stack's vertical edges may bow, as they must in a wall or a shank. A flange does without
     *     those two modes: where a brick is taller than wide, they make the faying surface too soft at its edges.
     */
    Extrusion(Quad quad, Elastic material, boolean upright) {
        double lambda = material.lame();
        double mu = material.shearModulus();
        integrateGradients(quad, lambda, mu);
        integrateValues(quad, lambda, mu);
        relaxFlexure(quad, lambda, mu, upright);
        for (int mode = WIDTH - 3; mode >= FACE; mode -= 3) {
            condense(stretch, mode + Y);
            condense(stretch, mode + X);
            condense(shear, mode + Z);
        }
    }

    /** Turns a corner's x and y about z, so that they can be radial and tangential on a plane of symmetry. */
    void turn(int corner, double cos, double sin) {
        turn(stretch, 3 * corner, cos, sin);
        turn(shear, 3 * corner, cos, sin);
        turn(flexure, 3 * corner, cos, sin);
    }

    /** Writes the lower triangle of a brick's stiffness, row by row with a stride of {@link #FREEDOMS}. */
    void stiffness(double height, double[] k) {
        double quarter = height / 4;
        double twelfth = height / 12;
        double inverse = 1 / height;
        for (int i = 0; i < FACE; i++) {
            boolean rowZ = i % 3 == Z;
            for (int j = 0; j <= i; j++) {
                int at = i * WIDTH + j;
                double same;
                double upDown;
                double downUp;
                double bottom;
                if (rowZ == (j % 3 == Z)) {
                    double even = quarter * (rowZ ? shear[at] : stretch[at]);
                    double odd = twelfth * flexure[at] + inverse * (rowZ ? stretch[at] : shear[at]);
                    same = even + odd;
                    bottom = same;
                    upDown = even - odd;
                    downUp = upDown;
                } else {
                    double ofRow = (rowZ ? stretch[at] : shear[at]) / 2;
                    double ofColumn = (rowZ ? shear[at] : stretch[at]) / 2;
                    same = ofRow + ofColumn;
                    bottom = -same;
                    upDown = ofRow - ofColumn;
                    downUp = -upDown;
                }
                k[i * FREEDOMS + j] = bottom;
                k[(FACE + i) * FREEDOMS + FACE + j] = same;
                k[(FACE + i) * FREEDOMS + j] = upDown;
                k[(FACE + j) * FREEDOMS + i] = downUp;
            }
        }
    }

    /** The terms in products of two gradients. */
    private void integrateGradients(Quad quad, double lambda, double mu) {
        for (int a = 0; a < FUNCTIONS; a++) {
            for (int b = 0; b <= a; b++) {
                double xx = 0;
                double xy = 0;
                double yx = 0;
                double yy = 0;
                for (int p = 0; p < POINTS; p++) {
                    double ax = quad.weight[p] * quad.dx[a * POINTS + p];
                    double ay = quad.weight[p] * quad.dy[a * POINTS + p];
                    xx += ax * quad.dx[b * POINTS + p];
                    xy += ax * quad.dy[b * POINTS + p];
                    yx += ay * quad.dx[b * POINTS + p];
                    yy += ay * quad.dy[b * POINTS + p];
                }
                set(stretch, a, X, b, X, (lambda + 2 * mu) * xx + mu * yy);
                set(stretch, a, X, b, Y, lambda * xy + mu * yx);
                set(stretch, a, Y, b, X, lambda * yx + mu * xy);
                set(stretch, a, Y, b, Y, (lambda + 2 * mu) * yy + mu * xx);
                set(shear, a, Z, b, Z, mu * (xx + yy));
            }
        }
    }

    /** The terms in a bilinear function's value: the strains that come from a difference between top and bottom. */
    private void integrateValues(Quad quad, double lambda, double mu) {
        for (int a = 0; a < CORNERS; a++) {
            for (int b = 0; b < FUNCTIONS; b++) {
                double x = 0;
                double y = 0;
                for (int p = 0; p < POINTS; p++) {
                    double value = quad.weight[p] * Quad.shape(a, p);
                    x += value * quad.dx[b * POINTS + p];
                    y += value * quad.dy[b * POINTS + p];
                }
                set(stretch, a, Z, b, X, lambda * x);
                set(stretch, a, Z, b, Y, lambda * y);
                set(shear, a, X, b, Z, mu * x);
                set(shear, a, Y, b, Z, mu * y);
            }
            for (int b = 0; b <= a; b++) {
                double product = 0;
                for (int p = 0; p < POINTS; p++) {
                    product += quad.weight[p] * Quad.shape(a, p) * Quad.shape(b, p);
                }
                set(stretch, a, Z, b, Z, (lambda + 2 * mu) * product);
                set(shear, a, X, b, X, mu * product);
                set(shear, a, Y, b, Y, mu * product);
            }
        }
    }

    /** The strains that vary over the height. The mode 1 - zeta² frees the cell's mean of each that involves z. */
    private void relaxFlexure(Quad quad, double lambda, double mu, boolean upright) {
        double area = quad.area();
        double[] gradient = new double[FACE];
        for (int p = 0; p < POINTS; p++) {
            for (int a = 0; a < CORNERS; a++) {
                gradient[3 * a + X] += quad.weight[p] * quad.dx[a * POINTS + p];
                gradient[3 * a + Y] += quad.weight[p] * quad.dy[a * POINTS + p];
            }
        }
        double poisson = lambda * lambda / ((lambda + 2 * mu) * area);
        double tilt = upright ? mu / area : 0;
        for (int i = 0; i < FACE; i += 3) {
            for (int j = 0; j <= i; j += 3) {
                for (int row = i; row < i + Z; row++) {
                    for (int column = j; column < j + Z; column++) {
                        int at = row * WIDTH + column;
                        flexure[at] = stretch[at] - poisson * gradient[row] * gradient[column];
                    }
                }
                int at = (i + Z) * WIDTH + j + Z;
                flexure[at] = shear[at] - tilt * (gradient[i] * gradient[j] + gradient[i + Y] * gradient[j + Y]);
            }
        }
    }

    private static void set(double[] form, int a, int directionA, int b, int directionB, double value) {
        form[lower(3 * a + directionA, 3 * b + directionB)] = value;
    }

    private static int lower(int i, int j) {
        return Math.max(i, j) * WIDTH + Math.min(i, j);
    }

    private static void condense(double[] form, int mode) {
        int pivot = mode * WIDTH;
        double inverse = 1 / form[pivot + mode];
        for (int i = 0; i < mode; i++) {
            double factor = form[pivot + i] * inverse;
            if (factor != 0) {
                for (int j = 0; j <= i; j++) {
                    form[i * WIDTH + j] -= factor * form[pivot + j];
                }
            }
        }
    }

    private static void turn(double[] form, int x, double cos, double sin) {
        int y = x + 1;
        for (int j = 0; j < FACE; j++) {
            if (j != x && j != y) {
                double onX = form[lower(x, j)];
                double onY = form[lower(y, j)];
                form[lower(x, j)] = cos * onX + sin * onY;
                form[lower(y, j)] = cos * onY - sin * onX;
            }
        }
        double xx = form[lower(x, x)];
        double xy = form[lower(x, y)];
        double yy = form[lower(y, y)];
        form[lower(x, x)] = cos * cos * xx + 2 * cos * sin * xy + sin * sin * yy;
        form[lower(x, y)] = cos * sin * (yy - xx) + (cos * cos - sin * sin) * xy;
        form[lower(y, y)] = sin * sin * xx - 2 * cos * sin * xy + cos * cos * yy;
    }
}
