package org.boltspace.contact;

/** A bilinear quadrilateral with anticlockwise corners, and its shape functions at the 2 x 2 Gauss points. */
final class Quad {

    static final int CORNERS = 4;
    static final int POINTS = 4;

    /** The four bilinear functions, then the incompatible modes 1 - xi² and 1 - eta². */
    static final int FUNCTIONS = 6;

    private static final double[] XI = {-1, 1, 1, -1};
    private static final double[] ETA = {-1, -1, 1, 1};
    private static final double GAUSS = 1 / Math.sqrt(3);
    private static final double[] SHAPE = shapes();

    /** The area that each Gauss point stands for. */
    final double[] weight = new double[POINTS];

    /** The derivative by x of function f at Gauss point p, at {@code f * POINTS + p}. */
    final double[] dx = new double[FUNCTIONS * POINTS];

    final double[] dy = new double[FUNCTIONS * POINTS];

    private final double[] x;
    private final double[] y;

    Quad(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        double xXi = (x[1] - x[0] + (x[2] - x[3])) / 4;
        double yXi = (y[1] - y[0] + (y[2] - y[3])) / 4;
        double xEta = (x[3] - x[0] + (x[2] - x[1])) / 4;
        double yEta = (y[3] - y[0] + (y[2] - y[1])) / 4;
        double xTwist = (x[0] - x[1] + (x[2] - x[3])) / 4;
        double yTwist = (y[0] - y[1] + (y[2] - y[3])) / 4;
        for (int p = 0; p < POINTS; p++) {
            double xi = XI[p] * GAUSS;
            double eta = ETA[p] * GAUSS;
            double j11 = xXi + xTwist * eta;
            double j12 = yXi + yTwist * eta;
            double j21 = xEta + xTwist * xi;
            double j22 = yEta + yTwist * xi;
            weight[p] = j11 * j22 - j12 * j21;
            double inverse = 1 / weight[p];
            for (int a = 0; a < CORNERS; a++) {
                double byXi = XI[a] * (1 + ETA[a] * eta) / 4;
                double byEta = ETA[a] * (1 + XI[a] * xi) / 4;
                dx[a * POINTS + p] = (j22 * byXi - j12 * byEta) * inverse;
                dy[a * POINTS + p] = (j11 * byEta - j21 * byXi) * inverse;
            }
            // Taylor's correction: with the Jacobian of the centre, a mode's strain has no mean, on any shape.
            dx[CORNERS * POINTS + p] = -2 * xi * yEta * inverse;
            dy[CORNERS * POINTS + p] = 2 * xi * xEta * inverse;
            dx[(CORNERS + 1) * POINTS + p] = 2 * eta * yXi * inverse;
            dy[(CORNERS + 1) * POINTS + p] = -2 * eta * xXi * inverse;
        }
    }

    /** The bilinear function of a corner, at a Gauss point. */
    static double shape(int corner, int point) {
        return SHAPE[corner * POINTS + point];
    }

    double area() {
        return weight[0] + weight[1] + weight[2] + weight[3];
    }

    /** A corner's share of the area: the nodal force of a unit pressure. */
    double share(int corner) {
        double sum = 0;
        for (int p = 0; p < POINTS; p++) {
            sum += weight[p] * shape(corner, p);
        }
        return sum;
    }

    /** Whether the Jacobian is positive everywhere, as it is when every corner turns left. */
    boolean isConvex() {
        for (int a = 0; a < CORNERS; a++) {
            int b = (a + 1) % CORNERS;
            int c = (a + 2) % CORNERS;
            if (!((x[b] - x[a]) * (y[c] - y[b]) - (y[b] - y[a]) * (x[c] - x[b]) > 0)) {
                return false;
            }
        }
        return true;
    }

    private static double[] shapes() {
        double[] shapes = new double[CORNERS * POINTS];
        for (int a = 0; a < CORNERS; a++) {
            for (int p = 0; p < POINTS; p++) {
                shapes[a * POINTS + p] = (1 + XI[a] * XI[p] * GAUSS) * (1 + ETA[a] * ETA[p] * GAUSS) / 4;
            }
        }
        return shapes;
    }
}
