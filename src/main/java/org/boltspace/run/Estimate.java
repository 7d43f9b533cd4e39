package org.boltspace.run;

import java.util.List;
import java.util.SplittableRandom;
import org.boltspace.results.Chunk;
import org.boltspace.results.TrialFormat;
import org.boltspace.sampling.MonteCarlo;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Trial;

/** How long a run would take, from timing a few of its designs. */
public final class Estimate {
    private static final long ROUND_NANOS = 100_000_000;

    /** Java gets many times quicker over its first seconds, so the quickest of several rounds is taken. */
    private static final double MOST_SECONDS = 3;

    /** A short run is not worth more timing than this share of itself. */
    private static final double MOST_SHARE = 0.25;

    private Estimate() {}

    public static double seconds(Run run, int threads) {
        SplittableRandom random = new SplittableRandom(1);
        Plan designs = run.plan().orElseGet(() -> new MonteCarlo(run.problem().variables(), run.count(), 1));
        long started = System.nanoTime();
        double seconds = Double.POSITIVE_INFINITY;
        for (int round = 0;
                round < 2 || (System.nanoTime() - started) / 1e9 < Math.min(MOST_SECONDS, MOST_SHARE * seconds);
                round++) {
            seconds = Math.min(
                    seconds,
                    perDesign(run, designs, random) * (run.count() + run.extraRuns()) / Math.min(threads, run.count()));
        }
        return run.plan().isPresent()
                ? seconds
                : Math.min(seconds, run.study().settings().timeLimit().orElse(seconds));
    }

    /** A round goes on until it has a design that can be built, since the others cost nothing. */
    private static double perDesign(Run run, Plan designs, SplittableRandom random) {
        TrialFormat format = new TrialFormat(run.problem());
        long start = System.nanoTime();
        long done = 0;
        long built = 0;
        while (System.nanoTime() - start < ROUND_NANOS && (built == 0 || done < run.count() / 8)) {
            double[] design = designs.design(random.nextLong(designs.count()));
            Trial trial = new Trial(++done, design, run.study().evaluate(design));
            var unused = new Chunk(List.of(trial), format);
            built += trial.outcome().isFailed() ? 0 : 1;
        }
        return (System.nanoTime() - start) / 1e9 / Math.max(1, done);
    }
}
