package org.boltspace.search;

import static java.lang.Math.PI;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.boltspace.search.Formulas.of;
import static org.boltspace.search.Formulas.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boltspace.space.Variable;

/** Published problems with several objectives, each with the corner from which its hypervolume is measured. */
enum TradeOff {
    /** Deb's welded beam, cost against deflection. */
    WELDED_BEAM(
            of(40, 0.02),
            List.of(range(0.125, 5), range(0.1, 10), range(0.1, 10), range(0.125, 5)),
            x -> of(
                    1.10471 * x[0] * x[0] * x[1] + 0.04811 * x[2] * x[3] * (14 + x[1]),
                    2.1952 / (x[3] * x[2] * x[2] * x[2]),
                    Optimum.weldShear(x, 1) - 13600,
                    504000 / (x[3] * x[2] * x[2]) - 30000,
                    x[0] - x[3],
                    6000 - 64746.022 * (1 - 0.0282346 * x[2]) * x[2] * x[3] * x[3] * x[3])),

    /** Zitzler, Deb and Thiele 2000. */
    ZDT1(of(1.1, 1.1), Collections.nCopies(30, range(0, 1)), x -> of(x[0], zdt(x) * (1 - sqrt(x[0] / zdt(x))))),
    ZDT2(of(1.1, 1.1), Collections.nCopies(30, range(0, 1)), x -> of(x[0], zdt(x) * (1 - pow(x[0] / zdt(x), 2)))),
    ZDT3(
            of(1.1, 1.1),
            Collections.nCopies(30, range(0, 1)),
            x -> of(x[0], zdt(x) * (1 - sqrt(x[0] / zdt(x))) - x[0] * sin(10 * PI * x[0]))),
    ZDT4(
            of(1.1, 1.1),
            IntStream.range(0, 10)
                    .mapToObj(i -> i == 0 ? range(0, 1) : range(-5, 5))
                    .toList(),
            x -> {
                double g = 1
                        + Arrays.stream(x, 1, 10)
                                .map(v -> 10 + v * v - 10 * cos(4 * PI * v))
                                .sum();
                return of(x[0], g * (1 - sqrt(x[0] / g)));
            }),

    /** Osyczka and Kundu 1995: five pieces, each on other requirements. */
    OSY(
            of(0, 80),
            List.of(range(0, 10), range(0, 10), range(1, 5), range(0, 6), range(1, 5), range(0, 10)),
            x -> of(
                    -(25 * pow(x[0] - 2, 2)
                            + pow(x[1] - 2, 2)
                            + pow(x[2] - 1, 2)
                            + pow(x[3] - 4, 2)
                            + pow(x[4] - 1, 2)),
                    Arrays.stream(x).map(v -> v * v).sum(),
                    2 - x[0] - x[1],
                    x[0] + x[1] - 6,
                    x[1] - x[0] - 2,
                    x[0] - 3 * x[1] - 2,
                    pow(x[2] - 3, 2) + x[3] - 4,
                    4 - pow(x[4] - 3, 2) - x[5])),

    /** Tanaka et al. 1995: a broken front on a wavy requirement. */
    TNK(
            of(1.2, 1.2),
            Collections.nCopies(2, range(0, PI)),
            x -> of(
                    x[0],
                    x[1],
                    1 + 0.1 * cos(16 * atan2(x[0], x[1])) - x[0] * x[0] - x[1] * x[1],
                    pow(x[0] - 0.5, 2) + pow(x[1] - 0.5, 2) - 0.5)),

    /** Deb, Thiele, Laumanns and Zitzler 2002: a plane behind many local fronts. */
    DTLZ1(of(0.55, 0.55, 0.55), Collections.nCopies(7, range(0, 1)), x -> {
        double g = Arrays.stream(x, 2, 7)
                .map(v -> 1 + pow(v - 0.5, 2) - cos(20 * PI * (v - 0.5)))
                .sum();
        double size = (1 + 100 * g) / 2;
        return of(size * x[0] * x[1], size * x[0] * (1 - x[1]), size * (1 - x[0]));
    }),
    DTLZ2(of(1.1, 1.1, 1.1), Collections.nCopies(12, range(0, 1)), x -> sphere(x, 3)),
    DTLZ2_OF_FOUR(of(1.1, 1.1, 1.1, 1.1), Collections.nCopies(13, range(0, 1)), x -> sphere(x, 4));

    final Formulas formulas;
    private final double[] corner;

    TradeOff(double[] corner, List<Variable> variables, UnaryOperator<double[]> model) {
        this.corner = corner;
        formulas = new Formulas(variables, corner.length, model);
    }

    private static double zdt(double[] x) {
        return 1 + 9 * Arrays.stream(x, 1, x.length).average().orElseThrow();
    }

    private static double[] sphere(double[] x, int objectives) {
        double rest = 1
                + Arrays.stream(x, objectives - 1, x.length)
                        .map(v -> pow(v - 0.5, 2))
                        .sum();
        double[] costs = new double[objectives];
        for (int i = 0; i < objectives - 1; i++) {
            costs[objectives - 1 - i] = rest * sin(x[i] * PI / 2);
            rest *= cos(x[i] * PI / 2);
        }
        costs[0] = rest;
        return costs;
    }

    /** The volume that a front dominates below the corner. */
    double hypervolume(Result result) {
        List<double[]> points = result.front().stream()
                .map(trial -> trial.outcome().responses())
                .filter(point -> IntStream.range(0, corner.length).allMatch(i -> point[i] < corner[i]))
                .sorted(Comparator.comparingDouble(point -> point[0]))
                .toList();
        return volume(points, corner.length - 1);
    }

    /** Exact in two objectives; in more, by slices that count a point only once they are wholly past it. */
    private double volume(List<double[]> points, int axis) {
        double volume = 0;
        if (axis == 1) {
            double ceiling = corner[1];
            for (double[] point : points) {
                volume += (corner[0] - point[0]) * Math.max(0, ceiling - point[1]);
                ceiling = Math.min(ceiling, point[1]);
            }
            return volume;
        }
        int slices = 220;
        for (int slice = 0; slice < slices; slice++) {
            double floor = corner[axis] * slice / slices;
            List<double[]> below = new ArrayList<>(points);
            below.removeIf(point -> point[axis] > floor);
            volume += volume(below, axis - 1) * corner[axis] / slices;
        }
        return volume;
    }
}
