package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boltspace.run.Explored.sentences;
import static org.boltspace.run.Explored.warnings;

import java.io.IOException;
import java.nio.file.Path;
import org.boltspace.results.Results;
import org.boltspace.space.Variable;
import org.boltspace.surface.Scatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScatterMethodTest {
    /** The standard normal distribution at −2. */
    private static final double TWO_DEVIATIONS = 0.0227501;

    /** Strength less stress is normal, with mean 10 MPa and standard deviation 5 MPa. */
    private static final String STRENGTH = """
            [study]
            method = "scatter"
            samples = 2000
            [parameter]
            strength = { mean = "50 MPa", sd = "4 MPa" }
            stress = { mean = "40 MPa", sd = "3 MPa" }
            [formula]
            reserve = "strength - stress"
            [goal]
            require = ["reserve >= 0 MPa"]
            """;

    /**
     * A band of 30% is a standard deviation of 1 kN. The joint separates where the preload is under (1 − 0.2) × 10 kN,
     * two deviations low. With the band taken off the safety as well, over nine samples in ten would separate.
     */
    private static final String ONE_BOLT = """
            [study]
            method = "scatter"
            samples = 20000
            responses = ["preload", "preload_min", "preload_max", "separation_safety"]
            [bolt]
            size = "M10"
            grade = "8.8"
            preload = "10 kN"
            tightening = "30%"
            relaxation = "0%"
            [pattern]
            points = [["0 mm", "0 mm"]]
            [[layer]]
            thickness = "20 mm"
            material = "steel"
            [joint]
            load_factor = 0.2
            [[load]]
            axial = "10 kN"
            [goal]
            require = ["separation_safety >= 1"]
            """;

    @TempDir
    Path scratch;

    private static Scatter scatter(Results results) {
        return results.summary()
                .findings()
                .<Scatter>section(Scatter.SECTION, Scatter.class)
                .orElseThrow();
    }

    private static void assertRiskIsTwoDeviations(Results results) {
        Scatter.Risk risk = scatter(results).any();
        assertThat(TWO_DEVIATIONS).isBetween(risk.low(), risk.high());
        assertThat(risk.high() - risk.low()).isLessThan(0.005);
    }

    /** A 95% interval is meant to miss once in twenty; four misses would happen by chance once in sixty. */
    @Test
    void strengthAgainstStressLandsInsideItsInterval() throws IOException {
        int inside = 0;
        for (int seed = 1; seed <= 20; seed++) {
            Results results = Explored.text(scratch, STRENGTH, "study.seed=" + seed);
            Scatter.Risk risk = scatter(results).any();
            inside += risk.low() <= TWO_DEVIATIONS && TWO_DEVIATIONS <= risk.high() ? 1 : 0;
            assertThat(risk.high() - risk.low()).isLessThan(0.016);
            assertThat(results.summary().findings().chosen()).isEmpty();
        }
        assertThat(inside).isGreaterThanOrEqualTo(17);
    }

    @Test
    void theTighteningScatterCountsOnce() throws IOException {
        Results results = Explored.text(scratch, ONE_BOLT);
        assertRiskIsTwoDeviations(results);
        Scatter.Spread preload = scatter(results).responses().get("preload");
        assertThat(preload.sd()).isCloseTo(1000, within(15.0));
        assertThat(scatter(results).responses().get("preload_min")).isEqualTo(preload);
        assertThat(scatter(results).responses().get("preload_max")).isEqualTo(preload);
    }

    @Test
    void theUsersOwnScatterOfThePreloadStandsInItsPlace() throws IOException {
        Results results = Explored.text(scratch, ONE_BOLT, "bolt.preload={ mean = '9 kN', sd = '0.5 kN' }");
        assertThat(results.problem().variables()).extracting(Variable::name).containsExactly("bolt.preload");
        assertRiskIsTwoDeviations(results);
        assertThat(warnings(results)).anyMatch(s -> s.contains("not drawn as well"));
    }

    /** With no miss in n samples, the upper limit is 1 − 0.025^(1/n). */
    @Test
    void noMissIsNotNoRisk() throws IOException {
        Results results = Explored.text(scratch, STRENGTH, "study.samples=1000", "parameter.stress=1 MPa");
        assertThat(sentences(results).get(0)).contains("None of 1,000 samples", "under 0.37%");
    }

    @Test
    void aRangeIsSaidToBeTakenAsUniform() throws IOException {
        assertThat(warnings(Explored.text(
                        scratch, STRENGTH, "study.samples=100", "parameter.stress={ from = '1 MPa', to = '9 MPa' }")))
                .anyMatch(s -> s.contains("stress") && s.contains("equally likely"));
    }
}
