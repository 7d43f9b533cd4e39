package org.boltspace.handbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.boltspace.handbook.RandomJoints.Kind;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layout;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.Pattern;
import org.boltspace.joint.Point;
import org.boltspace.joint.Points;
import org.boltspace.joint.Response;
import org.boltspace.joint.Sketch;

/** What must hold for every joint. Each joint is drawn from a seed, which a failure prints. */
class HandbookPropertiesTest {
    /** Summed about the origin, from the load as the user gave it, so that the move to the centroid is tested too. */
    @Property(seed = "1", tries = 500, shrinking = ShrinkingMode.OFF)
    void boltLoadsAreInEquilibrium(@ForAll long seed, @ForAll boolean ring) {
        Joint joint =
                new RandomJoints(seed).buildable(ring ? Kind.RING : Kind.POINTS).joint();
        Explanation explanation = Handbook.assess(joint).explain();
        LoadCase load = explanation.governingLoad().orElseThrow();
        List<BoltShare> bolts = explanation.bolts();
        Point centre = joint.members().layout().centroid();
        LoadCase.Position at = load.at().orElse(new LoadCase.Position(centre.x(), centre.y(), 0));
        double momentX = load.momentX() + at.y() * load.axial() - at.z() * load.shearY();
        double momentY = load.momentY() + at.z() * load.shearX() - at.x() * load.axial();
        double torsion = load.torsion() + at.x() * load.shearY() - at.y() * load.shearX();
        double force = 1 + sum(bolts, bolt -> Math.abs(bolt.axial()) + bolt.shear());
        boolean inLine = joint.members().layout() instanceof Points points && points.inLine();
        // A moment about a line of bolts is let through while it is as small as typed rounding.
        double ignored =
                inLine ? 1e-3 * (joint.resultant(load).moment() + joint.bolt().diameter() * force) : 0;

        assertThat(sum(bolts, BoltShare::axial)).isCloseTo(load.axial(), within(1e-9 * force));
        assertThat(sum(bolts, bolt -> bolt.axial() * bolt.y())).isCloseTo(momentX, within(1e-9 * force + ignored));
        assertThat(sum(bolts, bolt -> -bolt.axial() * bolt.x())).isCloseTo(momentY, within(1e-9 * force + ignored));
        assertThat(sum(bolts, BoltShare::shearX)).isCloseTo(load.shearX(), within(1e-9 * force));
        assertThat(sum(bolts, BoltShare::shearY)).isCloseTo(load.shearY(), within(1e-9 * force));
        assertThat(sum(bolts, bolt -> bolt.x() * bolt.shearY() - bolt.y() * bolt.shearX()))
                .isCloseTo(torsion, within(1e-9 * force + (bolts.size() == 1 ? ignored : 0)));
    }

    private static double sum(List<BoltShare> bolts, ToDoubleFunction<BoltShare> term) {
        return bolts.stream().mapToDouble(term).sum();
    }

    @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
    void nothingChangesWhenPatternAndLoadsMoveAndTurnTogether(@ForAll long seed) {
        RandomJoints random = new RandomJoints(seed);
        Sketch sketch = random.buildable(Kind.POINTS);
        Assessment before = Handbook.assess(sketch.joint());
        Motion motion = new Motion(random.between(0, 2 * Math.PI), random.between(-1, 1), random.between(-1, 1));
        sketch.members = motion.of((Pattern) sketch.members);
        sketch.loads.replaceAll(motion::of);
        Assessment after = Handbook.assess(sketch.joint());

        assertThat(sketch.joint().fault()).isEmpty();
        for (Response response : Response.values()) {
            if (before.has(response)) {
                boolean safety = response.group() == Response.Group.SAFETY;
                double expected = safety ? Math.atan(before.value(response)) : before.value(response);
                double actual = safety ? Math.atan(after.value(response)) : after.value(response);
                assertThat(actual).as(response.key()).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
            }
        }
    }

    private record Motion(double angle, double shiftX, double shiftY) {
        Point turned(double x, double y) {
            return new Point(x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle));
        }

        Point moved(double x, double y) {
            return turned(x + shiftX, y + shiftY);
        }

        List<Point> of(List<Point> points) {
            return points.stream().map(point -> moved(point.x(), point.y())).toList();
        }

        Pattern of(Pattern pattern) {
            return new Pattern(
                    Layout.of(of(((Points) pattern.layout()).points())),
                    pattern.layers(),
                    pattern.nearestEdge(),
                    pattern.dowels()
                            .map(pins -> new Pattern.Dowels(of(pins.points()), pins.diameter(), pins.yieldStrength())));
        }

