package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.boltspace.results.Results;
import org.boltspace.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What ISR Tech Brief 080501F found with finite elements, from the studies that repeat it on the contact model. */
class IsrFindingsTest {

    private static final Path SURFACE = Path.of("studies", "isr-response-surface.toml");
    private static final Path TWO_MODELS = Path.of("studies", "isr-two-models.toml");

    @Test
    void sizeAndSpacingDominateAndThicknessAndHeightAreWeak(@TempDir Path out) {
        Results results = Explored.file(SURFACE, out.resolve("surface"), 2);
        assertThat(results.summary().counts().designs()).isEqualTo(27);
        assertThat(results.summary().counts().failed()).isZero();
        Map<String, Double> coded = Fits.surface(results, "lift_off_moment").coded();
        double spacing = -coded.get("flange.spacing");
        assertThat(coded.get("bolt.size")).isGreaterThan(2 * spacing);
        assertThat(spacing).isGreaterThan(3 * Math.abs(coded.get("flange.thickness")));
        assertThat(spacing).isGreaterThan(3 * Math.abs(coded.get("flange.height")));
        assertThat(coded.get("flange.thickness"))
                .as("a stiffer flange can be worse")
                .isNegative();
    }

    @Test
    void halfAgainAsMuchThicknessAndHeightGainLessThanAThirdOfWhatOneBoltSizeDoes() {
        double thicker = liftOff("flange.thickness=0.75in", "flange.height=0.75in")
                - liftOff("flange.thickness=0.5in", "flange.height=0.5in");
        assertThat(Math.abs(thicker)).isLessThan((liftOff("bolt.size=3/8-24") - liftOff()) / 3);
    }

    /** The paper gains 19% with a flange of another shape, whose dimensions it does not give. */
    @Test
    void aShorterOffsetHelps() {
        assertThat(liftOff("flange.offset=0.5in")).isGreaterThan(1.15 * liftOff());
    }

    /** The paper does not give its wall's thickness. */
    @Test
    void thePapersRun5LiesBetweenAThinWallAndAThickOne() {
        assertThat(2160.0).isBetween(liftOff(), liftOff("flange.wall_thickness=0.75in"));
    }

    @Test
    void theTwoModelsAreComparedOverNineRunsAndSixOffsets(@TempDir Path out) {
        Results results = Explored.file(TWO_MODELS, out.resolve("models"), 2);
        assertThat(results.summary().counts().feasible()).isEqualTo(2 * 9 * 6);
    }

    /** Of run 5 with these changes, in lbf. */
    private static double liftOff(String... changes) {
        Stream<String> run5 = Stream.of(
                "study.method=sweep",
                "study.responses=lift_off_load",
                "bolt.size=5/16-24",
                "flange.spacing=3.5 D",
                "flange.thickness=0.625in",
                "flange.height=0.625in");
        Study study =
                Study.read(SURFACE, Stream.concat(run5, Stream.of(changes)).toList());
        return study.evaluate(study.problem().middle()).responses()[0];
    }
}
