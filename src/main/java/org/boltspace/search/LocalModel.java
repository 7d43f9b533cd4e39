package org.boltspace.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/**
 * How the cost and the requirements change around a design, from one probe up and one down each variable.
 * A move is an amount of each probe, the changes add up, and the best move is the answer to a linear program. A probe
 * that failed closes its direction, so the edge of what can be built acts as a bound.
 *
 * <p>Row 0 is the cost and each further row is what a requirement is missed by: less is better in all.
 */
final class LocalModel {
    /** What a unit of violation costs in the program, when the most that a move can gain is 1. */
    private static final double PENALTY = 1e4;

    /** No requirement counts for less than this share of the weightiest, or the cost would outbid it. */
    private static final double LEAST_WEIGHT = 0.01;

    /** The simplex method needs a few pivots a row; more means that it cycles. */
    private static final int PIVOTS_PER_ROW = 20;

    private final Merit merit;
    private final Encoding encoding;
    private final Scales scales;
    private final Candidate centre;
    private final int[] variables;
    private final double[] base;
    private final double[] steps;
    private final double[][] changes;

    /**
     * @param variables those with steps first
     * @param probes for each of the variables in turn, the design above the centre and the one below
     */
    LocalModel(
            Merit merit, Encoding encoding, Scales scales, Candidate centre, int[] variables, List<Candidate> probes) {
        this.merit = merit;
        this.encoding = encoding;
        this.scales = scales;
        this.centre = centre;
        this.variables = variables;
        base = rows(centre);
        steps = new double[probes.size()];
        changes = new double[base.length][probes.size()];
        for (int probe = 0; probe < steps.length; probe++) {
            if (!probes.get(probe).isFailed()) {
                measure(probe, probes.get(probe));
            }
        }
        for (double[] row : changes) {
            straighten(row);
        }
    }

    private double[] rows(Candidate candidate) {
        double[] rows = new double[1 + candidate.margins().length];
        Arrays.setAll(
                rows,
                i -> i == 0
                        ? merit.cost(candidate)
                        : -scales.relative(i - 1, candidate.margins()[i - 1]));
        return rows;
    }

    private void measure(int probe, Candidate candidate) {
        int variable = variables[probe / 2];
        steps[probe] = candidate.genes()[variable] - centre.genes()[variable];
        double[] rows = rows(candidate);
        for (int row = 0; row < rows.length; row++) {
            double change = rows[row] - base[row];
            changes[row][probe] = Double.isFinite(change) ? change : 0;
        }
    }

    /** Where going both up and down would seem a gain, one slope through both probes takes their place. */
    private void straighten(double[] row) {
        for (int up = 0; up < row.length; up += 2) {
            int down = up + 1;
            if (steps[up] != 0 && steps[down] != 0 && row[up] / steps[up] < row[down] / steps[down]) {
                double slope = (row[up] - row[down]) / (steps[up] - steps[down]);
                row[up] = slope * steps[up];
                row[down] = slope * steps[down];
            }
        }
    }

    /** The best move that changes no gene by more than a reach. */
    Move move(double reach) {
        return new Move(reach, base);
    }

    /** A step from the centre, with what the model expects of it. */
    final class Move {
        /** A correction goes this much further than the miss, so that it lands on the feasible side. */
        private static final double OVERSHOOT = 0.1;

        private final double reach;
        private final double[] amounts = new double[steps.length];

        /** Stepped variables are rounded one at a time, and the rest planned again to make up for it. */
        private Move(double reach, double[] start) {
            this.reach = reach;
            double[] limits = limits(reach);
            double[] rest = start.clone();
            for (int up = 0; up < amounts.length; up += 2) {
                double[] plan = solve(rest, limits);
                int variable = variables[up / 2];
                if (encoding.levels(variable) == 0) {
                    System.arraycopy(plan, up, amounts, up, amounts.length - up);
                    break;
                }
                double gene = centre.genes()[variable];
                double step =
                        encoding.nearest(variable, gene + plan[up] * steps[up] + plan[up + 1] * steps[up + 1]) - gene;
                int probe = step > 0 ? up : up + 1;
                amounts[probe] = step == 0 ? 0 : step / steps[probe];
                Arrays.fill(limits, up, up + 2, 0);
                Arrays.setAll(rest, row -> rest[row] + amounts[probe] * changes[row][probe]);
            }
        }

