package org.boltspace.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.contact.Draft.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.boltspace.joint.Caution;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.LoadPath.State;
import org.junit.jupiter.api.Test;

class ContactModelTest {

    private static final double PRELOAD = new Draft().preload;

    private final ContactModel model = new ContactModel(Fineness.DEFAULT);
    private final Joint plain = new Draft().joint();

    @Test
    void threadInTheGripAddsTheComplianceOfASteppedBar() {
        Joint threaded = Draft.joint(draft -> draft.threadInGrip = 12);
        double added = 12 * MM / 205e9 * (1 / 58.0e-6 - 1 / 78.54e-6);
        assertThat(1 / model.loadPath(threaded).boltStiffness())
                .isCloseTo(1 / model.loadPath(plain).boltStiffness() + added, withinPercentage(2));
    }

    /** Shigley's cones of 30°, for two plates of 15 mm, a bearing face of 15 mm and a hole of 11 mm. */
    @Test
    void theMembersAreAboutAsStiffAsThePressureCones() {
        double spread = 2 * 15 * Math.tan(Math.PI / 6);
        double cones = Math.PI
                * 205e9
                * 11
                * MM
                * Math.tan(Math.PI / 6)
                / (2 * Math.log((spread + 15 - 11) * (15 + 11) / ((spread + 15 + 11) * (15 - 11))));
        assertThat(model.loadPath(plain).memberStiffness()).isCloseTo(cones, withinPercentage(15));
    }

    /** The flange also stretches the bonded head sideways. That is the same for any grip, so two grips cancel it. */
    @Test
    void heatTightensAnAluminiumFlangeAsTwoSpringsInSeriesWould() {
        double misfit = (23e-6 - 12e-6) * 50 * 2 * 10 * MM;
        assertThat(thermalStretch(30, 50) - thermalStretch(20, 50)).isCloseTo(misfit, withinPercentage(1));
        assertThat(thermalStretch(30, -50) - thermalStretch(20, -50)).isCloseTo(-misfit, withinPercentage(1));
        assertThat(model.loadPath(plain).thermalPreloadChange(50)).isZero();
    }

    @Test
    void coldCanTakeAllOfThePreloadAndNoMore() {
        LoadPath path = model.loadPath(Draft.joint(draft -> draft.flange = Draft.ALUMINIUM));
        assertThat(path.thermalPreloadChange(-600)).isCloseTo(-PRELOAD, within(1e-3));
        assertThat(path.liftOffLoad(PRELOAD, -600)).isZero();
        assertThat(path.separationLoad(PRELOAD, -600)).isZero();
        assertThat(path.state(PRELOAD, -600, 100).boltForce()).isCloseTo(100, within(1e-3));
        assertThat(path.state(PRELOAD, -600, -100).clampForce()).isCloseTo(100, within(1e-3));
    }

    @Test
    void withNoPreloadTheFlangeIsALeverFromTheStart() {
        LoadPath path = model.loadPath(plain);
        assertThat(path.liftOffLoad(0, 0)).isZero();
        assertThat(path.state(0, 0, 0)).isEqualTo(new State(0, 0, 0, 0, 0));
        assertThat(path.state(0, 0, 1000).boltForce()).isCloseTo(1000 * path.pryingFactor(), withinPercentage(1e-9));
    }

    @Test
    void compressionGoesThroughTheFlangeAndLeavesTheBoltAlone() {
        State pressed = model.loadPath(plain).state(PRELOAD, 0, -PRELOAD);
        assertThat(pressed.boltForce()).isCloseTo(PRELOAD, withinPercentage(3));
        assertThat(pressed.clampForce()).isCloseTo(2 * PRELOAD, withinPercentage(2));
        assertThat(pressed.heelGap()).isZero();
    }

    @Test
    void theSideOfTheHoleOpensAtLiftOff() {
        double liftOff = model.loadPath(plain).liftOffLoad(PRELOAD, 0);
        assertThat(sideOfHole(0.999 * liftOff).pressure()).isPositive();
        assertThat(sideOfHole(1.001 * liftOff).gap()).isPositive();
    }

    @Test
    void itWarnsWhereElasticityAndTheBondedHeadEnd() {
        LoadPath path = model.loadPath(plain);
        assertThat(path.state(PRELOAD, 0, 0.2 * PRELOAD).cautions()).isZero();
        assertThat(Caution.in(path.state(PRELOAD, 0, 2 * PRELOAD).cautions()))
                .contains(Caution.BOLT_YIELDS, Caution.FLANGE_YIELDS);
        LoadPath thin = model.loadPath(Draft.joint(draft -> {
            draft.thickness = 3;
            draft.wallThickness = 2;
            draft.offset = 40;
            draft.flange = Draft.ALUMINIUM;
        }));
        assertThat(Caution.in(thin.state(PRELOAD, 0, 0).cautions())).doesNotContain(Caution.HEAD_LIFTS);
        assertThat(Caution.in(thin.state(100, 0, 1000).cautions())).contains(Caution.HEAD_LIFTS);
    }

