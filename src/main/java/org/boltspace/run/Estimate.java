package org.boltspace.run;

import java.util.SplittableRandom;
import org.boltspace.space.Variable;

/** How long a run would take, from timing a few of its designs. */
public final class Estimate {
    /** The first round warms the JVM up, and the second is timed. */
    private static final long ROUND_NANOS = 250_000_000;

    private Estimate() {}

    public static double seconds(Run run, int threads) {
        SplittableRandom random = new SplittableRandom(1);
        double perDesign = 0;
        for (int round = 0; round < 2; round++) {
            long start = System.nanoTime();
            long done = 0;
            do {
                var unused = run.study().evaluate(anyDesign(run, random));
                done++;
            } while (System.nanoTime() - start < ROUND_NANOS && done < run.count() / 8);
            perDesign = (System.nanoTime() - start) / 1e9 / done;
        }
        double seconds = perDesign * (run.count() + run.extraRuns()) / Math.min(threads, run.count());
        return run.plan().isPresent()
                ? seconds
                : Math.min(seconds, run.study().settings().timeLimit().orElse(seconds));
    }

    private static double[] anyDesign(Run run, SplittableRandom random) {
        return run.plan()
                .map(plan -> plan.design(random.nextLong(plan.count())))
                .orElseGet(() -> run.problem().variables().stream()
                        .mapToDouble(variable -> anyValue(variable, random))
                        .toArray());
    }

    private static double anyValue(Variable variable, SplittableRandom random) {
        if (variable instanceof Variable.Discrete discrete) {
            return discrete.value(random.nextInt(discrete.count()));
        }
        return variable instanceof Variable.Range range
                ? random.nextDouble(range.from(), range.to())
                : variable.middle();
    }
}
