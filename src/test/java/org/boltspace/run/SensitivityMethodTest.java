package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boltspace.run.Explored.sentences;
import static org.boltspace.run.Explored.warnings;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.boltspace.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SensitivityMethodTest {
    private static final String ISHIGAMI = """
            [study]
            method = "sensitivity"
            samples = 16384
            [parameter]
            x1 = { from = -3.141592653589793, to = 3.141592653589793 }
            x2 = { from = -3.141592653589793, to = 3.141592653589793 }
            x3 = { from = -3.141592653589793, to = 3.141592653589793 }
            [formula]
            y = "sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)"
            shifted = "y + 1e6"
            flat = "5 + 0 * x1"
            """;

    @TempDir
    Path scratch;

    private static double[] indices(Results results, String response, String kind) throws IOException {
        JsonObject byVariable = JsonParser.parseString(
                        Files.readString(results.folder().resolve(Results.SUMMARY)))
                .getAsJsonObject()
                .getAsJsonObject("sensitivity")
                .getAsJsonObject(response);
        return Stream.of("x1", "x2", "x3")
                .mapToDouble(name -> byVariable.getAsJsonObject(name).get(kind).getAsDouble())
                .toArray();
    }

    /** The expected indices are those of the closed form in {@code SobolEstimatorTest}. */
    @Test
    void ishigamiFromTheStudyFileToTheSummary() throws IOException {
        Results results = Explored.text(scratch, ISHIGAMI);
        assertThat(indices(results, "y", "first")).containsExactly(new double[] {0.3139, 0.4424, 0}, within(0.01));
        assertThat(indices(results, "y", "total")).containsExactly(new double[] {0.5576, 0.4424, 0.2437}, within(0.01));
        for (String kind : new String[] {"first", "total"}) {
            assertThat(indices(results, "shifted", kind)).containsExactly(indices(results, "y", kind), within(1e-6));
        }
        assertThat(sentences(results))
                .anyMatch(s -> s.contains("no variance in flat"))
                .anyMatch(s -> s.contains("interactions make about 24%"));
        assertThat(warnings(results)).isEmpty();
    }

    @Test
    void wideIntervalsBringAWarning() throws IOException {
        assertThat(warnings(Explored.text(scratch, ISHIGAMI, "study.samples=32")))
                .anyMatch(s -> s.contains("wide"));
    }

    @Test
    void failedDesignsAreCountedAndSaidToBias() throws IOException {
        assertThat(warnings(Explored.text(scratch, ISHIGAMI, "study.samples=64", "formula.flat=sqrt(x1 + 2)")))
                .anyMatch(s -> s.contains("of 64 base samples") && s.contains("biases"));
    }

    @Test
    void tooFewSamplesAreRefused() {
        assertThatThrownBy(() -> Explored.text(scratch, ISHIGAMI, "study.samples=4"))
                .hasMessageContaining("8 samples or more");
    }
}
