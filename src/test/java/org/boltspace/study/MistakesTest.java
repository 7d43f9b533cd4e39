package org.boltspace.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.cli.Cli;
import org.boltspace.cli.Studies;
import org.boltspace.quantity.InputException;
import org.boltspace.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
    @TempDir
    Path dir;

    private String refusal(String study) throws IOException {
        Path out = dir.resolve("out");
        Cli cli = Cli.run("run", Studies.write(dir, "bad", study), "--out", out).expect(2);
        assertThat(out).doesNotExist();
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err()).doesNotContain("Exception");
        return cli.err();
    }

    @Test
    void allAreReportedAtOnceWithTheirLines() throws IOException {
        assertThat(refusal(Studies.FLANGE
                        .replace("\"10.9\"", "\"10.7\"")
                        .replace("wall_thickness", "wall_thicknes")
                        .replace("height = \"20 mm\"", "height = 20")
                        .replace("100 kN", "100 mm")))
                .containsSubsequence("bad.toml:3:", "10.9")
                .containsSubsequence("bad.toml:8:", "Did you mean \"wall_thickness\"?")
                .containsSubsequence("bad.toml:11:", "unit")
                .containsSubsequence("bad.toml:16:", "a force");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            height = "20 mm" | height = "20 mm                                  | :11: | quot
            height = "20 mm" | height = 20 mm                                   | :11: | quot
            height = "20 mm" | height = "-20 mm"                                | :11: | 0
            height = "20 mm" | height = "1,250 mm"                              | :11: | 1250
            height = "20 mm" | height = "flange.height"                         | :11: | circle
            height = "20 mm" | height = "mass"                                  | :11: | responses
            "100 kN"         | "9000 lb"                                        | :16: | lbf
            height = "20 mm" | height = []                                      | :11: | empty
            height = "20 mm" | height = { from = "1 D" }                        | :11: | to
            height = "20 mm" | height = { from = "1 D", to = "2 N" }            | :11: | a length
            height = "20 mm" | height = { from = "1 D", to = "2 D", step = 0 }  | :11: | step
            height = "20 mm" | ``                                               | :6:  | height
            bolt_count = 40  | bolt_count = 40.5                                | :12: | whole
            [flange]         | [flang]                                          | :6:  | flange
            grade = "10.9"   | torque = "50 Nm"                                 | bad  | preload
            "M10"            | "M10x20"                                         | :2:  | pitch
            """)
    void eachHasAPlaceAndARemedy(String good, String bad, String place, String remedy) throws IOException {
        assertThat(refusal(Studies.FLANGE.replace(good, bad))).containsSubsequence(place, remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            study.responses=heel_gap     | contact
            study.responses=mas          | Did you mean "mass"?
            study.method=genetik         | genetic
            study.method=genetic         | minimise
            study.method=box-behnken     | 3 to 7
            goal.require=mass <= 12      | a mass
            goal.require=mass = 12 kg    | <=
            flange.thicknes=12mm         | Did you mean "thickness"?
            thickness=12mm               | flange.thickness
            flange.thickness             | KEY=VALUE
            load.gust.axial=1kN          | service
            bolt.grade=8                 | "8.8"
            loads=missing.csv            | missing.csv
            """)
    void aBadOverrideIsRefusedBeforeTheRun(String setting, String remedy) throws IOException {
        Path study = Studies.write(dir, "flange", Studies.FLANGE);
        assertThat(Cli.run("run", study, "--out", dir.resolve("out"), "--set", setting)
                        .expect(2)
                        .err())
                .contains(remedy);
        assertThat(dir.resolve("out")).doesNotExist();
    }

    @Test
    void noOverrideIsLostOrMisplaced() throws IOException {
        assertThat(Cli.run("check", "studies/bracket.toml", "--set", "load.running.axial=30kN")
                        .expect(2)
                        .err())
                .contains("rows of a table");
        Path study = Studies.write(dir, "flange", Studies.FLANGE);
        assertThat(Cli.run("check", study, "--set", "bolt.thread_friction=0.12", "--set", "bolt.nut_factor=0.15")
                        .expect(2)
                        .err())
                .contains("thread_friction", "nut_factor");
    }

    @Test
    void aFilePastALimitIsRefused() throws IOException {
        assertThat(refusal("# " + "x".repeat(2_000_000))).contains("may have 1000000");
        assertThat(refusal("a = " + "[".repeat(20_000))).contains("bad.toml");
        assertThat(refusal("a" + ".a".repeat(20_000) + " = 1")).contains("bad.toml");
        assertThat(refusal(IntStream.range(0, 5000)
                        .mapToObj(i -> "f" + i + " = \"f" + (i + 1) + " + 1\"")
                        .collect(Collectors.joining("\n", "[formula]\n", "\nf5000 = \"1\""))))
                .contains("More than 40");
        assertThat(refusal(Studies.PARABOLA.replace("step = 1", "step = 1e-12")))
                .contains("limit");
    }

    /** Shipped studies with lines lost, doubled, cut short or given another value. */
    @Test
    void aMangledStudyGivesAnAnswerOrAClearError() throws IOException {
        String[] values =
                ("0|-1|1e400|nan|inf|true|2020-01-01|\"\"|\"0 mm\"|\"1e300 m\"|\"1e-300 m\"|\"1/0\"|\"D\"|\"mass\"|[]|[[]]|[1, \"a\"]"
                                + "|{}|{ from = 1, to = 1 }|{ from = 2, to = 1, levels = 0 }|{ mean = 1, sd = -1 }|{ a = { b = 1 } }|[{ from = 1 }]"
                                + "|99999999999|[\"1 D\", \"3 mm\"]|\"bolt.size\"|\"100% proof\"|{ mean = \"2 D\", sd = \"5 D\" }")
                        .split("\\|");
        List<List<String>> studies = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("studies")).sorted()) {
            for (Path file : files.toList()) {
                if (file.toString().endsWith(".csv")) {
                    Files.copy(file, dir.resolve(file.getFileName()));
                } else if (file.toString().endsWith(".toml")) {
                    studies.add(Files.readString(file)
                            .replace("\"contact\"", "\"handbook\"")
                            .lines()
                            .toList());
                }
            }
        }
        Random random = new Random(2);
        int answers = 0;
        for (int i = 0; i < 1200; i++) {
            List<String> lines = new ArrayList<>(studies.get(i % studies.size()));
            int at = random.nextInt(lines.size());
            String line = lines.get(at);
            List<String> other = studies.get(random.nextInt(studies.size()));
            lines.set(
                    at,
                    switch (random.nextInt(8)) {
                        case 0 -> "";
                        case 1 -> line + "\n" + other.get(random.nextInt(other.size()));
                        case 2 -> line.substring(0, random.nextInt(line.length() + 1));
                        default -> line.substring(0, line.indexOf('=') + 1) + values[random.nextInt(values.length)];
                    });
            try {
                Study study = Study.read(Studies.write(dir, "mangled", String.join("\n", lines)), List.of());
                Run run = new Run(study);
                run.plan().ifPresent(plan -> study.evaluate(plan.design(plan.count() - 1)));
                study.inspect(study.problem().middle());
                answers++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as(lines.get(at)).containsAnyOf("mangled.toml", ".csv");
            } catch (RuntimeException e) {
                throw new AssertionError("For " + lines.get(at) + " in place of " + line, e);
            }
        }
        assertThat(answers).isGreaterThan(100);
    }
}
