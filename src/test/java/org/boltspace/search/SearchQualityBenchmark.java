package org.boltspace.search;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** How near the search comes to the known answers of published problems, over many seeds. */
public final class SearchQualityBenchmark {
    private SearchQualityBenchmark() {}

    /** @param args optionally, the budgets for one objective and for several; 0 leaves that part out */
    public static void main(String[] args) {
        long single = args.length > 0 ? Long.parseLong(args[0]) : 50_000;
        long several = args.length > 1 ? Long.parseLong(args[1]) : 20_000;
        for (Optimum problem : single > 0 ? Optimum.values() : new Optimum[0]) {
            List<Result> results = seeds(problem.formulas, single, 20);
            double[] gaps = results.stream().mapToDouble(problem::gap).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%-16s within 0.1%% in %2d of 20 seeds; gap median %8.1e, worst %8.1e; %6.0f evaluations%n",
                    problem,
                    Arrays.stream(gaps).filter(gap -> gap <= 1e-3).count(),
                    gaps[10],
                    gaps[19],
                    evaluations(results));
        }
        for (TradeOff problem : several > 0 ? TradeOff.values() : new TradeOff[0]) {
            List<Result> results = seeds(problem.formulas, several, 10);
            double[] volumes =
                    results.stream().mapToDouble(problem::hypervolume).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%-16s hypervolume in 10 seeds: worst %.5g, median %.5g; first end at worst %.5g; %6.0f evaluations%n",
                    problem,
                    volumes[0],
                    volumes[5],
                    results.stream()
                            .mapToDouble(result -> result.ends().get(0).response(0))
                            .max()
                            .orElseThrow(),
                    evaluations(results));
        }
    }

    private static List<Result> seeds(Formulas formulas, long budget, int count) {
        return LongStream.rangeClosed(1, count)
                .mapToObj(seed -> formulas.search(budget, seed))
                .toList();
    }

    private static double evaluations(List<Result> results) {
        return results.stream().mapToLong(Result::evaluations).average().orElseThrow();
    }
}
