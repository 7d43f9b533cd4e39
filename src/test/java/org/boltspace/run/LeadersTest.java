package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boltspace.run.Explored.sentences;
import static org.boltspace.run.Explored.warnings;

import java.io.IOException;
import java.nio.file.Path;
import org.boltspace.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeadersTest {
    /** Schaffer's problem with a penalty for any slack: the front is x from 0 to 2 with no slack. */
    private static final String TRADE = """
            [study]
            method = "sweep"
            [parameter]
            slack = [2, 0, 1]
            x = { from = -1, to = 3, step = 0.5 }
            [formula]
            near = "x^2 + slack"
            far = "-1000*(x - 2)^2"
            [goal]
            minimise = "near"
            maximise = "far"
            """;

    @TempDir
    Path folder;

    @Test
    void aSweepGivesItsFrontInOrderAndItsMiddleAsTheCompromise() throws IOException {
        Results results = Explored.text(folder, TRADE);
        assertThat(results.front())
                .allMatch(row -> row.design()[0] == 0)
                .extracting(row -> row.design()[1])
                .containsExactly(0.0, 0.5, 1.0, 1.5, 2.0);
        assertThat(results.summary().findings().best().orElseThrow().design()).containsExactly(0, 1);
        assertThat(sentences(results).get(0)).startsWith("The front has 5 designs");
    }

    @Test
    void aDesignThatMissesARequirementIsNotOnTheFront() throws IOException {
        assertThat(Explored.text(folder, TRADE, "goal.require=['x >= 1.2']").front())
                .extracting(row -> row.design()[1])
                .containsExactly(1.5, 2.0);
    }

    @Test
    void withNothingFeasibleTheFrontIsEmptyAndTheNearestMissIsNamed() throws IOException {
        Results results = Explored.text(folder, TRADE, "goal.require=['x >= 4']");
        assertThat(results.front()).isEmpty();
        assertThat(sentences(results).get(0)).contains("none meets x >= 4", "x 3, misses x >= 4 by 1.");
    }

    @Test
    void aLatinHypercubeGivesAFrontToo() throws IOException {
        Results results = Explored.text(
                folder,
                TRADE,
                "study.method=latin-hypercube",
                "study.samples=200",
                "slack=0",
                "x={ from = -1, to = 3 }");
        // Half of the 200 strata lie from 0 to 2, and the one just outside each end may be unbeaten too.
        assertThat(results.front()).filteredOn(row -> row.number() <= 200).hasSizeBetween(100, 102);
    }

    @Test
    void aFrontTooLargeToKeepIsThinnedWithAWarning() throws IOException {
        Results results = Explored.text(folder, TRADE, "slack=0", "x={ from = 0, to = 2, levels = 60001 }");
        assertThat(results.front()).hasSizeBetween(10_000, 50_002);
        assertThat(warnings(results)).anyMatch(warning -> warning.contains("even sample"));
    }
}
