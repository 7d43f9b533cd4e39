package org.boltspace.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest.Kind;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.boltspace.surface.SobolIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the charts of a study say and show, against closed forms. */
class StudyChartsTest {
    private static final List<Variable> SQUARE =
            List.of(Folder.levels(Column.named("a"), 0, 10, 10), Folder.levels(Column.named("b"), 20, 30, 10));

    @TempDir
    Path folder;

    @Test
    void contourShadesWhereTheRequirementIsMissed() {
        Results results = sum().withParameter("allowed", "0.0255 kN (0.051 kN / 2)")
                .requiring("allowed >= f", f -> 25.5 - f[0])
                .swept(folder);
        Proof proof = new Asking(Kind.CONTOUR).with("x", "a").with("y", "b").proof(results);
        Shape washed = proof.filledWith(Theme.translucent(Theme.PAPER, 0.55)).get(0);
        // The plot spans ten each way, and the shade reaches all four of its sides.
        Rectangle2D plot = washed.getBounds2D();
        BiFunction<Double, Double, Point2D> at = (a, b) -> new Point2D.Double(
                plot.getX() + plot.getWidth() * a / 10, plot.getMaxY() - plot.getHeight() * (b - 20) / 10);
        assertThat(washed.contains(at.apply(2.0, 23.55))).isTrue();
        assertThat(washed.contains(at.apply(2.0, 23.45))).isFalse();
        assertThat(proof.texts()).contains("Limit: f ≤ 25.5 N", "Misses a requirement");
    }

    @Test
    void aRequirementThatIsNoLimitIsShadedFromTheStatus() {
        Proof proof = new Asking(Kind.CONTOUR)
                .proof(sum().requiring("2 * f <= 51 N", f -> 51 - 2 * f[0]).swept(folder));
        assertThat(proof.texts()).contains("Limit: 2 * f ≤ 51 N");
        assertThat(proof.filledWith(Theme.translucent(Theme.PAPER, 0.55))).hasSize(1);
    }

    @Test
    void aFitShadesOnlyFromAMarginThatFits() {
        Proof plane = new Asking(Kind.CONTOUR)
                .proof(sum().requiring("f <= 30 N", f -> 30 - f[0]).fitted(folder, 40));
        assertThat(plane.prose()).contains(Words.MISSES, "is fitted too");
        Proof ripple = new Asking(Kind.CONTOUR)
                .proof(sum().requiring("sin(f) >= 0", f -> Math.sin(f[0])).fitted(folder, 40));
        assertThat(ripple.prose()).contains("Any point may miss sin(f) ≥ 0").doesNotContain(Words.MISSES);
    }

    @Test
    void theStarStandsAtTheBestDesign() {
        Folder bowl = new Folder(SQUARE, List.of(Column.named("f")), x ->
                new double[] {1000 + Math.hypot(x[0] - 4, x[1] - 26)});
        Proof proof = new Asking(Kind.CONTOUR)
                .with("x", "a")
                .with("y", "b")
                .proof(bowl.aiming(0, false).swept(folder));
        Rectangle2D star = proof.filledWith(Theme.BEST.fill()).get(0).getBounds2D();
        assertThat(star.getCenterX()).isCloseTo(proof.placeOf("4").getX(), within(1.0));
        assertThat(star.getCenterY()).isCloseTo(proof.placeOf("26").getY(), within(1.0));
    }

    @Test
    void rankedEffectsOfASweepAreTheRangesOfTheMeans() {
        Folder plane = new Folder(SQUARE, List.of(Column.named("f")), x -> new double[] {1.3 * x[0] - 4.7 * x[1]});
        assertThat(new Asking(Kind.RANKED_EFFECTS).proof(plane.swept(folder)).texts())
                .containsSubsequence("b", "a", "47", "13");
    }

    @Test
    void aChartSaysWhatIsHeldAndWhereItsNumbersComeFrom() {
        Asking asking = new Asking(Kind.CONTOUR)
                .with("x", "bolt.size")
                .with("y", "flange.spacing")
                .holding("flange.thickness", 20);
        assertThat(asking.proof(Folder.flange(false).swept(folder)).prose())
                .contains("From the handbook model. Held: flange thickness 20 mm.", "M6 M8 M10 M12 M16");
        assertThat(asking.proof(Folder.flange(false).fitted(folder, 40)).prose())
                .contains("Surface fitted to 40 runs of the handbook model", "Held: flange thickness 20 mm.");
    }

