package org.boltspace.handbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.joint.Response.*;
import static org.boltspace.joint.Sketch.MM;
import static org.boltspace.joint.Sketch.STEEL;
import static org.boltspace.joint.Sketch.points;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boltspace.catalog.Material;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Caution;
import org.boltspace.joint.Layer;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.Model;
import org.boltspace.joint.Options;
import org.boltspace.joint.Pattern;
import org.boltspace.joint.Response;
import org.boltspace.joint.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How the checks are put together: which preload, bolt and load case each one takes. */
class AssessmentTest {
    private static final Material ALUMINIUM = Material.named("aluminium");

    private final Sketch sketch = new Sketch("M10", "8.8").preload(20_000);

    private Assessment assess() {
        assertThat(sketch.joint().fault()).isEmpty();
        return Handbook.assess(sketch.joint());
    }

    private static Sketch sleeve(Sketch sketch, Material material, double outsideMm) {
        sketch.members = new Pattern(
                points(0, 0), List.of(new Layer(30 * MM, material, false)), outsideMm * MM / 2, Optional.empty());
        return sketch;
    }

    @ParameterizedTest
    @EnumSource(names = {"SHIGLEY", "JUVINALL"})
    void aConeCutToTheBearingFaceIsASleeve(Options.StiffnessMethod method) {
        sleeve(sketch, STEEL, 14.6).method = method;
        assertThat(assess().value(MEMBER_STIFFNESS) * MM)
                .isCloseTo(200_000 * Math.PI / 4 * (14.6 * 14.6 - 100) / 30, within(1e-3));
    }

    @Test
    void aConeCutShortAgreesWithItsSlicesInSeries() {
        double compliance = 0;
        for (double depth = 0.0005; depth < 15; depth += 0.001) {
            double outside = Math.min(22, 14.6 + 2 * depth * Math.tan(Math.PI / 6));
            compliance += 2 * 0.001 / (200_000 * Math.PI / 4 * (outside * outside - 100));
        }
        sleeve(sketch, STEEL, 22);
        assertThat(assess().value(MEMBER_STIFFNESS) * MM).isCloseTo(1 / compliance, withinPercentage(1e-4));
    }

    @Test
    void closeSpacingSoftensAFlange() {
        sketch.flange(200, 20, 6, 19, 25, 20);
        double wide = assess().value(MEMBER_STIFFNESS);
        sketch.flange(200, 20, 6, 19, 25, 70);
        assertThat(assess().value(MEMBER_STIFFNESS)).isLessThan(0.95 * wide);
    }

    @Test
    void massOfAFlange() {
        sketch.flange(100, 20, 6, 12, 15, 18);
        double flanges = 2 * 12 * Math.PI * (115 * 115 - 77 * 77 - 18 * 5.5 * 5.5);
        double bolts = 18 * (Math.PI * 25 * 24 + 0.866025 * 16 * 16 * (6.4 + 8.4));
        assertThat(assess().value(MASS)).isCloseTo(7.85e-6 * (flanges + bolts), withinPercentage(1e-4));
    }

    /** The socket of an M10 is 24 mm wide, and its head 18.5 mm across the corners. */
    @Test
    void theWrenchMustClearTheWallAndTheNextHead() {
        sketch.flange(100, 14, 6, 12, 15, 18);
        assertThat(assess().value(WRENCH_CLEARANCE) / MM).isCloseTo(-1, within(1e-9));
        sketch.plates(points(0, 0, 25, 0));
        assertThat(assess().value(WRENCH_CLEARANCE) / MM).isCloseTo(25 - 12 - 9.24, within(0.01));
    }

    @Test
    void aToeFartherThanPetersensLimitPriesNoLess() {
        sketch.flange(200, 20, 6, 12, 100, 30);
        assertThat(assess().value(PRYING_FACTOR)).isCloseTo(1.8, within(1e-12));
    }

