package org.boltspace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boltspace.results.Results;
import org.boltspace.results.ResultsFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path dir;

    Path out;
    Path parabola;

    @BeforeEach
    void writeStudy() throws IOException {
        out = dir.resolve("out");
        parabola = Studies.write(dir, "parabola", Studies.PARABOLA);
    }

    private Cli run(Object study, String... more) {
        List<Object> args = new ArrayList<>(List.of("run", study, "--out", out, "--no-report"));
        args.addAll(List.of(more));
        return Cli.run(args.toArray());
    }

    private List<String> column(String header) {
        return Cli.rows(out.resolve("designs.csv")).stream()
                .map(row -> row.get(header))
                .toList();
    }

    @Test
    void writesTheTableTheSummaryAndTheStudy() throws IOException {
        Cli cli = run(parabola).expect(0);
        assertThat(out.resolve("designs.csv")).hasContent("""
                design,x,y,status,note
                1,0,9,ok,
                2,1,4,ok,
                3,2,1,ok,
                4,3,0,ok,
                5,4,1,ok,
                """);
        JsonObject summary = Cli.summary(out);
        assertThat(summary.get("format").getAsInt()).isEqualTo(1);
        assertThat(summary.get("designs").getAsInt()).isEqualTo(5);
        assertThat(summary.getAsJsonObject("best").get("x").getAsDouble()).isEqualTo(3);
        assertThat(cli.out()).contains("The least y is 0, with x 3.", "Results are in " + out);
        assertThat(cli.err()).isEmpty();
        assertThat(out.resolve("report.html")).doesNotExist();
    }

    @Test
    void isrRunFiveGivesThePapersEstimates() {
        run("studies/isr-thickness-trade.toml").expect(0);
        Map<String, String> five = Cli.rows(out.resolve("designs.csv")).get(4);
        assertThat(five).containsEntry("bolt.size", "5/16-24").containsEntry("extra_thickness [in]", "0");
        // The paper rounds 90 ksi on this thread to 5220 lbf, which is 0.1% low.
        Map.of("lift_off_heel_toe", 2783.0, "lift_off_bolt_moment", 1347.0, "lift_off_load", 2065.0)
                .forEach((name, paper) -> assertThat(Double.parseDouble(five.get(name + " [lbf]")))
                        .isCloseTo(paper, within(0.002 * paper)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trade-space", "isr-handbook", "lightest-flange", "isr-response-surface"})
    void theTableIsTheSameOnAnyNumberOfThreads(String name) {
        for (int threads : new int[] {1, 2, 8}) {
            Cli.run(
                            "run",
                            "studies/" + name + ".toml",
                            "--no-report",
                            "--threads",
                            threads,
                            "--out",
                            dir.resolve("t" + threads))
                    .expect(0);
            assertThat(dir.resolve("t" + threads + "/designs.csv"))
                    .hasSameBinaryContentAs(dir.resolve("t1/designs.csv"));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.8, 1.0, 0.1, 0.8 0.9 1", "0.1, 0.3, 0.1, 0.1 0.2 0.3", "0.08, 0.14, 0.02, 0.08 0.1 0.12 0.14"})
    void steppedRangesKeepTheirLastLevelAndReadAsTyped(String from, String to, String step, String levels) {
        run(parabola, "--set", "x={from=" + from + ",to=" + to + ",step=" + step + "}")
                .expect(0);
        assertThat(column("x")).containsExactly(levels.split(" "));
    }

    @Test
    void aDesignThatCannotBeBuiltIsAFailedRow() {
        Cli cli = run("studies/offset-sweep.toml").expect(0);
        assertThat(column("status")).startsWith("failed").contains("ok");
        assertThat(column("note").get(0)).contains("wall");
        assertThat(cli.err()).contains("1 design failed");
    }

    @Test
    void aResponseWithNoValueFailsItsDesignAlone() throws IOException {
        run(parabola, "--set", "y=sqrt(x - 2)").expect(0);
        assertThat(column("status")).containsExactly("failed", "failed", "ok", "ok", "ok");
        assertThat(Cli.summary(out).getAsJsonObject("best").get("x").getAsDouble())
                .isEqualTo(2);
    }

    @Test
    void withNoFeasibleDesignItNamesTheNearestMissAndExitsWithThree() throws IOException {
        Cli cli = run(parabola, "--set", "goal.require=x >= 6").expect(3);
        assertThat(Cli.unwrapped(cli.out()))
                .contains("none meets x >= 6", "misses x >= 6 by 2", "Nearest miss (number 5)");
        assertThat(Cli.summary(out).has("best")).isFalse();
    }

    @Test
    void aDesignWithASafetyBelowOneIsNeverOfferedQuietly() throws IOException {
        Path slipping = Studies.write(dir, "slipping", Studies.FLANGE + "shear_x = \"400 kN\"");
        assertThat(run(slipping).expect(0).out()).contains("The design is NOT SAFE: slip_safety is 0.", "min_safety");
        Path open = Studies.write(
                dir,
                "open",
                Files.readString(slipping).replace("= 40\n", "= [30, 40]\n") + "\n[goal]\nminimise = \"mass\"");
        assertThat(Cli.run("run", open, parabola, "--out", dir.resolve("batch"), "--no-report")
                        .expect(0)
                        .out())
                .containsSubsequence("The best design is NOT SAFE", "All studies", "NOT SAFE");
    }

    @Test
    void theSafetiesDrawnForAScatterStudyTakeTheWorstTightening() throws IOException {
        Path flange = Studies.write(dir, "flange", Studies.FLANGE);
        run(flange, "--set", "study.method=scatter", "--set", "study.samples=100")
                .expect(0);
        Cli checked = Cli.run("check", flange, "--json");
        assertThat(Results.open(out).sheet().orElseThrow().safeties())
                .isNotEmpty()
                .allSatisfy(
                        safety -> assertThat(safety.value()).isCloseTo(checked.response(safety.name()), within(1e-4)));
    }

    @Test
    void labelsStayAsTheyWereTyped() throws IOException {
        run(
                        Studies.write(dir, "flange", Studies.FLANGE),
                        "--set",
                        "bolt.size=[M10, M10x1.25, 1/4-20]",
                        "--set",
                        "bolt.grade=[10.9, A2-70]")
                .expect(0);
        assertThat(column("bolt.size")).containsOnly("M10", "M10x1.25", "1/4-20");
        assertThat(column("bolt.grade")).containsOnly("10.9", "A2-70");
    }

    @Test
    void theFoldersCopyOfTheStudyGivesTheSameTable() throws IOException {
        run("studies/bracket.toml", "--set", "joint.friction=[0.15, 0.3]");
        Path again = dir.resolve("again");
        Cli.run("run", out.resolve("study.toml"), "--out", again, "--no-report");
        assertThat(column("joint.friction")).containsOnly("0.15", "0.3");
        assertThat(again.resolve("designs.csv")).hasSameBinaryContentAs(out.resolve("designs.csv"));
    }

    @Test
    void aFinishedStudyIsLeftAloneAndAChangedOneMovesItAside() throws IOException {
        run(parabola).expect(0);
        String first = Files.readString(out.resolve("designs.csv"));
        Files.writeString(out.resolve("my notes.txt"), "keep");
        Files.writeString(parabola, "# only a comment\n" + Studies.PARABOLA);
        assertThat(run(parabola).expect(0).err()).contains("up to date");

        assertThat(run(parabola, "--set", "y=x").expect(0).err()).contains("out.old-1");
        assertThat(dir.resolve("out.old-1/designs.csv")).hasContent(first);
        assertThat(dir.resolve("out.old-1/my notes.txt")).hasContent("keep");
        assertThat(column("y")).containsExactly("0", "1", "2", "3", "4");

        assertThat(run(parabola, "--set", "y=x", "--fresh").expect(0).err()).contains("out.old-2");
    }

    @Test
    void rowsOfAnotherBuildAreMovedAside() throws IOException {
        run(parabola).expect(0);
        Path state = out.resolve(".boltspace");
        Files.writeString(state, Files.readString(state).replaceFirst("-[0-9a-f]+\"", "-0\""));
        assertThat(run(parabola).expect(0).err()).contains("out.old-1");
    }

    @Test
    void aFolderThatIsNotOursIsLeftAlone() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("designs.csv"), "mine");
        assertThat(run(parabola, "--fresh").expect(2).err()).contains("not Boltspace results");
        assertThat(out.toFile().list()).containsExactly("designs.csv");
        assertThat(out.resolve("designs.csv")).hasContent("mine");
    }

    @Test
    void aSecondRunOnAFolderInUseIsRefused() {
        try (ResultsFolder held = ResultsFolder.claim(out, "another", false)) {
            assertThat(run(parabola).expect(2).err()).contains("Another run is writing to " + held.path());
        }
        run(parabola).expect(0);
    }

    @Test
    void aStudyPastTheLimitIsRefusedWithItsCount() throws IOException {
        Path huge = Studies.write(dir, "huge", """
                [parameter]
                a = { from = 0, to = 1, levels = 10000 }
                b = { from = 0, to = 1, levels = 10000 }
                c = { from = 0, to = 1, levels = 10000 }
                [formula]
                y = "a + b + c"
                """);
        assertThat(run(huge).expect(2).err()).contains("1,000,000,000,000 designs");
        assertThat(out).doesNotExist();
    }

    @Test
    void aStudyThatWouldFillTheDiskIsRefusedWithItsCount() throws IOException {
        assumeThat(dir.toFile().getUsableSpace()).as("a disk of under 20 TB").isLessThan(20_000_000_000_000L);
        Path wide = Studies.write(
                dir,
                "wide",
                """
                [parameter]
                a = { from = 0, to = 1, levels = 1000 }
                b = { from = 0, to = 1, levels = 1000 }
                c = { from = 0, to = 1, levels = 1000 }
                [formula]
                """
                        + IntStream.range(0, 1000)
                                .mapToObj(i -> "y" + i + " = \"a + b + c\"\n")
                                .collect(Collectors.joining()));
        assertThat(run(wide).expect(2).err()).contains("1,000,000,000 designs need about", "are free");
        assertThat(out).doesNotExist();
    }

    @Test
    void aSearchWithNoFeasibleDesignExitsWithThree() throws IOException {
        run(parabola, "--set", "study.method=genetic", "--set", "x={from=0,to=1}", "--set", "goal.require=x >= 2")
                .expect(3);
        assertThat(Cli.summary(out).getAsJsonObject("nearest_miss").get("x").getAsDouble())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aBatchIsCheckedFirstAndNoFailureStopsTheRest() throws IOException {
        Path batch = dir.resolve("batch");
        Studies.write(batch, "a", Studies.PARABOLA + "require = [\"x >= 9\"]");
        Studies.write(batch, "b", Studies.PARABOLA);
        Studies.write(batch, "c", Studies.PARABOLA);
        Studies.write(batch, "d", Studies.PARABOLA.replace("minimise", "minimis"));
        Files.writeString(Files.createDirectories(out).resolve("b"), "in the way");

        Cli cli = Cli.run("run", batch, "--out", out).expect(2);
        assertThat(cli.err()).containsSubsequence("d.toml:8", "Study 1 of 2: a", "Study 2 of 2: c");
        assertThat(Cli.unwrapped(cli.out()))
                .containsSubsequence("All studies", "no design meets", "b NOT DONE", "y 0", "d NOT DONE");
        assertThat(out.resolve("c/report.html")).exists();
        assertThat(out.resolve("index.html")).content().contains("c/report.html", "minimis");
    }

    @Test
    void twoStudiesOfOneNameAreRefused() throws IOException {
        Path twin = Studies.write(dir.resolve("other"), "Parabola", Studies.PARABOLA);
        assertThat(run(parabola, twin.toString()).expect(2).err()).contains("would share the folder");
        assertThat(out).doesNotExist();
    }
}
