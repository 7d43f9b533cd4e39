package org.boltspace.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.boltspace.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PublishedProblemsTest {
    /** The best known values are given to seven digits, and nothing feasible can be much below them. */
    private static final double ROUNDING = -1e-6;

    @ParameterizedTest
    @CsvSource({"PRESSURE_VESSEL, pressure-vessel", "WELDED_BEAM, welded-beam"})
    void atLeastEighteenOfTwentySeedsComeWithinATenthOfAPercent(Optimum problem, String file) {
        Study study = Studies.shipped("benchmarks/" + file);
        long near = LongStream.rangeClosed(1, 20)
                .mapToDouble(seed -> problem.gap(Studies.search(study, 50_000, seed)))
                .filter(gap -> gap > ROUNDING && gap <= 1e-3)
                .count();
        assertThat(near).isGreaterThanOrEqualTo(18);
    }

    @ParameterizedTest
    @EnumSource
    void reachesTheBestKnownValue(Optimum problem) {
        assertThat(problem.gap(problem.formulas.search(50_000, 1))).isBetween(ROUNDING, 1e-3);
    }

    @ParameterizedTest
    @EnumSource(names = {"WELDED_BEAM", "SPEED_REDUCER", "G06"})
    void aSmallBudgetStillEndsInAPolish(Optimum problem) {
        assertThat(problem.gap(problem.formulas.search(1000, 1))).isBetween(ROUNDING, 1e-3);
    }

    @Test
    void theWeldedBeamFrontIsWholeInEveryOneOfTenSeeds() {
        Study study = Studies.shipped("benchmarks/welded-beam-two-objectives");
        for (long seed = 1; seed <= 10; seed++) {
            Result result = Studies.search(study, 20_000, seed);
            assertThat(TradeOff.WELDED_BEAM.hypervolume(result) / 0.8).isBetween(0.874, 0.8763);
            assertThat(result.ends().get(0).response(0)).isBetween(2.38, 2.40);
            // The stiffest beam has the greatest depth and width.
            assertThat(result.ends().get(1).response(1)).isEqualTo(2.1952 / (5 * 1000));
        }
    }

    /**
     * The true volumes are the box less what lies under the front: a third and two thirds of the unit square, a
     * tetrahedron of side 0.5, and an orthant of the unit ball in three and four dimensions.
     */
    @ParameterizedTest
    @CsvSource({
        "ZDT1, 0.876667, 0.995",
        "ZDT2, 0.543333, 0.995",
        "DTLZ1, 0.145542, 0.95",
        "DTLZ2, 0.807401, 0.97",
        "DTLZ2_OF_FOUR, 1.155675, 0.95"
    })
    void frontsComeNearTheTrueVolume(TradeOff problem, double volume, double share) {
        assertThat(problem.hypervolume(problem.formulas.search(20_000, 1))).isBetween(share * volume, volume);
    }

    @Test
    void reachesBothEndsOfOsyczkaAndKundu() {
        Result result = TradeOff.OSY.formulas.search(20_000, 1);
        assertThat(result.ends().get(0).outcome().responses()).containsExactly(-274, 76);
        assertThat(result.ends().get(1).response(1)).isBetween(4.0, 4.0001);
    }
}