    @Test
    void withoutLoadsThereAreCapacitiesButNoSafeties() {
        assertThat(assess().has(SEPARATION_LOAD)).isTrue();
        assertThat(assess().has(MIN_SAFETY)).isFalse();
        assertThat(assess().explain().checks()).isEmpty();
        assertThat(assess().explain().fatigue()).isEmpty();
        assertThat(assess().explain().bolts()).containsExactly(new BoltShare(1, 0, 0, 0, 0, 0));
    }

    @Test
    void whatNothingLoadsIsInfinitelySafe() {
        sketch.preload(0).pull(0);
        assertThat(assess().value(MIN_SAFETY)).isInfinite();
        assertThat(assess().explain().governing()).isEmpty();
    }

    @Test
    void aSteadyLoadCausesNoFatigue() {
        sketch.pull(5000, 1, 0);
        assertThat(assess().value(STRESS_RANGE)).isZero();
        assertThat(assess().value(FATIGUE_SAFETY)).isInfinite();
    }

    @Test
    void aReversedCompressionIsCheckedAsTension() {
        sketch.loadFactor(0.2).pull(-20_000, -1, 0);
        assertThat(assess().value(BOLT_LOAD)).isEqualTo(20_000);
        assertThat(assess().value(SEPARATION_SAFETY)).isCloseTo(1.25, within(1e-12));
        assertThat(assess().value(STRESS_RANGE)).isCloseTo(8000 / sketch.thread.rootArea(), within(1e-3));
        assertThat(assess().explain().checks().get(0).load().name()).isEqualTo("case 1, reversed");
    }

    @Test
    void theMostCompressedBoltCanGovernFatigue() {
        sketch.plates(points(0, -50, 0, 50)).loadFactor(0.2).load(-20_000, 0, 0, 1100, 0, 0);
        assertThat(assess().value(STRESS_RANGE)).isCloseTo(0.2 * 21_000 / sketch.thread.rootArea(), within(1e-3));
        assertThat(check(FATIGUE_SAFETY).bolt()).hasValue(1);
    }

    @Test
    void aColdLoadCaseDoesNotExcuseTheTightening() {
        sleeve(sketch, ALUMINIUM, 60).pull(100, 0, -40);
        assertThat(assess().value(BOLT_FORCE)).isLessThan(20_000);
        assertThat(assess().value(PROOF_SAFETY)).isEqualTo(sketch.joint().bolt().proofLoad() / 20_000);
        assertThat(check(PROOF_SAFETY).load()).isEqualTo(LoadCase.AS_TIGHTENED);
    }

    @Test
    void aHotJointIsCheckedBeforeItsLoadRelievesIt() {
        sleeve(sketch, ALUMINIUM, 60).pull(0, 0, 80);
        Assessment unloaded = assess();
        sketch.loads.clear();
        sketch.pull(5000, 0, 80);
        assertThat(assess().value(FLANGE_SAFETY)).isEqualTo(unloaded.value(FLANGE_SAFETY));
        sketch.loads.clear();
        sketch.pull(-5000, 0, 80);
        assertThat(assess().value(PROOF_SAFETY)).isEqualTo(unloaded.value(PROOF_SAFETY));
    }

    @Test
    void eachLoadCaseHasItsOwnTemperatureAndCapacitiesTheSlackest() {
        sleeve(sketch, ALUMINIUM, 60).loadFactor(0).pull(5000, 0, 80).pull(5000, 0, -40);
        double gain = assess().value(THERMAL_PRELOAD_CHANGE);
        assertThat(gain).isPositive();
        assertThat(assess().value(SEPARATION_LOAD)).isCloseTo(20_000 - gain / 2, within(1e-6));
        assertThat(check(SEPARATION_SAFETY).load().name()).isEqualTo("case 2");
        assertThat(check(PROOF_SAFETY).load().name()).isEqualTo("case 1");
    }

