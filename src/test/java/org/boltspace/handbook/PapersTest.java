package org.boltspace.handbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.joint.Response.*;
import static org.boltspace.joint.Sketch.INCH;
import static org.boltspace.joint.Sketch.KSI;
import static org.boltspace.joint.Sketch.LBF;
import static org.boltspace.joint.Sketch.MM;
import static org.boltspace.joint.Sketch.STEEL;
import static org.boltspace.joint.Sketch.points;

import java.util.Optional;
import java.util.OptionalDouble;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.Strength;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Caution;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Layout;
import org.boltspace.joint.LoadPath.State;
import org.boltspace.joint.Options;
import org.boltspace.joint.Point;
import org.boltspace.joint.Preload;
import org.boltspace.joint.Sketch;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The five papers of docs/theory.md: their printed figures, and their equations worked on round numbers. */
class PapersTest {
    private static Assessment assess(Sketch sketch) {
        assertThat(sketch.joint().fault()).isEmpty();
        return Handbook.assess(sketch.joint());
    }

    @Nested
    class Isr2008 {
        private final Sketch run5 = Sketch.isrRun5();

        @Test
        void run5LiftOff() {
            Assessment result = assess(run5);
            assertThat(result.value(LIFT_OFF_HEEL_TOE) / LBF).isCloseTo(2783, within(0.5));
            assertThat(result.value(LIFT_OFF_BOLT_MOMENT) / LBF).isCloseTo(1347, within(0.5));
            assertThat(result.value(LIFT_OFF_LOAD) / LBF).isCloseTo(2065, within(0.5));
            assertThat(result.value(LIFT_OFF_MOMENT) / (LBF * INCH))
                    .isCloseTo(2065 * 5.8125 * 38 / 2, withinPercentage(0.03));
            assertThat(new LiftOff((Flange) run5.members, run5.thread.diameter()).momentArm() / INCH)
                    .isCloseTo(0.4145, within(5e-5));
            assertThat(Caution.in(result.cautions())).doesNotContain(Caution.LIFT_OFF_RANGE);
        }

        @Test
        void equation4BringsTheWorstBoltToLiftOff() {
            double moment = assess(run5).value(LIFT_OFF_MOMENT);
            assertThat(assess(run5.load(0, 0, 0, 0.6 * moment, -0.8 * moment, 0))
                            .value(LIFT_OFF_SAFETY))
                    .isCloseTo(1, within(1e-12));
        }

        /**
         * The plate's slope s obeys (1/r (r s)')' = load / (2 pi r), with no slope at either edge. Integrated twice by
         * the midpoint rule, that gives the moment at the bolt circle without the closed form.
         */
        @ParameterizedTest
        @CsvSource({"EXTERNAL, 0.3", "INTERNAL, 0.3", "INTERNAL, 0.001"})
        void figure8PlateOnEitherSideOfTheWall(Flange.Side side, double offset) {
            Flange flange = new Flange(STEEL, side, 1, offset, 0.001, 0.01, 0.01, 100);
            int steps = 20_000;
            double step = (flange.wallRadius() - 1) / steps;
            double weighted = 0;
            double weight = 0;
            for (int i = 0; i < steps; i++) {
                double r = 1 + (i + 0.5) * step;
                weighted += r * Math.log(r);
                weight += r;
            }
            assertThat(new LiftOff(flange, 0.01).momentArm())
                    .isCloseTo(Math.abs(weighted / weight), withinPercentage(1e-5));
        }

        @ParameterizedTest
        @CsvSource({"1/4-28, 3275", "5/16-24, 5220", "3/8-24, 7900"})
        void preloadsAre90KsiWhichIsAboveProof(String size, double pounds) {
            Sketch sketch = new Sketch(size, "SAE 5");
            sketch.preload(90 * KSI * sketch.thread.stressArea());
            assertThat(assess(sketch).value(PRELOAD) / LBF).isCloseTo(pounds, withinPercentage(0.15));
            assertThat(Caution.in(assess(sketch).cautions())).contains(Caution.PRELOAD_ABOVE_PROOF);
        }

