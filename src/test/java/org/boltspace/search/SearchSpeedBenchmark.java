package org.boltspace.search;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.boltspace.results.Results;
import org.boltspace.study.Study;

/**
 * The cost of an evaluation in a whole run of the two-objective welded beam on one thread, from the study file to
 * {@code designs.csv} and {@code front.csv}. It is in that thread's processor time, once the code is compiled.
 */
public final class SearchSpeedBenchmark {
    private static final int WARM_UP_RUNS = 30;

    private SearchSpeedBenchmark() {}

    public static void main(String[] args) throws IOException {
        for (int seed = 0; seed < WARM_UP_RUNS; seed++) {
            run(20_000, seed);
        }
        for (long budget : new long[] {20_000, 200_000, 2_000_000}) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            long designs = 0;
            long runs = Math.max(1, 400_000 / budget);
            for (int seed = 1; seed <= runs; seed++) {
                designs += run(budget, seed);
            }
            double micros = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e3 / designs;
            System.out.printf(
                    Locale.ROOT,
                    "budget %,9d: %,9d evaluations a run, %.2f microseconds each, %,.0f a second%n",
                    budget,
                    designs / runs,
                    micros,
                    1e6 / micros);
        }
    }

    private static long run(long budget, int seed) throws IOException {
        Study study = Studies.shipped(
                "benchmarks/welded-beam-two-objectives", "study.evaluations=" + budget, "study.seed=" + seed);
        Path folder = Files.createTempDirectory("boltspace-search");
        try {
            Results results = Studies.run(study, folder.resolve("out"), 1);
            return results.summary().counts().designs();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
