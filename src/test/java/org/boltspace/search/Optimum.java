package org.boltspace.search;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.boltspace.search.Formulas.of;
import static org.boltspace.search.Formulas.range;
import static org.boltspace.search.Formulas.steps;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boltspace.space.Variable;

/** Published problems with one objective, and the best value known for each. */
enum Optimum {
    /** Sandgren 1990; proved global by Yang et al. 2013. */
    PRESSURE_VESSEL(
            6059.714335,
            List.of(steps(0.0625, 0.0625, 99), steps(0.0625, 0.0625, 99), range(10, 200), range(10, 200)),
            x -> of(
                    0.6224 * x[0] * x[2] * x[3]
                            + 1.7781 * x[1] * x[2] * x[2]
                            + x[0] * x[0] * (3.1661 * x[3] + 19.84 * x[2]),
                    0.0193 * x[2] - x[0],
                    0.00954 * x[2] - x[1],
                    1296000 - PI * x[2] * x[2] * (x[3] + 4 * x[2] / 3),
                    x[3] - 240)),

    /** Rao 1996; best known by Cagnina et al. 2008. */
    WELDED_BEAM(1.724852, List.of(range(0.1, 2), range(0.1, 10), range(0.1, 10), range(0.1, 2)), x -> {
        double h = x[0];
        double l = x[1];
        double t = x[2];
        double b = x[3];
        double bar = 0.04811 * t * b * (14 + l);
        return of(
                1.10471 * h * h * l + bar,
                weldShear(x, 2) - 13600,
                504000 / (b * t * t) - 30000,
                h - b,
                0.10471 * h * h + bar - 5,
                0.125 - h,
                2.1952 / (b * t * t * t) - 0.25,
                6000 - 4.013 * 30e6 * t * b * b * b / 6 / 196 * (1 - t / 28 * sqrt(30e6 / 48e6)));
    }),

    /** Belegundu 1982; Arora 1989. */
    TENSION_SPRING(
            0.012665233,
            List.of(range(0.05, 2), range(0.25, 1.3), range(2, 15)),
            x -> of(
                    (x[2] + 2) * x[1] * x[0] * x[0],
                    1 - pow(x[1], 3) * x[2] / (71785 * pow(x[0], 4)),
                    (4 * x[1] * x[1] - x[0] * x[1]) / (12566 * (x[1] * pow(x[0], 3) - pow(x[0], 4)))
                            + 1 / (5108 * x[0] * x[0])
                            - 1,
                    1 - 140.45 * x[0] / (x[1] * x[1] * x[2]),
                    (x[0] + x[1]) / 1.5 - 1)),

    /** Golinski 1973, with the second shaft at least 7.3 long. */
    SPEED_REDUCER(
            2994.471066,
            List.of(
                    range(2.6, 3.6),
                    range(0.7, 0.8),
                    steps(17, 1, 12),
                    range(7.3, 8.3),
                    range(7.3, 8.3),
                    range(2.9, 3.9),
                    range(5, 5.5)),
            x -> of(
                    0.7854 * x[0] * x[1] * x[1] * (3.3333 * x[2] * x[2] + 14.9334 * x[2] - 43.0934)
                            - 1.508 * x[0] * (x[5] * x[5] + x[6] * x[6])
                            + 7.4777 * (pow(x[5], 3) + pow(x[6], 3))
                            + 0.7854 * (x[3] * x[5] * x[5] + x[4] * x[6] * x[6]),
                    27 / (x[0] * x[1] * x[1] * x[2]) - 1,
                    397.5 / (x[0] * pow(x[1] * x[2], 2)) - 1,
                    1.93 * pow(x[3], 3) / (x[1] * x[2] * pow(x[5], 4)) - 1,
                    1.93 * pow(x[4], 3) / (x[1] * x[2] * pow(x[6], 4)) - 1,
                    sqrt(pow(745 * x[3] / (x[1] * x[2]), 2) + 16.9e6) / (110 * pow(x[5], 3)) - 1,
                    sqrt(pow(745 * x[4] / (x[1] * x[2]), 2) + 157.5e6) / (85 * pow(x[6], 3)) - 1,
                    x[1] * x[2] - 40,
                    5 * x[1] - x[0],
                    x[0] - 12 * x[1],
                    1.5 * x[5] + 1.9 - x[3],
                    1.1 * x[6] + 1.9 - x[4])),

    /** Sandgren 1990: four of its 5.8 million designs are best, with no slope that leads to them. */
    GEAR_TRAIN(
            2.7008571488865134e-12,
            Collections.nCopies(4, steps(12, 1, 49)),
            x -> of(pow(1 / 6.931 - x[0] * x[1] / (x[2] * x[3]), 2))),