        @ParameterizedTest
        @CsvSource({
            "200, 0, 3.8",
            "0, 7.4, 4.4",
            "200, 7.4, 8.2",
            "114.8, 8.1, 7.0",
            "386, 12.86, 15.0",
            "177.4, 11, 9.9"
        })
        void tables2And3AreOnTheRootDiameter(double force, double moment, double ksi) {
            State loaded = new State(force * LBF, moment * LBF * INCH, 0, 0, 0);
            assertThat(run5.thread.rootDiameter() / INCH).isCloseTo(0.2584, within(5e-5));
            assertThat(Fatigue.range(run5.thread.rootDiameter(), loaded, new State(0, 0, 0, 0, 0)) / KSI)
                    .isCloseTo(ksi, within(0.05));
        }

        @Test
        void theNotchFactorRaisesTheAmplitudeAtTheRoot() {
            Sketch sketch = new Sketch("5/16-24", "SAE 5").loadFactor(0.2).pull(1000 * LBF);
            sketch.notchFactor = OptionalDouble.of(3);
            assertThat(assess(sketch).value(STRESS_RANGE) / KSI).isCloseTo(3.8, within(0.02));
            assertThat(assess(sketch).explain().fatigue().orElseThrow().amplitude() / KSI)
                    .isCloseTo(3 * 3.8 / 2, within(0.03));
        }

        @Test
        void equation3EitherWay() {
            assertThat(assess(run5).value(TORQUE) / (LBF * INCH)).isCloseTo(0.2 * 0.3125 * 5220, within(1e-9));
            run5.given = Preload.Given.TORQUE;
            run5.preload = 250 * LBF * INCH;
            assertThat(assess(run5).value(PRELOAD) / LBF).isCloseTo(4000, within(1e-9));
        }
    }

    @Nested
    class Welch2019 {
        private final Sketch sketch = new Sketch("M10", "8.8").preload(30_000);

        @Test
        void equation1HoldsForAMomentOffThePrincipalAxes() {
            sketch.plates(points(100, 50, -100, 50, -100, -50, 100, -50)).load(0, 0, 0, 1000, 1000, 0);
            assertThat(assess(sketch).explain().bolts().stream()
                            .mapToDouble(BoltShare::axial)
                            .toArray())
                    .containsExactly(new double[] {2500, 7500, -2500, -7500}, within(1e-9));
        }

        @Test
        void scatterAndEquations5To7() {
            sketch.scatter = 0.23;
            sketch.relaxation = 0.1;
            Assessment result = assess(sketch.loadFactor(0.2).pull(10_000));
            assertThat(result.value(PRELOAD_MIN)).isCloseTo(20_790, within(1e-6));
            assertThat(result.value(DESIGN_PRELOAD)).isCloseTo(20_000, within(1e-6));
            assertThat(result.value(PROOF_SAFETY)).isCloseTo(580 * 57.99 / (36_900 + 2000), withinPercentage(0.01));
            assertThat(assess(sketch.loadFactor(0)).value(SEPARATION_SAFETY)).isCloseTo(2.079, within(1e-9));
        }

        @ParameterizedTest
        @CsvSource({"19.9, 30000", "20, 24000"})
        void aGripOfFourDiametersKeeps80Percent(double thickness, double least) {
            sketch.longGripRelaxation = 0.2;
            Assessment result = assess(sketch.flange(100, 20, 6, thickness, 20, 18));
            assertThat(result.value(PRELOAD_MIN)).isCloseTo(least, within(1e-6));
            assertThat(result.value(DESIGN_PRELOAD)).isCloseTo(least * 2 / 3, within(1e-6));
        }

