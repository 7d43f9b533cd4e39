package org.boltspace.search;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boltspace.Machine;
import org.boltspace.results.Results;
import org.boltspace.study.Study;

/**
 * The cost of an evaluation in a whole run of the two-objective welded beam on one thread, from the study file to
 * {@code designs.csv} and {@code front.csv}. It is in that thread's processor time, once the code is compiled. Then
 * what a front adds to a sweep of a million designs.
 */
public final class SearchSpeedBenchmark {
    private static final int WARM_UP_RUNS = 30;

    private SearchSpeedBenchmark() {}

    public static void main(String[] args) throws IOException {
        for (int seed = 0; seed < WARM_UP_RUNS; seed++) {
            search(20_000, seed);
        }
        for (long budget : new long[] {20_000, 200_000, 2_000_000}) {
            double start = micros();
            long designs = 0;
            long runs = Math.max(1, 400_000 / budget);
            for (int seed = 1; seed <= runs; seed++) {
                designs += search(budget, seed);
            }
            double micros = (micros() - start) / designs;
            System.out.printf(
                    Locale.ROOT,
                    "budget %,9d: %,9d evaluations a run, %.2f microseconds each, %,.0f a second%n",
                    budget,
                    designs / runs,
                    micros,
                    1e6 / micros);
        }
        for (int repeat = 0; repeat < 3; repeat++) {
            double one = sweep("'cost'");
            System.out.printf(
                    Locale.ROOT,
                    "sweep: %.2f microseconds a design with one objective; times %.2f with two, %.2f with four,"
                            + " %.2f with every design on the front%n",
                    one,
                    sweep("['cost', 'deflection']") / one,
                    sweep("['cost', 'deflection', 'shear', 'bending']") / one,
                    sweep("['cost', 'saving']", "formula.saving='-cost'", "goal.require=[]") / one);
        }
    }

    private static double sweep(String objectives, String... more) throws IOException {
        List<String> overrides = new ArrayList<>(List.of(more));
        overrides.addAll(List.of("study.method=sweep", "goal.minimise=" + objectives));
        for (String name : List.of("h", "l", "t", "b")) {
            overrides.add(name + "={ from = 0.2, to = 5, levels = 32 }");
        }
        double start = micros();
        long designs = run(overrides.toArray(String[]::new));
        return (micros() - start) / designs;
    }

    private static double micros() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e3;
    }

    private static long search(long budget, int seed) throws IOException {
        return run("study.evaluations=" + budget, "study.seed=" + seed);
    }

    private static long run(String... overrides) throws IOException {
        Study study = Studies.shipped("benchmarks/welded-beam-two-objectives", overrides);
        Path folder = Files.createTempDirectory("boltspace-search");
        try {
            Results results = Studies.run(study, folder.resolve("out"), 1);
            return results.summary().counts().designs();
        } finally {
            Machine.delete(folder);
        }
    }
}
