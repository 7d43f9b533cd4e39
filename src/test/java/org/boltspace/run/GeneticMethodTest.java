package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.run.Explored.sentences;
import static org.boltspace.run.Explored.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Findings;
import org.boltspace.results.Results;
import org.boltspace.space.Trial;
import org.boltspace.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneticMethodTest {
    private static final Path LIGHTEST = Path.of("studies/lightest-flange.toml");

    private static final String LINE = """
            [study]
            method = "genetic"
            [parameter]
            x = { from = -10, to = 10 }
            [formula]
            y = "x"
            [goal]
            minimise = "y"
            """;

    /** The shipped flange with only its size and grade left open. */
    private static final String[] TWELVE = {
        "bolt.size=['M10', 'M10x1.25', '1/4-20', 'M12']",
        "bolt.grade=['8.8', '10.9', 'A2-70']",
        "bolt.preload=55% proof",
        "flange.offset=18 mm",
        "flange.height=20 mm",
        "flange.thickness=18 mm",
        "flange.bolt_count=48",
        "study.population=100"
    };

    @TempDir
    Path folder;

    private static Trial chosen(Results results) {
        return results.summary().findings().chosen().orElseThrow();
    }

    private static List<Trial> rows(Results results) {
        List<Trial> rows = new ArrayList<>();
        results.forEach(rows::add);
        return rows;
    }

    @Test
    void fourSizesByThreeGradesAreExhaustedAndKeepTheirLabels() throws IOException {
        Results results = Explored.file(LIGHTEST, folder.resolve("out"), 2, TWELVE);
        assertThat(rows(results)).hasSize(12);
        assertThat(sentences(results)).anyMatch(sentence -> sentence.startsWith("The space is exhausted"));
        assertThat(Files.readString(folder.resolve("out/designs.csv")))
                .contains(",M10,10.9,", ",M10x1.25,8.8,", ",1/4-20,A2-70,");
    }

    @Test
    void theOptimumOnARequirementIsTheSameInTheSummaryAndTheTable() throws IOException {
        Results results = Explored.text(folder, LINE, "goal.require=['x >= 5']");
        assertThat(sentences(results))
                .startsWith(
                        "The least y that meets the requirements is 5, with x 5.",
                        "The requirement x >= 5 binds: it is met with nothing to spare.");
        assertThat(rows(results).get((int) chosen(results).number() - 1).design())
                .containsExactly(5);
    }

    @Test
    void anImpossibleRequirementGivesTheNearestMissAndNoBest() throws IOException {
        Results results = Explored.text(folder, LINE, "x={ from = 0, to = 1 }", "goal.require=['x <= 3', 'x >= 2']");
        assertThat(results.summary().findings().best()).isEmpty();
        assertThat(chosen(results).design()).containsExactly(1);
        assertThat(sentences(results))
                .startsWith("No design tried meets the requirements: none meets x >= 2."
                        + " The nearest miss, with x 1, misses x >= 2 by 1.");
    }

    @Test
    void designsWithoutAValueFailAndEnterNoFront() throws IOException {
        Results results =
                Explored.text(folder, LINE, "formula.root='sqrt(x)'", "goal.maximise='root'", "study.evaluations=1000");
        assertThat(rows(results))
                .anyMatch(row -> row.outcome().isFailed())
                .allMatch(row -> row.outcome().isFailed() == row.design()[0] < 0);
        assertThat(warnings(results)).anyMatch(warning -> warning.contains("root is not a number"));
        assertThat(results.front()).isNotEmpty().allMatch(row -> row.design()[0] >= 0);
    }

    @Test
    void aSmallSpaceGivesTheSweepsBestForEverySize() {
        List<String> grid = List.of(
                "bolt.preload=55% proof",
                "flange.offset={ from = '14 mm', to = '28 mm', levels = 5 }",
                "flange.height=20 mm",
                "flange.thickness={ from = '10 mm', to = '40 mm', step = '5 mm' }");
        List<List<List<String>>> tables = new ArrayList<>();
        for (String method : List.of("sweep", "genetic")) {
            List<String> overrides = new ArrayList<>(grid);
            overrides.add("study.method=" + method);
            Findings findings = Explored.file(LIGHTEST, folder.resolve(method), 2, overrides.toArray(String[]::new))
                    .summary()
                    .findings();
            List<List<String>> table =
                    new ArrayList<>(List.of(findings.sentences().subList(0, 1)));
            // Only the row number, in the last column, may differ.
            findings.tables().get(0).rows().forEach(row -> table.add(row.subList(0, row.size() - 1)));
            assertThat(findings.best()).isPresent();
            tables.add(table);
        }
        assertThat(tables.get(1)).hasSize(6).isEqualTo(tables.get(0));
    }

    @ParameterizedTest
    @CsvSource({"lightest-flange, 3000", "benchmarks/welded-beam-two-objectives, 3000", "mass-against-fatigue, 16"})
    void theTableIsTheSameOnAnyNumberOfThreads(String name, int budget) {
        for (int threads : new int[] {1, 2, 8}) {
            Path out = folder.resolve("on" + threads);
            Explored.file(Path.of("studies", name + ".toml"), out, threads, "study.evaluations=" + budget);
            assertThat(out.resolve(Results.DESIGNS)).hasSameBinaryContentAs(folder.resolve("on1/designs.csv"));
        }
    }

    @Test
    void everyDesignOfAContactFrontHasTheContactModelsValues() {
        Path file = Path.of("studies/mass-against-fatigue.toml");
        Study contact = Study.read(file, List.of());
        Study handbook = Study.read(file, List.of("study.model=handbook"));
        int fatigue = contact.problem().goal().objectives().get(1).response();
        assertThat(Explored.file(file, folder.resolve("out"), 2, "study.evaluations=24")
                        .front())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.response(fatigue))
                        .isCloseTo(contact.evaluate(row.design()).responses()[fatigue], withinPercentage(1e-6))
                        .isNotCloseTo(handbook.evaluate(row.design()).responses()[fatigue], withinPercentage(1e-3)));
    }

    @Test
    void namesTheSafetiesBehindTheLeast() {
        // At this preload the bolt is all but at its proof load before any service load.
        Results results =
                Explored.file(LIGHTEST, folder.resolve("out"), 2, "bolt.preload=95% proof", "study.evaluations=1000");
        assertThat(sentences(results)).contains("In the nearest miss, min_safety is set by proof_safety.");
    }

    @Test
    void aSearchCutShortWhileImprovingWarns() {
        assertThat(warnings(Explored.file(LIGHTEST, folder.resolve("out"), 2, "study.evaluations=300")))
                .anyMatch(warning -> warning.contains("still improving"));
    }

    @Test
    void refusesAStudyWithoutAnObjective() {
        assertThatThrownBy(() -> Explored.text(folder, LINE.replace("minimise = \"y\"", "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one to four objectives");
    }
}