    @Test
    void fatigueTakesWhicheverEndOfTheScatterIsWorse() {
        sketch.scatter = 0.25;
        double area = sketch.thread.stressArea();
        sketch.loadFactor(0.1).pull(5000);
        assertThat(assess().explain().fatigue().orElseThrow().preloadStress()).isEqualTo(25_000 / area);
        sketch.pull(22_000);
        assertThat(assess().explain().fatigue().orElseThrow().preloadStress()).isEqualTo(15_000 / area);
    }

    @Test
    void namesTheGoverningCheckLoadCaseAndBolt() {
        sketch.plates(points(0, 0, 100, 0, 0, 100)).pull(9000).load(0, 0, 0, 0, -1000, 0);
        sketch.load(0, 0, 9000, 0, 0, 300);
        Explanation explanation = assess().explain();
        Check governing = explanation.governing().orElseThrow();
        assertThat(governing.safety()).isEqualTo(SLIP_SAFETY);
        assertThat(governing.passes()).isFalse();
        assertThat(governing.bolt()).hasValue(2);
        assertThat(explanation.governingLoad()).contains(sketch.loads.get(2));
        assertThat(explanation.bolts().get(1).shear())
                .isEqualTo(governing.demand().value());
    }

    @Test
    void theWorkingOfAResponseNamesItsOwnLoadCase() {
        sketch.plates(points(0, 0, 100, 0)).pull(9000).load(0, 3000, 4000, 0, 0, 0);
        Explanation explanation = assess().explain();
        assertThat(explanation.working(BOLT_FORCE)).containsExactly(Step.force("load case \"case 1\": F", 9000));
        assertThat(explanation.working(BOLT_SHEAR)).containsExactly(Step.force("load case \"case 2\": shear", 5000));
    }