        /** Bolt 1 has most tension, 10 kN, but bolt 2 has 3 kN of shear to its 1 kN. */
        @Test
        void equations8To13SlipAtTheWorstBolt() {
            sketch.plates(points(-50, 0, 50, 0)).load(14_000, 0, 4000, 0, 300, 100);
            assertThat(assess(sketch).value(BOLT_LOAD)).isCloseTo(10_000, within(1e-9));
            assertThat(assess(sketch).value(BOLT_SHEAR)).isCloseTo(3000, within(1e-9));
            assertThat(assess(sketch).value(SLIP_SAFETY)).isCloseTo(0.2 * (30_000 - 4000) / 3000, within(1e-9));
        }

        /** The centroid of all three is at x = 30 mm, the sum of r^2 is 10400 mm^2, and the torsion there -90 N m. */
        @Test
        void equations14To16MoveTheTorsionWithTheCentroid() {
            sketch.plates(points(0, 50, 0, -50)).dowels(new Point(90 * MM, 0)).load(0, 0, 3000, 0, 0, 0);
            double load = 1000 - 90_000 * 60 / 10_400.0;
            assertThat(assess(sketch).value(DOWEL_LOAD)).isCloseTo(load, within(1e-9));
            assertThat(assess(sketch).value(DOWEL_SAFETY))
                    .isCloseTo(Math.PI * 16 * 600 / Math.sqrt(3) / load, within(1e-9));
        }

        @Test
        void equations17To19AtTheMostCompressedBolt() {
            sketch.plates(Layout.circle(8, 100 * MM)).load(0, 0, 0, 2000, 0, 0);
            double edge = 20;
            double pressure = (-5000 - 30_000) / (Math.PI * edge * edge);
            double stress = -3 * edge * edge * pressure / (15 * 15);
            assertThat(assess(sketch).value(FLANGE_STRESS) / 1e6).isCloseTo(stress, within(1e-9));
            assertThat(assess(sketch).value(FLANGE_SAFETY)).isCloseTo(250 / stress, within(1e-9));
        }

        /** ISO 965-2 gives 9.732 mm for the least major diameter and 9.206 mm for the hole's greatest pitch diameter. */
        @Test
        void equations20To22InAluminium() {
            sketch.tappedHole = Optional.of(new Bolt.TappedHole(12 * MM, Material.named("aluminium")));
            Assessment result = assess(sketch.loadFactor(0).pull(1000));
            double perLength = Math.PI * 9.732 / 1.5 * (0.75 + 0.57735 * (9.732 - 9.206)) * 240 / Math.sqrt(3);
            assertThat(result.value(THREAD_SAFETY)).isCloseTo(10.5 * perLength / 30_000, withinPercentage(0.03));
            assertThat(result.value(ENGAGEMENT_REQUIRED) / MM)
                    .isCloseTo(57.99 * 800 / perLength, withinPercentage(0.03));
            assertThat(Caution.in(result.cautions())).contains(Caution.SHORT_ENGAGEMENT);
        }
    }

    /** The paper gives no bearing face and no assembly temperature: here 15 mm, and 22 or 0 degrees. */
    @Nested
    class Chaitanya {
        private final Sketch sketch = new Sketch("M10", "9.8").preload(28_275);

        Chaitanya() {
            Material aluminium = new Material("aluminium", 71e9, 0.33, 23e-6, 2700, 240e6, 290e6, "table 1");
            sketch.bearingDiameter = 15 * MM;
            sketch.washer = Optional.of(new Bolt.Washer(2.8 * MM, 20 * MM, STEEL));
            sketch.members =
                    new Flange(aluminium, Flange.Side.EXTERNAL, 0.25, 22 * MM, 12.7 * MM, 12.7 * MM, 15.65 * MM, 40);
        }

        @ParameterizedTest
        @CsvSource({"88, 23610", "110, 24750"})
        void equation13WithBothFlangesInSeries(double warming, double load) {
            Assessment result = assess(sketch.pull(0, 0, warming));
            assertThat(result.value(PRYING_FACTOR)).isCloseTo(2.406, within(5e-4));
            assertThat(result.value(SEPARATION_LOAD)).isCloseTo(load, within(10.0));
        }

