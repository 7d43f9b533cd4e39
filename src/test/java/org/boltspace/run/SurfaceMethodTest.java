package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boltspace.run.Explored.sentences;
import static org.boltspace.run.Explored.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.boltspace.results.Results;
import org.boltspace.space.Trial;
import org.boltspace.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceMethodTest {
    @TempDir
    Path scratch;

    private Results run(String formula, String goal, String... overrides) throws IOException {
        return Explored.text(scratch, """
                [study]
                method = "box-behnken"
                [parameter]
                a = { from = -1, to = 1 }
                b = { from = -1, to = 1 }
                c = { from = -1, to = 1 }
                [formula]
                y = "%s"
                [goal]
                %s
                """.formatted(formula, goal), overrides);
    }

    @ParameterizedTest
    @ValueSource(strings = {"box-behnken", "central-composite", "latin-hypercube"})
    void recoversAQuadraticAndItsMinimum(String method) throws IOException {
        Results results = run("3 + (a - 0.25)^2 + 2 * (b + 0.5)^2 + c^2", "minimise = 'y'", "study.method=" + method);
        Surface surface = Fits.surface(results, "y");
        assertThat(surface.natural().get("b")).isCloseTo(2, within(1e-5));
        assertThat(surface.natural().get("b^2")).isCloseTo(2, within(1e-5));
        assertThat(surface.stationary().eigenvalues()).containsExactly(new double[] {2, 1, 1}, within(1e-5));
        Trial best = results.summary().findings().best().orElseThrow();
        assertThat(best.design()).containsExactly(new double[] {0.25, -0.5, 0}, within(2e-4));
        assertThat(results.validation()).anyMatch(trial -> trial.number() == best.number());
        assertThat(warnings(results)).isEmpty();
    }

    @Test
    void theExtraRunsShowWhatTheDesignCannot() throws IOException {
        Results results = run("10 + a + a^2 * b", "");
        Surface surface = Fits.surface(results, "y");
        double[] corner = {1, 1, 1};
        assertThat(results.summary().counts().designs()).isEqualTo(15);
        assertThat(surface.predict(corner)).isCloseTo(11.5, within(1e-12));
        assertThat(results.validation())
                .filteredOn(trial -> Arrays.equals(trial.design(), corner))
                .extracting(trial -> trial.response(0))
                .containsExactly(12.0);
        assertThat(surface.validation().largestError()).isCloseTo(0.5, within(1e-9));
        assertThat(surface.anova().sources()).isNotEmpty().allMatch(row -> row.p() == null && row.f() == null);
        assertThat(surface.anova().terms()).allMatch(row -> row.p() == null && row.f() == null);
        assertThat(warnings(results)).anyMatch(s -> s.contains("poor"));
    }

    /** No quadratic follows exp(2a), so the surface's own answer misses; the limit is at a = ln(3) / 2. */
    @Test
    void anOptimumIsCorrectedUntilTheModelMeetsTheRequirement() throws IOException {
        Results results = run("a + b^2 + c^2", "minimise = 'y'\nrequire = ['exp(2 * a) >= 3']");
        Trial best = results.summary().findings().best().orElseThrow();
        assertThat(best.design()[0]).isBetween(Math.log(3) / 2, Math.log(3) / 2 + 0.01);
        assertThat(sentences(results)).anyMatch(s -> s.contains("corrected for that"));
    }

    @Test
    void aSaddleIsNotTakenForTheOptimum() throws IOException {
        Results results = run("a^2 - b^2 + c^2", "minimise = 'y'");
        assertThat(results.summary().findings().best().orElseThrow().response(0))
                .isEqualTo(-1);
    }

    @Test
    void whereNothingMeetsTheRequirementsNoOptimumIsClaimed() throws IOException {
        Results results = run("a + b + c", "minimise = 'y'\nrequire = ['y >= 4']");
        assertThat(results.summary().findings().best()).isEmpty();
        assertThat(results.summary().findings().chosen().orElseThrow().design()).containsExactly(1, 1, 1);
        assertThat(sentences(results)).noneMatch(s -> s.contains("On the surface"));
    }

    @Test
    void anExtraRunMayBeTheOnlyOneThatMeetsTheRequirements() throws IOException {
        Results results = run("a + b + c", "require = ['y >= 2.99']");
        assertThat(results.summary().findings().best().orElseThrow().design()).containsExactly(1, 1, 1);
    }

    @Test
    void eachObjectivesOwnOptimumJoinsTheFront() throws IOException {
        Results results = run("(a - 0.25)^2 + b^2 + c^2", "minimise = ['y', 'z']", "formula.z=(a + 0.5)^2 + b^2 + c^2");
        assertThat(results.front())
                .anyMatch(trial -> trial.response(0) < 1e-6)
                .anyMatch(trial -> trial.response(1) < 1e-6);
    }

    @Test
    void failedRunsAreLeftOutAndCounted() throws IOException {
        Results results = run("b + 0 * sqrt(1.5 - a - b)", "");
        assertThat(results.summary().counts().failed()).isEqualTo(1);
        assertThat(Fits.surface(results, "y").anova().runs()).isEqualTo(14);
        assertThat(Fits.surface(results, "y").coded().get("b")).isCloseTo(1, within(1e-12));
        assertThat(warnings(results)).anyMatch(s -> s.contains("1 failed run of 15"));
    }

    @Test
    void valuesWhoseSquaresWouldOverflowAreLeftOut() throws IOException {
        assertThat(warnings(run("exp(250 * (a + b)) + c", ""))).anyMatch(s -> s.contains("where it is infinite"));
    }

    @Test
    void aConstantIsSaidToBeOne() throws IOException {
        assertThat(sentences(run("7 + 0 * (a + b + c)", ""))).contains("y is 7 in every run.");
    }

    @Test
    void aResponseThatNeverHasAValueHasNoSurface() throws IOException {
        assertThat(warnings(run("sqrt(a + b + c - 9)", "minimise = 'y'"))).anyMatch(s -> s.contains("no surface"));
    }

    @Test
    void theSquareOfATwoLevelFactorIsNamedAsAliased() throws IOException {
        assertThat(warnings(run("a + b + c^2", "", "parameter.c=[1, 2]")))
                .anyMatch(s -> s.contains("c^2 (the runs cannot tell it from the constant)"));
    }

    @Test
    void aBoxBehnkenDesignNeedsThreeOpenValues() {
        assertThatThrownBy(() -> run("a + b + c", "", "parameter.c=0"))
                .hasMessageContainingAll("study.toml", "central-composite");
        assertThat(scratch.resolve("out")).doesNotExist();
    }

    @Test
    void materialsRepeatTheDesignAndSizesGoByDiameter() {
        Results results =
                Explored.file(Path.of("studies/material-surface.toml"), scratch, 2, "bolt.size=['M8', 'M10', 'M16']");
        Surface surface = Fits.surface(results, "mass");
        assertThat(surface.coded()).containsKeys("flange.material=aluminium", "bolt.size^2");
        assertThat(surface.polynomial().factors().get(0).coded(new double[] {1, 0, 0, 0}))
                .isCloseTo((10.0 - 12) / 4, within(1e-12));
    }

    @Test
    void theBestOfAUsersListIsOneOfItsRowsAndAFewRowsGetNoSurface() throws IOException {
        Files.write(scratch.resolve("mine.csv"), List.of("a,b,c", "0,0,1", "1,0,0", "0,1,1", "-1,1,0", "1,-1,1"));
        Results results = run("a + 2 * b + c", "minimise = 'y'", "study.method=table", "study.designs=mine.csv");
        assertThat(results.summary().findings().best().orElseThrow().number()).isEqualTo(5);
        assertThat(results.validation()).isEmpty();
        assertThat(sentences(results)).anyMatch(s -> s.contains("no surface is fitted"));
        assertThat(results.summary().findings().tables().get(0).rows().get(2))
                .containsExactly("3", "0", "1", "1", "3", "ok");
    }

    @Test
    void aFitOfOurOwnDesignsGivesTheStudysSurface() throws IOException {
        Results study = run("10 + a + a^2 * b + 3 * b * c", "");
        Surface again =
                Fits.surface(new Fits(study.folder().resolve(Results.DESIGNS), "y").into(scratch.resolve("fit")), "y");
        assertThat(again.equation()).isEqualTo(Fits.surface(study, "y").equation());
        assertThat(again.anova().noisy()).isFalse();
    }
}
