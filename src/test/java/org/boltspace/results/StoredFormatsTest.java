package org.boltspace.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boltspace.cli.Cli;
import org.boltspace.space.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders as a release wrote them. They are never remade: a new format adds its own beside them. */
class StoredFormatsTest {
    @TempDir
    Path dir;

    private Path copy(String sample) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/org/boltspace/results", sample))) {
            for (Path file : files.toList()) {
                Files.copy(file, dir.resolve(file.getFileName()));
            }
        }
        return dir;
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1/sweep", "format-1/surface"})
    void openWhole(String sample) throws IOException {
        Results results = Results.open(copy(sample));
        List<Trial> trials = new ArrayList<>();
        results.forEach(trials::add);
        List<Map<String, String>> rows = Cli.rows(dir.resolve(Results.DESIGNS));
        assertThat(trials).hasSize((int) results.summary().counts().designs()).zipSatisfy(rows, (trial, row) -> {
            assertThat(trial.outcome().status().text()).isEqualTo(row.get("status"));
            assertThat(trial.outcome().note()).isEqualTo(row.get("note"));
            if (!trial.outcome().isFailed()) {
                assertThat(trial.response(0)).isEqualTo(Double.parseDouble(row.get("mass [kg]")));
            }
        });
        assertThat(results.front().size() + results.validation().size()).isPositive();
        assertThat(results.sheet()).isPresent();

        Cli report = Cli.run("report", dir).expect(0);
        assertThat(report.err().split("Warning: "))
                .hasSize(results.summary().findings().warnings().size() + 1);
        assertThat(dir.resolve("charts")).isDirectoryContaining("glob:**.png");
        assertThat(Cli.run("check", dir, "--json").response("mass"))
                .isCloseTo(results.summary().findings().best().orElseThrow().response(0), withinPercentage(1e-6));
    }

    @Test
    void aNewerFormatOrADamagedFileIsRefused() throws IOException {
        Path summary = copy("format-1/sweep").resolve(Results.SUMMARY);
        String text = Files.readString(summary);
        Files.writeString(summary, text.replace("\"format\": 1", "\"format\": 99"));
        assertThat(Cli.run("report", dir).expect(2).err()).contains("newer Boltspace");
        Files.writeString(summary, text.substring(0, text.length() / 2));
        assertThat(Cli.run("report", dir).expect(2).err()).contains("damaged");
    }
}