        LoadCase of(LoadCase load) {
            Point shear = turned(load.shearX(), load.shearY());
            Point moment = turned(load.momentX(), load.momentY());
            Optional<LoadCase.Position> at = load.at().map(place -> {
                Point point = moved(place.x(), place.y());
                return new LoadCase.Position(point.x(), point.y(), place.z());
            });
            return new LoadCase(
                    load.name(),
                    load.axial(),
                    shear.x(),
                    shear.y(),
                    moment.x(),
                    moment.y(),
                    load.torsion(),
                    load.pressure(),
                    load.temperatureChange(),
                    load.ratio(),
                    at);
        }
    }

    /** The closed form for a ring bounds its bolts taken one by one, however the ring is clocked. */
    @Property(seed = "4", tries = 200, shrinking = ShrinkingMode.OFF)
    void aRingIsNeverSaferThanItsBolts(@ForAll long seed) {
        Sketch sketch = new RandomJoints(seed).buildable(Kind.RING);
        Pattern ring = (Pattern) sketch.members;
        Assessment closedForm = Handbook.assess(sketch.joint());
        List<BoltShare> shares = closedForm.explain().bolts();
        Motion clocking = new Motion(seed % 7, 0, 0);
        List<Point> bolts =
                shares.stream().map(bolt -> clocking.moved(bolt.x(), bolt.y())).toList();
        sketch.members = new Pattern(Layout.of(bolts), ring.layers(), ring.nearestEdge(), ring.dowels());
        sketch.memberStiffness = OptionalDouble.of(closedForm.value(Response.MEMBER_STIFFNESS));
        Assessment oneByOne = Handbook.assess(sketch.joint());

        for (Check check : closedForm.explain().checks()) {
            assertThat(Math.atan(check.value()))
                    .as(check.safety().key())
                    .isLessThanOrEqualTo(Math.atan(oneByOne.value(check.safety())) + 1e-9);
        }
    }

    @Property(seed = "5", tries = 200, shrinking = ShrinkingMode.OFF)
    void boltForceIsContinuousAndNeverFallsAsTensionGrows(@ForAll long seed) {
        Joint joint = new RandomJoints(seed).any().joint();
        LoadPath path = Handbook.assess(joint).path();
        double temperature = joint.loads().get(0).temperatureChange();
        double step = joint.bolt().proofLoad() / 20;
        for (int i = -100; i < 100; i++) {
            double rise = path.state(joint.nominalPreload(), temperature, (i + 1) * step)
                            .boltForce()
                    - path.state(joint.nominalPreload(), temperature, i * step).boltForce();
            assertThat(rise).isBetween(0.0, path.pryingFactor() * step * (1 + 1e-9));
        }
    }

    @Property(seed = "6", tries = 1500, shrinking = ShrinkingMode.OFF)
    void everyResponseIsANumberAndEverySafetyIsExplained(@ForAll long seed) {
        Assessment result = Handbook.assess(new RandomJoints(seed).any().joint());
        Explanation explanation = result.explain();
        for (Response response : Response.values()) {
            if (!result.has(response)) {
                continue;
            }
            if (response.group() == Response.Group.SAFETY) {
                assertThat(result.value(response)).as(response.key()).isNotNaN().isGreaterThanOrEqualTo(0);
            } else {
                assertThat(result.value(response)).as(response.key()).isFinite();
            }
            assertThat(explanation.source(response).equation()).isNotBlank();
            assertThat(explanation.working(response)).allMatch(step -> Double.isFinite(step.value()));
        }
        assertThat(explanation.checks()).allMatch(check -> check.value() == result.value(check.safety()));
        assertThat(explanation.governing().map(Check::value).orElse(Double.POSITIVE_INFINITY))
                .isEqualTo(result.value(Response.MIN_SAFETY));
    }

    @Property(seed = "7", tries = 300, shrinking = ShrinkingMode.OFF)
    void theFatigueSafetyCarriesTheCycleOntoTheFatigueLine(@ForAll long seed) {
        Handbook.assess(new RandomJoints(seed).any().joint())
                .explain()
                .fatigue()
                .filter(cycle -> cycle.safety() > 0)
                .ifPresent(cycle -> {
                    double mean = cycle.preloadStress() + cycle.safety() * (cycle.mean() - cycle.preloadStress());
                    assertThat(cycle.safety() * cycle.amplitude())
                            .isCloseTo(cycle.allowedAmplitude(mean), within(1e-6 * cycle.endurance()));
                    assertThat(cycle.safety() >= 1).isEqualTo(cycle.usage() <= 1);
                });
    }

    @Property(seed = "8", tries = 500, shrinking = ShrinkingMode.OFF)
    void moreScatterNeverMakesAJointSafer(@ForAll long seed) {
        Sketch sketch = new RandomJoints(seed).any();
        Assessment before = Handbook.assess(sketch.joint());
        sketch.scatter += 0.2;
        assertThat(Handbook.assess(sketch.joint()).value(Response.MIN_SAFETY))
                .isLessThanOrEqualTo(before.value(Response.MIN_SAFETY) * (1 + 1e-9));
    }
}
