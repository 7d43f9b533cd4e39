package org.boltspace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, stopped part-way. The same command must then end with the bytes of an unbroken run. */
@DisabledOnOs(OS.WINDOWS)
class ResumeTest {
    /** Interpreted code is slow enough to be caught part-way through a small study. */
    private static final List<String> SLOW = List.of("-Xint", "-XX:+UseSerialGC", "-XX:-UsePerfData");

    @TempDir
    Path dir;

    private static Object[] args(String study, Path out) {
        return new Object[] {"run", "studies/" + study + ".toml", "--no-report", "--out", out};
    }

    private Path unbroken(String study) {
        Cli.run(args(study, dir.resolve("whole"))).expect(0);
        return dir.resolve("whole/designs.csv");
    }

    private Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("log").toFile())
                .start();
    }

    private Process startAndReach(String study, Path out, double bytes) throws Exception {
        Process process = start(Cli.command(SLOW, args(study, out)));
        while (out.resolve("designs.csv").toFile().length() < bytes) {
            assertThat(process.isAlive())
                    .as(Files.readString(dir.resolve("log")))
                    .isTrue();
            Thread.sleep(1);
        }
        return process;
    }

    private void assertResumes(String study, Path out, Path whole) throws IOException {
        assertThat(Cli.run(args(study, out)).expect(0).err()).contains("Carrying on after");
        assertThat(out.resolve("designs.csv")).hasSameBinaryContentAs(whole);
        for (String field : List.of("best", "findings", "warnings", "designs")) {
            assertThat(Cli.summary(out).get(field))
                    .isEqualTo(Cli.summary(whole.getParent()).get(field));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"trade-space", "lightest-flange"})
    void afterBeingKilledAtRandomMoments(String study) throws Exception {
        Path whole = unbroken(study);
        Path out = dir.resolve("out");
        double[] shares =
                new Random(study.hashCode()).doubles(3, 0.02, 0.5).sorted().toArray();
        for (double share : shares) {
            assertThat(startAndReach(study, out, share * Files.size(whole))
                            .destroyForcibly()
                            .waitFor())
                    .isEqualTo(137);
        }
        assertResumes(study, out, whole);
    }

    /** SIGTERM stands for Ctrl-C: Java treats them alike, and a build started in the background ignores SIGINT. */
    @Test
    void afterAPoliteSignalAndATornLastLine() throws Exception {
        Path whole = unbroken("trade-space");
        Path out = dir.resolve("out");
        Process process = startAndReach("trade-space", out, 0.1 * Files.size(whole));
        assertThat(Cli.run(args("trade-space", out)).expect(2).err()).contains("Another run");
        process.destroy();
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(dir.resolve("log")).content().contains("Run the same command again");

        try (RandomAccessFile table =
                new RandomAccessFile(out.resolve("designs.csv").toFile(), "rw")) {
            table.setLength(table.length() - 17);
        }
        assertThat(Cli.run("report", out).expect(0).err()).contains("unfinished");
        assertThat(out.resolve("report.html")).content().contains("unfinished");
        assertResumes("trade-space", out, whole);
    }

    /** A limit on file size fails a write half-way, as a full disk does, and needs no privileges. */
    @Test
    void afterTheDiskFills() throws Exception {
        Path whole = unbroken("trade-space");
        Path out = dir.resolve("out");
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 401 && exec \"$@\"", "sh"));
        command.addAll(Cli.command(List.of("-XX:TieredStopAtLevel=1"), args("trade-space", out)));
        assertThat(start(command).waitFor()).isEqualTo(1);
        assertThat(dir.resolve("log"))
                .content()
                .contains("Cannot write", "finished work is kept")
                .doesNotContain("Exception");
        assertResumes("trade-space", out, whole);
    }
}
