package org.boltspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.boltspace.cli.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoltspaceTest {
    @TempDir
    Path dir;

    private Boltspace parabola() throws IOException {
        return Boltspace.load(Studies.write(dir, "parabola", Studies.PARABOLA));
    }

    @Test
    void checksOneDesign() throws IOException {
        assertThat(parabola().check().variables()).containsEntry("x", "2");
        assertThat(parabola().with("x", "7").check().response("y")).isEqualTo(16);
        assertThat(parabola().with("goal.require", "y > 5").check().isFeasible())
                .isFalse();
        assertThat(Boltspace.load(Studies.write(dir, "flange", Studies.FLANGE)).checkWarnings())
                .anyMatch(text -> text.contains("bending"));
    }

    @Test
    void runsAndReadsAFront() throws IOException {
        parabola().with("goal.minimise", "[x, y]").runWithoutReport(dir.resolve("out"));
        Exploration results = Exploration.open(dir.resolve("out"));
        assertThat(results.count()).isEqualTo(5);
        assertThat(results.front()).extracting(Design::number).containsExactlyInAnyOrder(1L, 2L, 3L, 4L);
    }

    @Test
    void anInterruptedRunCanBeCarriedOn() throws IOException {
        Boltspace study = parabola();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> study.runWithoutReport(dir.resolve("out")))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(study.runWithoutReport(dir.resolve("out"))
                        .best()
                        .orElseThrow()
                        .response("y"))
                .isZero();
    }

    @Test
    void mistakesAreItsOwnException() {
        assertThatThrownBy(() -> parabola().with("z", "1"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("z");
        assertThatThrownBy(() -> Exploration.open(dir)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> parabola().check().response("w")).isInstanceOf(IllegalArgumentException.class);
    }
}
