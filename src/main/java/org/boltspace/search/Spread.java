package org.boltspace.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Survival with several objectives. Feasible designs come first, and each next survivor is the one that gains most
 * over those already chosen: the one whose least advantage over any of them is greatest. A dominated design gains
 * nothing, and nor does a near twin, so this one rule gives both convergence and an even spread.
 */
final class Spread {
    private Spread() {}

    /**
     * Up to so many candidates, in order of merit.
     *
     * @param yardstick the costs of good designs, whose extent makes the objectives comparable; if empty, the pool's
     */
    static List<Candidate> choose(List<Candidate> pool, int count, List<double[]> yardstick) {
        List<Candidate> feasible = pool.stream().filter(Candidate::isFeasible).toList();
        List<Candidate> chosen = new ArrayList<>();
        if (!feasible.isEmpty()) {
            Extent extent = Extent.of(
                    yardstick.isEmpty()
                            ? feasible.stream().map(Candidate::costs).toList()
                            : yardstick);
            double[][] costs = feasible.stream()
                    .map(candidate -> extent.fractions(candidate.costs()))
                    .toArray(double[][]::new);
            for (int index : order(costs, Math.min(count, costs.length))) {
                chosen.add(feasible.get(index));
            }
        }
        pool.stream()
                .filter(candidate -> !candidate.isFeasible())
                .sorted()
                .limit(count - (long) chosen.size())
                .forEach(chosen::add);
        return chosen;
    }

    private static int[] order(double[][] costs, int count) {
        int[] waiting = new int[costs.length];
        Arrays.setAll(waiting, i -> i);
        double[] gains = new double[costs.length];
        int next = -1;
        for (int taken = 0; taken < count; taken++) {
            if (next < 0) {
                // All that wait are dominated: start on the next layer.
                Arrays.fill(gains, Double.POSITIVE_INFINITY);
                next = leastSum(costs, waiting, taken);
            }
            int index = waiting[next];
            waiting[next] = waiting[taken];
            waiting[taken] = index;
            next = -1;
            double greatest = 0;
            for (int i = taken + 1; i < waiting.length; i++) {
                int other = waiting[i];
                if (gains[other] > 0) {
                    double advantage = advantage(costs[other], costs[index]);
                    if (advantage < gains[other]) {
                        gains[other] = advantage;
                    }
                    if (gains[other] > greatest) {
                        greatest = gains[other];
                        next = i;
                    }
                }
            }
        }
        return Arrays.copyOf(waiting, count);
    }

    private static int leastSum(double[][] costs, int[] waiting, int from) {
        int best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int i = from; i < waiting.length; i++) {
            double sum = 0;
            for (double cost : costs[waiting[i]]) {
                sum += cost;
            }
            if (sum < least) {
                least = sum;
                best = i;
            }
        }
        return best;
    }

    /** The squared distance between two designs, counting only the objectives in which the first is better. */
    private static double advantage(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            double lead = other[i] - one[i];
            // Twice the lead if it is positive and else 0, without a branch that cannot be predicted.
            double counted = lead + Math.abs(lead);
            sum += counted * counted;
        }
        return sum;
    }
}
