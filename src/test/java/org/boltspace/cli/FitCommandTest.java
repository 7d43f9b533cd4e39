package org.boltspace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way of a user with a finite element model: plan the runs, add the results, and fit. */
class FitCommandTest {
    @TempDir
    Path scratch;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private Path study;
    private Path table;

    /** stress = 500 − 10 t − 20 r. */
    @BeforeEach
    void makeThePlannedRuns() throws IOException {
        study = Files.writeString(scratch.resolve("lug.toml"), """
                [study]
                method = "central-composite"
                [parameter]
                t = { from = "10 mm", to = "20 mm" }
                r = { from = "1 mm", to = "3 mm" }
                """);
        Main.run(new Terminal(printed, OutputStream.nullOutputStream(), UTF_8, false), "plan", study.toString());
        List<String> lines = printed.toString(UTF_8).lines().toList();
        Stream<String> runs = lines.stream().skip(1).map(line -> {
            String[] cells = line.split(",", -1);
            return line + "," + (500 - 10 * Double.parseDouble(cells[1]) - 20 * Double.parseDouble(cells[2]));
        });
        table = Files.write(
                scratch.resolve("runs.csv"),
                Stream.concat(Stream.of(lines.get(0) + ",stress [MPa]"), runs).toList());
        printed.reset();
    }

    private int run(String command, Path file, String... options) {
        String[] args = Stream.concat(
                        Stream.of(command, file.toString(), "--no-report", "--out", scratch + "/out"),
                        Stream.of(options))
                .toArray(String[]::new);
        return Main.run(new Terminal(printed, printed, UTF_8, false), args);
    }

    private String text() {
        return printed.toString(UTF_8).replaceAll("\\s+", " ");
    }

    @Test
    void printsTheEquation() {
        assertThat(run("fit", table, "--response", "stress")).isZero();
        assertThat(text()).contains("11 designs", "=500-10*B2-20*C2");
    }

    @Test
    void findsTheThinnestThatMeetsARequirement() {
        assertThat(run("fit", table, "--factors", "t,r", "--minimise", "t", "--require", "stress <= 300 MPa"))
                .isZero();
        assertThat(text()).contains("is 14 mm, with t 14 mm and r 3 mm");
    }

    @Test
    void aRequirementOutOfReachIsExitThree() {
        assertThat(run("fit", table, "--minimise", "stress", "--require", "stress <= 100 MPa"))
                .isEqualTo(3);
        assertThat(text()).contains("nowhere inside the bounds");
    }

    @Test
    void withoutAResponseTheColumnsAreListed() {
        assertThat(run("fit", table)).isEqualTo(2);
        assertThat(text()).contains("--response", "design, t, r and stress");
        assertThat(scratch.resolve("out")).doesNotExist();
    }

    @Test
    void parametersAloneCanBePlannedButNotRun() {
        assertThat(run("run", study)).isEqualTo(2);
        assertThat(text()).contains("nothing to work out", "boltspace plan");
        assertThat(scratch.resolve("out")).doesNotExist();
    }
}
