package org.boltspace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.boltspace.run.Listener;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command but {@code run} and {@code fit}. */
class CommandsTest {
    @TempDir
    Path dir;

    Path flange;

    @BeforeEach
    void writeStudy() throws IOException {
        flange = Studies.write(dir, "flange", Studies.FLANGE);
    }

    @Test
    void checkPrintsJsonWithEveryBolt() {
        Cli cli = Cli.run("check", flange, "--json").expect(0);
        // 100 kN / 40, and 2 x 4 kN*m / (40 x 0.2 m)
        assertThat(cli.response("bolt_load")).isCloseTo(3500, within(1e-6));
        JsonObject json = cli.json();
        assertThat(json.getAsJsonObject("units").get("bolt_load").getAsString()).isEqualTo("N");
        assertThat(json.getAsJsonArray("bolts").asList().stream()
                        .mapToDouble(bolt -> bolt.getAsJsonObject().get("axial").getAsDouble())
                        .sum())
                .isCloseTo(100e3, within(1e-6));
        assertThat(json.getAsJsonArray("not_loaded").toString()).contains("slip_safety");
        assertThat(json.getAsJsonArray("warnings")).isNotEmpty();
    }

    @Test
    void checkReadsAsAHandCalculationAndFailsASafetyBelowOne() {
        assertThat(Cli.run("check", flange).expect(0).out())
                .containsSubsequence(
                        "Inputs", "joint.friction", "[default]", "torque", "56  N*m", "Safeties", "governs", "passes");
        // Friction carries at most 0.2 x 28 kN a bolt, and each has 10 kN of shear.
        assertThat(Cli.run("check", flange, "--set", "load.shear_x=400 kN")
                        .expect(3)
                        .out())
                .containsPattern("slip_safety +0\\.\\d+ +FAIL")
                .contains("Slip safety governs", "FAILS slip_safety");
    }

    @Test
    void theSameJointInInchesAndMillimetresGivesTheSameAnswers() throws IOException {
        String study = """
                [bolt]
                size = "3/8-24"
                preload = "%s"
                [flange]
                wall_radius = "%s"
                wall_thickness = "%s"
                offset = "%s"
                thickness = "%s"
                height = "2 D"
                spacing = "3.5 D"
                [[load]]
                moment_x = "%s"
                pressure = "%s"
                shear_y = "%s"
                temperature_change = "%s"
                """;
        Path inch = Studies.write(
                dir,
                "inch",
                study.formatted(
                        "5000 lbf",
                        "8 in",
                        "1/4 in",
                        "3/4 in",
                        "5/8 in",
                        "5000 ft*lbf",
                        "100 psi",
                        "2 kip",
                        "90 degF"));
        Path metric = Studies.write(
                dir,
                "metric",
                study.formatted(
                        "22241.1080763025 N",
                        "203.2 mm",
                        "6.35 mm",
                        "19.05 mm",
                        "15.875 mm",
                        "6779.089741657 N*m",
                        "0.6894757293168 MPa",
                        "8.896443230521 kN",
                        "50 K"));
        Cli inMillimetres = Cli.run("check", metric, "--json", "--set", "flange.material=aluminium");
        Cli inInches = Cli.run("check", inch, "--json", "--set", "flange.material=aluminium");
        assertThat(inInches.json().getAsJsonObject("responses").keySet())
                .hasSizeGreaterThan(30)
                .allSatisfy(name -> assertThat(inInches.response(name))
                        .isCloseTo(inMillimetres.response(name), withinPercentage(1e-8)));
        assertThat(Cli.run("check", metric, "--json", "--set", "units=inch").response("preload"))
                .isCloseTo(5000, within(1e-6));
    }

    @Test
    void checkWorksARowOfAResultsFolderOutAgain() {
        Path out = dir.resolve("out");
        Cli.run(
                        "run",
                        flange,
                        "--out",
                        out,
                        "--no-report",
                        "--set",
                        "bolt.size=[M8, M10]",
                        "--set",
                        "flange.thickness=[1.5 D, 2 D, 3 D]",
                        "--set",
                        "study.responses=mass")
                .expect(0);
        for (Map<String, String> row : Cli.rows(out.resolve("designs.csv"))) {
            assertThat(Cli.run("check", out, "--design", row.get("design"), "--json")
                            .response("mass"))
                    .isCloseTo(Double.parseDouble(row.get("mass [kg]")), withinPercentage(1e-7));
        }
        assertThat(Cli.run("check", out, "--design", 6, "--set", "bolt.size=M8").out())
                .containsPattern("thickness +24 mm");
        assertThat(Cli.run("check", out, "--design", 7).expect(2).err()).contains("from 1 to 6");
        assertThat(Cli.run("check", out).expect(2).err()).contains("--design N");
        assertThat(Cli.run("check", flange, "--design", 1).expect(2).err()).contains("not a folder");
    }

    @Test
    void checkOfAScatterStudyTakesTheWorstTightening() {
        assertThat(Cli.run("check", flange, "--json", "--set", "study.method=scatter")
                        .response("preload_max"))
                .isCloseTo(1.23 * 28000, within(1e-6));
    }