    private Check check(Response safety) {
        return assess().explain().checks().stream()
                .filter(check -> check.safety() == safety)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anotherLoadPathDrivesTheSafetiesAndAddsBending() {
        sketch.flange(100, 20, 6, 15, 20, 18).pull(5000);
        Assessment result = Handbook.assess(sketch.joint(), new BendingPath());
        double stressDiameter = sketch.thread.stressDiameter();
        double bending = 5 / (Math.PI * Math.pow(stressDiameter, 3) / 32);
        assertThat(result.value(SEPARATION_SAFETY)).isEqualTo(2);
        assertThat(result.value(LIFT_OFF_SAFETY)).isEqualTo(1);
        assertThat(result.value(PROOF_SAFETY)).isEqualTo(sketch.joint().bolt().proofLoad() / 20_500);
        assertThat(result.value(BOLT_MOMENT_RISE)).isEqualTo(5);
        assertThat(result.explain().fatigue().orElseThrow().amplitude())
                .isCloseTo((500 / sketch.thread.stressArea() + bending) / 2, within(1e-3));
        assertThat(Caution.in(result.cautions())).containsExactly(Caution.HEAD_LIFTS);
    }

    /** The bolt takes a tenth of the load at an arm of 10 mm, on top of a moment from the preload. */
    private record BendingPath(
            Model model,
            double boltStiffness,
            double memberStiffness,
            double loadFactor,
            double pryingFactor,
            long cautions)
            implements LoadPath {
        BendingPath() {
            this(Model.CONTACT, 1e8, 9e8, 0.1, 2, 0);
        }

        @Override
        public double thermalPreloadChange(double temperatureChange) {
            return 0;
        }

        @Override
        public double separationLoad(double preload, double temperatureChange) {
            return preload / 2;
        }

        @Override
        public double liftOffLoad(double preload, double temperatureChange) {
            return preload / 4;
        }

        @Override
        public State state(double preload, double temperatureChange, double load) {
            return new State(preload + load / 10, 3 + load / 1000, 0, 0, Caution.HEAD_LIFTS.when(load > 0));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void cautions(Caution caution, Consumer<Sketch> change) {
        assertThat(Caution.in(assess().cautions())).isEmpty();
        change.accept(sketch);
        assertThat(Caution.in(assess().cautions())).contains(caution);
    }

    static Stream<Arguments> cautions() {
        return Stream.of(
                raises(Caution.YIELDS_IN_TIGHTENING, joint -> joint.scatter = 0.6),
                raises(
                        Caution.HEAD_CRUSHES,
                        joint -> sleeve(joint, ALUMINIUM, 60).preload(22_000)),
                raises(
                        Caution.HEAD_CRUSHES,
                        joint -> sleeve(joint, ALUMINIUM, 60).pull(0, 0, 80)),
                raises(
                        Caution.HEAD_CRUSHES,
                        joint -> joint.preload(23_000).members = new Pattern(
                                points(0, 0),
                                List.of(
                                        new Layer(0.1 * MM, STEEL, true),
                                        new Layer(20 * MM, ALUMINIUM, false),
                                        new Layer(10 * MM, STEEL, false)),
                                1,
                                Optional.empty())),
                raises(
                        Caution.DESIGN_PRELOAD,
                        joint -> joint.flange(100, 20, 6, 15, 20, 18).pull(6700)),
                raises(Caution.LIFT_OFF_RANGE, joint -> joint.flange(100, 15, 6, 15, 18, 18)),
                raises(Caution.BOLT_YIELDS, joint -> joint.pull(37_200)),
                raises(Caution.BOLT_MATERIAL, joint -> joint.boltMaterial = ALUMINIUM),
                raises(
                        Caution.THICK_PLATE,
                        joint -> joint.members = new Pattern(
                                points(0, 0),
                                List.of(new Layer(41 * MM, Material.named("S355"), false)),
                                1,
                                Optional.empty())),
                raises(Caution.WIDE_SPACING, joint -> joint.flange(100, 20, 6, 15, 20, 5)),
                raises(Caution.LONG_GRIP, joint -> joint.flange(100, 20, 6, 20, 20, 18).longGripRelaxation = 0.2),
                raises(Caution.DESIGN_PRELOAD, joint -> joint.pull(13_400)),
                raises(
                        Caution.PRELOAD_LOST,
                        joint -> sleeve(joint, ALUMINIUM, 60).preload(2000).pull(0, 0, -40)),
                raises(
                        Caution.THERMAL_GAIN,
                        joint -> sleeve(joint, ALUMINIUM, 60).pull(0, 0, 40)),
                raises(Caution.TEMPERATURE, joint -> joint.pull(0, 0, 151)),
                raises(
                        Caution.WILEMAN_RANGE,
                        joint -> sleeve(joint, STEEL, 20).method = Options.StiffnessMethod.WILEMAN),
                raises(Caution.LIFT_OFF_RANGE, joint -> joint.flange(100, 20, 6, 10, 20, 18)),
                raises(
                        Caution.NO_BOLT_BENDING,
                        joint -> joint.flange(100, 20, 6, 15, 20, 18).pull(100)),
                raises(Caution.PETERSEN_RANGE, joint -> joint.flange(100, 20, 6, 15, 26, 18)),
                raises(
                        Caution.DEEP_ENGAGEMENT,
                        joint -> joint.flange(100, 20, 6, 15, 20, 18).tappedHole =
                                Optional.of(new Bolt.TappedHole(20 * MM, STEEL))),
                raises(Caution.NO_WRENCH_ROOM, joint -> joint.plates(points(0, 0, 20, 0))));
    }

    private static Arguments raises(Caution caution, Consumer<Sketch> change) {
        return Arguments.of(caution, change);
    }

    @Test
    void responsesAndCautionsEachFitTheBitsOfALong() {
        assertThat(Response.values()).hasSizeLessThanOrEqualTo(Long.SIZE);
        assertThat(Caution.values()).hasSizeLessThanOrEqualTo(Long.SIZE);
    }

    @Test
    void aVeryLargeBoltIsOutsideItsGradeAndItsEnduranceTable() {
        assertThat(Caution.in(
                        Handbook.assess(new Sketch("M48", "10.9").pull(1000).joint())
                                .cautions()))
                .contains(Caution.GRADE_SIZE, Caution.ENDURANCE_SIZE);
    }
}
