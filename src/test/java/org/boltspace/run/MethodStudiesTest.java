package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.boltspace.results.Results;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped study of each sampling method. */
class MethodStudiesTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({
        "material-surface, box-behnken, 30, study.seed=1",
        "flange-surface, central-composite, 17, study.seed=1",
        "flange-survey, latin-hypercube, 200, study.seed=1",
        "candidate-flanges, table, 6, study.seed=1",
        "flange-sensitivity, sensitivity, 2048, study.samples=256",
        "flange-scatter, scatter, 3000, study.samples=3000"
    })
    void givesTheSameBytesOnAnyNumberOfThreads(String name, String method, long designs, String setting) {
        Path study = Path.of("studies", name + ".toml");
        Results serial = Explored.file(study, scratch.resolve("1"), 1, setting);
        assertThat(serial.summary().origin().method()).isEqualTo(method);
        assertThat(serial.summary().counts().designs()).isEqualTo(designs);
        assertThat(serial.summary().counts().failed()).isZero();
        assertThat(serial.summary().counts().feasible()).isPositive();
        assertThat(Explored.sentences(serial)).isNotEmpty();
        for (int threads : List.of(2, 8)) {
            Results parallel = Explored.file(study, scratch.resolve("" + threads), threads, setting);
            assertThat(parallel.folder().resolve(Results.DESIGNS))
                    .hasSameBinaryContentAs(serial.folder().resolve(Results.DESIGNS));
            assertThat(parallel.validation()).usingRecursiveComparison().isEqualTo(serial.validation());
            assertThat(Explored.sentences(parallel)).isEqualTo(Explored.sentences(serial));
        }
    }
}