    @Test
    void heldValuesChooseTheRows() {
        assertThat(new Asking(Kind.HISTOGRAM)
                        .holding("a", 3)
                        .proof(sum().swept(folder))
                        .prose())
                .contains("11 designs: mean 28 N, standard deviation 3.317 N.", "Only designs with a = 3.");
    }

    @Test
    void aHistogramCountsEveryDesignAndNotTheSample() {
        Folder many = new Folder(
                List.of(Folder.levels(Column.named("a"), 1, 20_000, 19_999)), List.of(Column.named("f")), x -> x);
        assertThat(new Asking(Kind.HISTOGRAM)
                        .proof(many.requiring("f >= 1000.5", f -> f[0] - 1000.5).swept(folder))
                        .texts())
                .contains("Beyond the limit: 1000 (5%)");
    }

    @Test
    void theModelsBecomeTheLegend() {
        List<Variable> variables = List.of(
                Variable.Choice.unordered(new Column(View.MODEL, "", "Model"), List.of("handbook", "contact")),
                SQUARE.get(0),
                SQUARE.get(1));
        Results results = new Folder(variables, List.of(Column.named("f")), x -> new double[] {x[0] + 2 * x[1] + x[2]})
                .swept(folder);
        assertThat(Proof.ofAll(results)).containsKeys("curves f a study.model", "curves f b study.model");
        assertThat(new Asking(Kind.CURVES).proof(results).texts()).containsSubsequence("Model:", "Handbook", "Contact");
        assertThat(new Asking(Kind.CONTOUR).proof(results).texts()).contains("From the contact model.");
    }

    @Test
    void aVariableThatDoesNothingGetsNoAxis() {
        Folder line = new Folder(SQUARE, List.of(Column.named("f")), x -> new double[] {x[1]});
        Results results = line.swept(folder);
        assertThat(Proof.ofAll(results)).containsOnlyKeys("curves f b");
        assertThat(new Asking(Kind.CURVES).with("by", "a").proof(results).prose())
                .contains("The curves coincide.");
    }

    @Test
    void variablesThatActOnlyTogetherGetTheirContour() {
        Folder saddle = new Folder(SQUARE, List.of(Column.named("f")), x -> new double[] {(x[0] - 5) * (x[1] - 25)});
        assertThat(Proof.ofAll(saddle.swept(folder))).containsKey("contour f a b");
    }

    @Test
    void aContourStopsWhereMostOfItWouldBeBlank() {
        Folder half = new Folder(
                SQUARE, List.of(Column.named("f")), x -> x[0] > 4 ? new double[0] : new double[] {100 + x[0] + x[1]});
        Proof proof = new Asking(Kind.CONTOUR).proof(half.swept(folder));
        assertThat(proof.texts()).contains("4").doesNotContain("6", "10");
        assertThat(proof.prose()).contains("Beyond the axes: failed designs.");
    }

    @Test
    void aSafetyIsCountedAgainstOneUnlessMoreIsRequired() {
        Folder safety = new Folder(SQUARE, List.of(Column.named("slip_safety")), x -> new double[] {x[0] / 4});
        assertThat(new Asking(Kind.HISTOGRAM).proof(safety.swept(folder)).texts())
                .contains("Beyond the limit: 44 (36.4%)", "Limit: safety ≥ 1");
    }

    @Test
    void sobolBarsAreRankedByTheirTotals() {
        Map<String, SobolIndex> indices = Map.of(
                "a",
                new SobolIndex(0.31, 0.3, 0.32, 0.36, 0.3, 0.4),
                "b",
                new SobolIndex(0, -0.02, 0.02, 0.64, 0.6, 0.7));
        Proof proof = Proof.ofAll(
                        sum().with(SobolIndex.SECTION, Map.of("f", indices)).sampled(folder, "sensitivity", 50))
                .get("sobol f");
        assertThat(proof.texts()).containsSubsequence("b", "a", "0.00", "0.64", "0.31", "0.36");
        assertThat(proof.faults()).isEmpty();
    }

    @Test
    void convergenceKeepsTheLastOfVeryManyImprovements() {
        Folder rising = new Folder(
                List.of(Folder.levels(Column.named("a"), 1, 7778, 7777)), List.of(Column.named("f")), x -> x);
        assertThat(new Asking(Kind.CONVERGENCE)
                        .proof(rising.aiming(0, true).swept(folder))
                        .prose())
                .contains("Reached 7778 at design 7778 of 7778.");
    }

    private static Folder sum() {
        return new Folder(SQUARE, List.of(new Column("f", "N", "f")), x -> new double[] {x[0] + x[1]});
    }
}
