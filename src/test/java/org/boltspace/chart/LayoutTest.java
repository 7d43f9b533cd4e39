package org.boltspace.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boltspace.results.DesignSheet;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest.Kind;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No text is clipped or overlaps another, whatever the study. */
class LayoutTest {
    private static final String LONG =
            "the distance from the bolt circle to the middle of the casing wall at the forward bulkhead";

    @TempDir
    Path folder;

    @Test
    void sweepWithFailedDesigns() {
        assertClean(
                Folder.flange(true).swept(folder),
                "surface",
                "contour",
                "curves",
                "main effects",
                "interaction",
                "ranked effects",
                "points");
    }

    @Test
    void fittedSurfaces() {
        assertClean(
                Folder.flange(true).fitted(folder, 50),
                "surface",
                "contour",
                "main effects",
                "interaction",
                "ranked effects",
                "predicted");
    }

    @Test
    void searchWithTwoObjectives() {
        assertClean(
                Folder.flange(true).aiming(0, true).sampled(folder, "genetic", 300), "front", "convergence", "points");
    }

    @Test
    void unfinishedSweep() {
        Results results = Folder.flange(false).unfinished(folder, 100);
        assertClean(results, "curves", "contour");
        assertThat(Proof.ofAll(results).values())
                .allSatisfy(proof -> assertThat(proof.prose()).contains("Unfinished: 100 of 405 designs."));
    }

    @Test
    void oneVariable() {
        assertClean(power(1, "x", 1).swept(folder), "curves");
    }

    @Test
    void sevenVariablesWithLongNames() {
        assertClean(
                power(7, LONG, 1).fitted(folder, 80),
                "surface",
                "contour",
                "main effects",
                "interaction",
                "ranked effects");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, -3e-4, 7e5, 1e15})
    void numbersOfAnySize(double scale) {
        assertClean(power(2, "x", scale).swept(folder), "surface", "contour", "curves");
    }

    @Test
    void constantResponse() {
        Results results = power(3, "x", 0).swept(folder);
        assertClean(results, "curves");
        assertThat(Proof.ofAll(results).values())
                .singleElement()
                .satisfies(proof -> assertThat(proof.prose()).contains("It is 0 N in every design."));
        for (Kind kind : List.of(Kind.SURFACE, Kind.CONTOUR)) {
            assertThat(new Asking(kind).proof(results).prose()).contains("It is 0 N throughout.");
        }
    }

    @Test
    void sheets() {
        Results results = power(1, "x", 1).swept(folder);
        for (DesignSheet sheet : List.of(Sheets.flange(false), Sheets.flange(true, 10), Sheets.pattern())) {
            ResultFiles.writeSheet(folder, sheet);
            assertClean(
                    results,
                    sheet.flange() == null ? "design pattern" : "design section",
                    "design safeties",
                    "design force sharing",
                    "design force displacement",
                    "design fatigue");
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "SURFACE",
                "CONTOUR",
                "CURVES",
                "MAIN_EFFECTS",
                "INTERACTION",
                "RANKED_EFFECTS",
                "PREDICTED",
                "POINTS",
                "CONVERGENCE",
                "HISTOGRAM"
            })
    void oneColumnOfAJournal(Kind kind) {
        assertThat(new Asking(kind)
                        .sized(0.085, 0.085)
                        .proof(Folder.flange(true).fitted(folder, 50))
                        .faults())
                .isEmpty();
    }

    private static void assertClean(Results results, String... kinds) {
        Map<String, Proof> proofs = Proof.ofAll(results);
        for (String kind : kinds) {
            assertThat(proofs.keySet()).anyMatch(name -> name.startsWith(kind), kind);
        }
        proofs.forEach((name, proof) -> assertThat(proof.faults()).as(name).isEmpty());
    }

    /** A scale times the square of a weighted sum of the variables. */
    private static Folder power(int count, String name, double scale) {
        List<Variable> variables = IntStream.range(0, count)
                .<Variable>mapToObj(v -> Folder.levels(new Column("v" + v, "mm", name + " " + v), 1000, 3000, 4))
                .toList();
        return new Folder(variables, List.of(new Column("f", "N", "Force at " + name)), design -> new double[] {
            scale
                    * Math.pow(
                            IntStream.range(0, count)
                                    .mapToDouble(v -> (v + 1) * design[v] / 1000)
                                    .sum(),
                            2)
        });
    }
}