        /** The paper's 19,000 N comes from one flange's stiffness in equation 11. */
        @ParameterizedTest
        @CsvSource({"88, 19080", "110, 19990"})
        void equation13AsThePaperWorksIt(double warming, double load) {
            Assessment series = assess(sketch);
            double kb = series.value(BOLT_STIFFNESS);
            double kf = 2 * series.value(MEMBER_STIFFNESS);
            double kw = 200e9 * Math.PI / 4 * (15 * 15 - 10 * 10) * MM / 2.8;
            sketch.loadFactor(kb / (kb + kf + 2 * kb * kf / kw)).pull(0, 0, warming);
            assertThat(assess(sketch).value(SEPARATION_LOAD)).isCloseTo(load, within(10.0));
        }

        @Test
        void equation14RisesByThePryingFactorOnceOpen() {
            assertThat(assess(sketch.pull(25_000, 0, 88)).value(BOLT_FORCE))
                    .isCloseTo(25_000 * 37.65 / 15.65, within(1e-6));
        }

        @Test
        void equations9And10AreJuvinalls() {
            sketch.method = Options.StiffnessMethod.JUVINALL;
            double area = Math.PI / 4 * (Math.pow((30 + 25.4 * Math.tan(Math.PI / 6)) / 2, 2) - 100);
            assertThat(assess(sketch).value(MEMBER_STIFFNESS) * MM).isCloseTo(71_000 * area / 25.4, within(1e-3));
        }
    }

    @Nested
    class Lee {
        @ParameterizedTest
        @CsvSource({"0.25", "0.4"})
        void forcesBeforeAndAfterSeparation(double phi) {
            Assessment result = assess(
                    new Sketch("M10", "8.8").preload(1000).loadFactor(phi).pull(500));
            assertThat(result.value(BOLT_FORCE)).isCloseTo(1000 + phi * 500, within(1e-9));
            assertThat(result.value(CLAMP_FORCE)).isCloseTo(1000 - (1 - phi) * 500, within(1e-9));
            assertThat(result.value(SEPARATION_LOAD)).isCloseTo(1000 / (1 - phi), within(1e-9));
            assertThat(result.path().state(1000, 0, 2000)).isEqualTo(new State(2000, 0, 0, 0, 0));
        }
    }

    @Nested
    class Predictive2011 {
        private final Sketch sketch = new Sketch("1 1/4-12", "SAE 8").preload(1000 * LBF);

        @Test
        void equalStiffnesses() {
            sketch.boltStiffness = OptionalDouble.of(5e6 * LBF / INCH);
            sketch.memberStiffness = sketch.boltStiffness;
            Assessment result = assess(sketch.pull(500 * LBF));
            assertThat(result.value(BOLT_FORCE) / LBF).isCloseTo(1250, within(1e-9));
            assertThat(result.value(SEPARATION_LOAD) / LBF).isCloseTo(2000, within(1e-9));
        }

        @ParameterizedTest
        @CsvSource({"500, 1000", "1000, 1000", "1500, 1500"})
        void aRigidPlate(double load, double force) {
            assertThat(assess(sketch.loadFactor(0).pull(load * LBF)).value(BOLT_FORCE) / LBF)
                    .isCloseTo(force, within(1e-9));
        }

        /** Its bolt has one square inch, so forces are scaled to this one's area. */
        @ParameterizedTest
        @CsvSource({"0, 1.07, false", "80, 0.79, true"})
        void soderberg(double preloadKsi, double sum, boolean passes) {
            double kip = KSI * sketch.thread.stressArea();
            sketch.strength = new Strength(130 * KSI, 140 * KSI, 150 * KSI, 70 * KSI, true);
            sketch.fatigue = Options.FatigueCriterion.SODERBERG;
            Assessment result =
                    assess(sketch.preload(preloadKsi * kip).loadFactor(0.2).pull(100 * kip));
            assertThat(result.value(FATIGUE_USAGE)).isCloseTo(sum, within(0.005));
            assertThat(result.value(FATIGUE_SAFETY) >= 1).isEqualTo(passes);
        }
    }
}