    /** Problem g01 of the CEC 2006 set: concave, with 0.01% of its space feasible. */
    G01(
            -15,
            List.of(
                    range(0, 1),
                    range(0, 1),
                    range(0, 1),
                    range(0, 1),
                    range(0, 1),
                    range(0, 1),
                    range(0, 1),
                    range(0, 1),
                    range(0, 1),
                    range(0, 100),
                    range(0, 100),
                    range(0, 100),
                    range(0, 1)),
            x -> of(
                    5 * Arrays.stream(x, 0, 4).map(v -> v - v * v).sum()
                            - Arrays.stream(x, 4, 13).sum(),
                    2 * x[0] + 2 * x[1] + x[9] + x[10] - 10,
                    2 * x[0] + 2 * x[2] + x[9] + x[11] - 10,
                    2 * x[1] + 2 * x[2] + x[10] + x[11] - 10,
                    x[9] - 8 * x[0],
                    x[10] - 8 * x[1],
                    x[11] - 8 * x[2],
                    x[9] - 2 * x[3] - x[4],
                    x[10] - 2 * x[5] - x[6],
                    x[11] - 2 * x[7] - x[8])),

    /** CEC 2006: a thin crescent. */
    G06(
            -6961.813876,
            List.of(range(13, 100), range(0, 100)),
            x -> of(
                    pow(x[0] - 10, 3) + pow(x[1] - 20, 3),
                    100 - pow(x[0] - 5, 2) - pow(x[1] - 5, 2),
                    pow(x[0] - 6, 2) + pow(x[1] - 5, 2) - 82.81)),

    /** CEC 2006: the optimum is at no corner. */
    G09(
            680.630057,
            Collections.nCopies(7, range(-10, 10)),
            x -> of(
                    pow(x[0] - 10, 2)
                            + 5 * pow(x[1] - 12, 2)
                            + pow(x[2], 4)
                            + 3 * pow(x[3] - 11, 2)
                            + 10 * pow(x[4], 6)
                            + 7 * x[5] * x[5]
                            + pow(x[6], 4)
                            - 4 * x[5] * x[6]
                            - 10 * x[5]
                            - 8 * x[6],
                    2 * x[0] * x[0] + 3 * pow(x[1], 4) + x[2] + 4 * x[3] * x[3] + 5 * x[4] - 127,
                    7 * x[0] + 3 * x[1] + 10 * x[2] * x[2] + x[3] - x[4] - 282,
                    23 * x[0] + x[1] * x[1] + 6 * x[5] * x[5] - 8 * x[6] - 196,
                    4 * x[0] * x[0] + x[1] * x[1] - 3 * x[0] * x[1] + 2 * x[2] * x[2] + 5 * x[5] - 11 * x[6])),

    /** CEC 2006: a heat exchanger, with requirements a million times apart in size. */
    G10(
            7049.248021,
            List.of(
                    range(100, 10000),
                    range(1000, 10000),
                    range(1000, 10000),
                    range(10, 1000),
                    range(10, 1000),
                    range(10, 1000),
                    range(10, 1000),
                    range(10, 1000)),
            x -> of(
                    x[0] + x[1] + x[2],
                    0.0025 * (x[3] + x[5]) - 1,
                    0.0025 * (x[4] + x[6] - x[3]) - 1,
                    0.01 * (x[7] - x[4]) - 1,
                    833.33252 * x[3] + 100 * x[0] - x[0] * x[5] - 83333.333,
                    1250 * (x[4] - x[3]) + x[1] * (x[3] - x[6]),
                    1250000 - 2500 * x[4] + x[2] * (x[4] - x[7]))),

    /** Rastrigin's function of five variables, plus 1, off centre: some 100,000 hollows. */
    RASTRIGIN(
            1,
            Collections.nCopies(5, range(-4.3, 5.9)),
            x -> of(1
                    + Arrays.stream(x)
                            .map(v -> 10 + v * v - 10 * cos(2 * PI * v))
                            .sum()));

    final double best;
    final Formulas formulas;

    Optimum(double best, List<Variable> variables, UnaryOperator<double[]> model) {
        this.best = best;
        formulas = new Formulas(variables, 1, model);
    }

    /** How far a search ended above the best known value, as a fraction of it; infinite if nothing was feasible. */
    double gap(Result result) {
        return result.front().isEmpty()
                ? Double.POSITIVE_INFINITY
                : (result.best().orElseThrow().response(0) - best) / Math.abs(best);
    }

    /** The two versions of the welded beam differ by a factor of two in the weld's polar moment. */
    static double weldShear(double[] x, double factor) {
        double l = x[1];
        double depth = (x[0] + x[2]) * (x[0] + x[2]) / 4;
        double radius = sqrt(l * l / 4 + depth);
        double direct = 6000 / (sqrt(2) * x[0] * l);
        double twist = 6000 * (14 + l / 2) * radius / (factor * sqrt(2) * x[0] * l * (l * l / 12 + depth));
        return sqrt(direct * direct + direct * twist * l / radius + twist * twist);
    }
}