    @Test
    void itAsksForTheFineMeshOnAFlangeOfSheetMetal() {
        Joint sheet = Draft.joint(draft -> draft.thickness = 4);
        assertThat(Caution.in(model.loadPath(sheet).cautions())).containsExactly(Caution.COARSE_MESH);
        assertThat(new ContactModel(Fineness.FINE).loadPath(sheet).cautions()).isZero();
        assertThat(model.loadPath(plain).cautions()).isZero();
    }

    @Test
    void nothingJumpsWhereAnElementIsAdded() {
        assertSmooth(8, 30, (draft, value) -> draft.thickness = value);
        assertSmooth(8, 30, (draft, value) -> draft.height = value);
        assertSmooth(12, 30, (draft, value) -> draft.offset = value);
        assertSmooth(3, 12, (draft, value) -> draft.wallThickness = value);
        assertSmooth(90, 300, (draft, value) -> draft.boltCircleRadius = value);
        assertSmooth(13, 22, (draft, value) -> draft.bearingDiameter = value);
    }

    @Test
    void threadsShareOneSolveOfEachGeometryAndGetTheSameBits() throws Exception {
        List<Callable<State>> tasks = new ArrayList<>();
        List<State> alone = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            Draft draft = new Draft();
            draft.flange = Draft.ALUMINIUM;
            draft.thickness += i % 3;
            draft.preload += 1000 * i;
            double temperature = 20 * (i % 4);
            tasks.add(() -> model.loadPath(draft.joint()).state(draft.preload, temperature, 12_000));
            alone.add(new ContactModel(Fineness.DEFAULT)
                    .loadPath(draft.joint())
                    .state(draft.preload, temperature, 12_000));
        }
        ExecutorService pool = Executors.newFixedThreadPool(6);
        try {
            List<State> together = new ArrayList<>();
            for (Future<State> answer : pool.invokeAll(tasks)) {
                together.add(answer.get());
            }
            assertThat(together).isEqualTo(alone);
            assertThat(model.solves()).isEqualTo(3);
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aFullCacheDropsTheGeometryUsedLongestAgo() {
        long one = model.path(plain).solution().bytes();
        ContactModel small = new ContactModel(Resolution.DEFAULT, 5 * one / 2);
        Joint second = Draft.joint(draft -> draft.thickness += 0.01);
        Joint third = Draft.joint(draft -> draft.thickness += 0.02);
        Stream.of(plain, second, plain, third, plain).forEach(small::loadPath);
        assertThat(small.solves()).isEqualTo(3);
        small.loadPath(second);
        assertThat(small.solves()).isEqualTo(4);
    }

    @Test
    void itRefusesWhatItWouldHaveToIgnoreOrCannotBuild() {
        Joint overridden = new Joint(
                plain.bolt(),
                plain.preload(),
                plain.members(),
                Draft.options(OptionalDouble.empty(), OptionalDouble.of(0.2)),
                List.of());
        assertThatThrownBy(() -> model.loadPath(overridden)).hasMessageContaining("remove joint.load_factor");
        assertThatThrownBy(() -> model.loadPath(Draft.joint(draft -> draft.offset = 8)))
                .isInstanceOf(ContactException.class)
                .hasMessage("the bolt head overlaps the wall");
    }

    private double thermalStretch(double thickness, double temperatureChange) {
        LoadPath path = model.loadPath(Draft.joint(draft -> {
            draft.flange = Draft.ALUMINIUM;
            draft.thickness = thickness;
        }));
        return path.thermalPreloadChange(temperatureChange) * (1 / path.boltStiffness() + 1 / path.memberStiffness());
    }

    private FayingSurface.Node sideOfHole(double load) {
        return model.fayingSurface(plain, 0, load).nodes().stream()
                .filter(node -> Math.hypot(node.x(), node.y() - 5.5 * MM) < 0.05 * MM)
                .findFirst()
                .orElseThrow();
    }

    /** Closes in on each value at which the mesh changes, and compares the two sides. */
    private void assertSmooth(double from, double to, ObjDoubleConsumer<Draft> dimension) {
        DoubleFunction<Joint> joint = value -> Draft.joint(draft -> dimension.accept(draft, value));
        assertThat(nodes(joint.apply(from))).isNotEqualTo(nodes(joint.apply(to)));
        for (double low = from; nodes(joint.apply(low)) != nodes(joint.apply(to)); ) {
            int before = nodes(joint.apply(low));
            double high = to;
            while (high - low > 1e-5) {
                double middle = (low + high) / 2;
                if (nodes(joint.apply(middle)) == before) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            double[] below = responses(joint.apply(low));
            double[] above = responses(joint.apply(high));
            for (int i = 0; i < below.length; i++) {
                assertThat(above[i]).as("response %d at %s mm", i, high).isCloseTo(below[i], withinPercentage(0.5));
            }
            low = high;
        }
    }

    private static int nodes(Joint joint) {
        return new Mesh(Sector.of(joint), Resolution.DEFAULT).nodes().size();
    }

    private double[] responses(Joint joint) {
        LoadPath path = model.loadPath(joint);
        double liftOff = path.liftOffLoad(PRELOAD, 0);
        Answers at = Answers.of(joint, path, 0, liftOff);
        return new double[] {
            liftOff, path.separationLoad(PRELOAD, 0), path.loadFactor(), at.forceRise(), at.momentRise(), at.heelGap()
        };
    }
}
