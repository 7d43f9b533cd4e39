package org.boltspace;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers in {@code results/examples} are those that this build gives. */
class ManualResultsRegressionTest {
    /** Another processor or JDK may round its mathematical functions differently. */
    private static final double TOLERANCE = 1e-6;

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"isr-response-surface", "isr-handbook", "isr-two-models", "offset-sweep", "flange-surface"})
    void areCurrent(String name) throws IOException {
        Boltspace study = Boltspace.load(Path.of("studies", name + ".toml"));
        Path example = Path.of("results", "examples", name);
        Exploration current = Manual.REMAKE ? study.run(dir) : study.runWithoutReport(dir);
        if (Manual.REMAKE) {
            remake(example);
        }
        Exploration stored = Exploration.open(example);
        assertThat(stored.findings()).isEqualTo(current.findings());
        assertThat(stored.warnings()).isEqualTo(current.warnings());
        assertThat(designs(stored)).zipSatisfy(designs(current), (then, now) -> {
            assertThat(then.variables()).isEqualTo(now.variables());
            assertThat(then.responses().keySet()).isEqualTo(now.responses().keySet());
            now.responses()
                    .forEach((response, value) ->
                            assertThat(then.response(response)).isCloseTo(value, within(TOLERANCE * Math.abs(value))));
        });
    }

    private static List<Design> designs(Exploration results) {
        List<Design> designs = new ArrayList<>();
        results.forEach(designs::add);
        return designs;
    }

    /** The tables, and whichever charts the example has already. */
    private void remake(Path example) throws IOException {
        Path charts = Files.createDirectories(example.resolve("charts"));
        for (String file : List.of("designs.csv", "validation.csv", "summary.json")) {
            if (Files.exists(dir.resolve(file))) {
                Files.copy(dir.resolve(file), example.resolve(file), REPLACE_EXISTING);
            }
        }
        try (Stream<Path> kept = Files.list(charts)) {
            for (Path chart : kept.toList()) {
                Files.copy(dir.resolve("charts").resolve(chart.getFileName()), chart, REPLACE_EXISTING);
            }
        }
    }
}
