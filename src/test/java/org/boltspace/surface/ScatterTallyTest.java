package org.boltspace.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.boltspace.sampling.MonteCarlo;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.junit.jupiter.api.Test;

class ScatterTallyTest {
    /** Strength less stress is normal, with mean 10 and standard deviation 5. */
    private static final Problem PROBLEM = new Problem(
            List.of(
                    new Variable.Normal(Column.named("strength"), 50, 4),
                    new Variable.Normal(Column.named("stress"), 40, 3)),
            List.of(Column.named("reserve")),
            new Goal(List.of(), List.of(new Goal.Requirement("reserve >= 0", "", 0))));

    private static final double PHI_OF_MINUS_TWO = 0.0227501;

    private static ScatterTally run(int samples, long seed) {
        MonteCarlo plan = new MonteCarlo(PROBLEM.variables(), samples, seed);
        ScatterTally tally = new ScatterTally(PROBLEM);
        for (int i = 0; i < samples; i++) {
            double[] x = plan.design(i);
            double[] reserve = {x[0] - x[1]};
            tally.accept(new Trial(
                    i + 1, x, new Outcome(reserve[0] < 0 ? Status.INFEASIBLE : Status.OK, reserve, reserve, "", 0)));
        }
        return tally;
    }

    /** Each tolerance is about three standard errors. */
    @Test
    void strengthAgainstStress() {
        Scatter.Spread spread = run(100_000, 1).scatter().responses().get("reserve");
        assertThat(spread.mean()).isCloseTo(10, within(0.05));
        assertThat(spread.meanHigh() - spread.mean()).isCloseTo(1.96 * 5 / Math.sqrt(100_000), within(3e-4));
        assertThat(spread.sd()).isCloseTo(5, within(0.035));
        assertThat(spread.percentiles().get("5")).isCloseTo(10 - 1.644854 * 5, within(0.1));
        assertThat(spread.percentiles().get("99")).isCloseTo(10 + 2.326348 * 5, within(0.18));
    }

    @Test
    void theIntervalHoldsTheTruthAboutNineteenTimesInTwenty() {
        int inside = 0;
        for (int seed = 0; seed < 200; seed++) {
            Scatter.Risk risk = run(2000, seed).scatter().any();
            inside += risk.low() <= PHI_OF_MINUS_TWO && PHI_OF_MINUS_TWO <= risk.high() ? 1 : 0;
        }
        assertThat(inside).isBetween(183, 198);
    }

    @Test
    void noMissesStillLeavesARisk() {
        assertThat(ScatterTally.risk("", 0, 10_000).high()).isCloseTo(1 - Math.pow(0.025, 1e-4), within(1e-12));
    }

    @Test
    void aFailedSampleIsAMissAndFewSamplesGiveNoTails() {
        ScatterTally tally = run(20, 1);
        long before = tally.scatter().requirements().get(0).misses();
        tally.accept(new Trial(21, new double[2], Outcome.failed("cannot be built")));
        assertThat(tally.scatter().requirements().get(0).misses()).isEqualTo(before + 1);
        assertThat(tally.scatter().responses().get("reserve").percentiles()).containsOnlyKeys("50");
    }
}