    @Test
    void checkRefusesADesignThatCannotBeBuilt() {
        assertThat(Cli.run("check", flange, "--set", "flange.offset=8mm")
                        .expect(2)
                        .err())
                .contains("wall");
    }

    @Test
    void checkDrawsItsDesignAndReportDrawsItAgain() throws IOException {
        Path out = dir.resolve("one");
        Cli.run("check", flange, "--out", out).expect(0);
        assertThat(out.resolve("charts")).isDirectoryContaining("glob:**.png").isDirectoryNotContaining("glob:**.svg");
        Files.delete(out.resolve("report.html"));
        Files.delete(flange);
        Cli.run("report", out, "--format", "SVG").expect(0);
        assertThat(out.resolve("charts")).isDirectoryContaining("glob:**.svg");
        assertThat(out.resolve("report.html")).content().contains("The design passes.");
    }

    @Test
    void planListsTheDesignsAndCountsThem() throws IOException {
        Cli cli = Cli.run("plan", flange, "--set", "bolt.size=[M8, M10]", "--set", "flange.thickness=[1.5 D, 2 D]")
                .expect(0);
        assertThat(cli.out()).isEqualTo("""
                design,bolt.size,flange.thickness [D]
                1,M8,1.5
                2,M8,2
                3,M10,1.5
                4,M10,2
                """);
        assertThat(cli.err()).startsWith("4 designs: about ");
        assertThat(Cli.run("plan", "studies/lightest-flange.toml", "--set", "study.evaluations=900")
                        .expect(0)
                        .err())
                .contains("budget is 900 designs");
    }

    @Test
    void exportKeepsAnEditedDeckAndRefusesAFlatJoint() throws IOException {
        Path deck = dir.resolve("deck/flange.inp");
        Cli.run("export", flange, "--calculix", deck.getParent()).expect(0);
        assertThat(deck).content().contains("*STEP", "service");
        Files.writeString(deck, "mine");
        Cli.run("export", flange, "--calculix", deck.getParent()).expect(0);
        assertThat(dir.resolve("deck/flange.inp.old-1")).hasContent("mine");
        assertThat(Cli.run("export", "studies/bracket.toml", "--calculix", dir.resolve("flat"))
                        .expect(2)
                        .err())
                .contains("cannot be exported");
        assertThat(dir.resolve("flat")).doesNotExist();
    }

    @Test
    void initWritesAStudyThatRunsAndOverwritesNothing() {
        Cli.run("init", dir.resolve("new")).expect(0);
        Cli.run("check", dir.resolve("new.toml")).expect(0);
        assertThat(Cli.run("run", dir.resolve("new.toml"), "--out", dir.resolve("out"), "--no-report")
                        .expect(0)
                        .out())
                .contains("Best design");
        assertThat(Cli.run("init", flange).expect(2).err()).contains("left alone");
        assertThat(flange).hasContent(Studies.FLANGE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            list sizes       | M10 10 1.5 57.99
            list grade       | 580 640 800
            list materials   | titanium
            list tightening  | torque 23%
            list units       | lbf
            list keys        | wall_thickness a length
            list responses   | lift_off_moment N*m lbf*in
            --help           | boltspace init flange
            help run         | boltspace run tonight/
            check -h         | --json
            --version        | Boltspace 0.
            completion       | --calculix
            """)
    void answersWithoutTheManual(String line, String expected) {
        assertThat(Cli.unwrapped(Cli.run((Object[]) line.split(" ")).expect(0).out()))
                .contains(expected)
                .doesNotContain("${picocli");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chek x.toml              | Did you mean "check"?
            run                      | STUDY
            run x.toml --thread 2    | --threads
            run x.toml --threads 0   | from 1 to
            run x.toml --threads two | two
            run no-such.toml         | no-such.toml
            list material_s          | materials
            report docs              | not a results folder
            run docs                 | holds no study
            """)
    void aBadCommandLineGetsARemedy(String line, String expected) {
        Cli cli = Cli.run((Object[]) line.split(" ")).expect(2);
        assertThat(cli.err()).contains(expected).doesNotContain("Exception");
        assertThat(cli.out()).isEmpty();
    }

    @Test
    void aTitleCannotSendTheTerminalAControlCode() throws IOException {
        Path study = Studies.write(dir, "title", "title = \"a\\u001b[2Jb\"\n" + Studies.PARABOLA);
        assertThat(Cli.run("check", study).expect(0).out()).contains("[2Jb").doesNotContain("\u001b");
    }

    @Test
    void progressIsABarOnATerminalAndNotInALog() {
        Listener.Progress half = new Listener.Progress(500, 1000, 250, 2, "mass 3 kg");
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        new ProgressDisplay(new Terminal(screen, screen, UTF_8, true)).progress(half);
        assertThat(screen.toString(UTF_8)).isEqualTo("\r[########--------] 50% 250/s, 2 s left, best mass 3 kg");
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        new ProgressDisplay(new Terminal(log, log, UTF_8, false)).progress(half);
        assertThat(log.toString(UTF_8)).doesNotContain("\r", "#");
    }
}