        double[] genes() {
            double[] genes = centre.genes().clone();
            for (int probe = 0; probe < steps.length; probe++) {
                int variable = variables[probe / 2];
                genes[variable] = encoding.nearest(variable, genes[variable] + amounts[probe] * steps[probe]);
            }
            return genes;
        }

        private double change(int row) {
            double change = 0;
            for (int probe = 0; probe < amounts.length; probe++) {
                change += amounts[probe] * changes[row][probe];
            }
            return change;
        }

        /** The same move, planned again with the model's error at where it landed taken out. */
        Move corrected(Candidate landed) {
            double[] start = rows(landed);
            Arrays.setAll(start, row -> start[row] - change(row) + OVERSHOOT * Math.max(0, start[row]));
            return new Move(reach, start);
        }

        /** Whether the model expects the move to beat a candidate. */
        boolean mayBeat(Candidate rival) {
            double violation = 0;
            for (int row = 1; row < base.length; row++) {
                violation += Math.max(0, base[row] + change(row));
            }
            return rival.isFeasible()
                    ? violation < 1 / PENALTY && base[0] + change(0) < merit.cost(rival)
                    : violation < rival.violation();
        }
    }

    /** The most of each probe that stays within reach and within bounds. */
    private double[] limits(double reach) {
        double[] limits = new double[steps.length];
        for (int probe = 0; probe < limits.length; probe++) {
            double gene = centre.genes()[variables[probe / 2]];
            double room = Math.min(reach, steps[probe] > 0 ? 1 - gene : gene);
            limits[probe] = steps[probe] == 0 ? 0 : room / Math.abs(steps[probe]);
        }
        return limits;
    }

    /** The unknowns are the share of each limit that is used, then what each requirement in reach is missed by. */
    private double[] solve(double[] start, double[] limits) {
        int count = limits.length;
        double[] spans = new double[start.length];
        List<Integer> inReach = new ArrayList<>();
        for (int row = 0; row < start.length; row++) {
            for (int probe = 0; probe < count; probe++) {
                spans[row] += Math.abs(changes[row][probe]) * limits[probe];
            }
            if (row > 0 && spans[row] > 0 && Double.isFinite(start[row]) && start[row] + spans[row] > 0) {
                inReach.add(row);
            }
        }
        int unknowns = count + inReach.size();
        double widest = inReach.stream().mapToDouble(row -> spans[row]).max().orElse(1);
        double[] costs = coefficients(0, limits, spans[0], unknowns);
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int i = 0; i < inReach.size(); i++) {
            int row = inReach.get(i);
            double[] coefficients = coefficients(row, limits, spans[row], unknowns);
            coefficients[count + i] = -1;
            costs[count + i] = PENALTY * Math.max(LEAST_WEIGHT, spans[row] / widest);
            constraints.add(
                    new LinearConstraint(coefficients, Relationship.LEQ, Math.max(-1, -start[row] / spans[row])));
        }
        for (int up = 0; up < count; up += 2) {
            double[] upOrDown = new double[unknowns];
            Arrays.fill(upOrDown, up, up + 2, 1);
            constraints.add(new LinearConstraint(upOrDown, Relationship.LEQ, 1));
        }
        double[] shares = minimise(costs, constraints);
        double[] amounts = new double[count];
        Arrays.setAll(amounts, probe -> Double.isFinite(shares[probe]) ? shares[probe] * limits[probe] : 0);
        return amounts;
    }

    private double[] coefficients(int row, double[] limits, double span, int unknowns) {
        double[] coefficients = new double[unknowns];
        for (int probe = 0; span > 0 && probe < limits.length; probe++) {
            coefficients[probe] = changes[row][probe] * limits[probe] / span;
        }
        return coefficients;
    }

    private static double[] minimise(double[] costs, List<LinearConstraint> constraints) {
        try {
            return new SimplexSolver()
                    .optimize(
                            new MaxIter(PIVOTS_PER_ROW * (constraints.size() + 1)),
                            new LinearObjectiveFunction(costs, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true))
                    .getPoint();
        } catch (MathIllegalStateException defeatedByRounding) {
            // Standing still is always allowed, and the polish then tries a smaller radius.
            return new double[costs.length];
        }
    }
}
