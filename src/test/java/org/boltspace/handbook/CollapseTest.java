package org.boltspace.handbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.joint.Sketch.MM;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.boltspace.catalog.Material;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Response;
import org.boltspace.joint.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Petersen's modes for an M20 of class 8.8 in steel of 250 MPa, solved by bisection in millimetres and newtons. */
class CollapseTest {
    private static final double BOLT = 0.9 * 830 * 244.794;

    @ParameterizedTest
    @CsvSource({
        "80, 90, 56, 40, 12, A",
        "20, 50, 40, 40, 50, B",
        "20, 50, 40, 90, 50, B",
        "10, 15, 40, 40, 50, C",
        "40, 12, 50, 40, 50, C",
        "10, 15, 40, 40, 6, C",
        "10, 15, 30, 90, 6, C",
        "3, 50, 40, 40, 50, WALL"
    })
    void theLowestMechanismGoverns(double s, double t, double b, double height, int count, UltimateMode mode) {
        double reach = Math.min(2 * Math.PI * b, 4 * b + 1.25 * height);
        double c = Math.min(reach, 2 * Math.PI * (500 - b) / count);
        double a = Math.min(height, 1.25 * b);
        double atHoles = (Math.min(reach, 2 * Math.PI * 500 / count) - 22) * t * t * 250 / 4;
        double limit = Math.min(c * s * 250, c * t * 250 / Math.sqrt(3));
        DoubleUnaryOperator hinge = force -> Math.min(
                c * s * s * 250 / 4 * (1 - Math.pow(force / (c * s * 250), 2)),
                c * t * t * 250 / 4 * Math.sqrt(Math.max(0, 1 - 3 * Math.pow(force / (c * t * 250), 2))));
        double modeB = solve(force -> force * (a + b) - BOLT * a - hinge.applyAsDouble(force), limit);
        double modeC = solve(force -> force * b - atHoles - hinge.applyAsDouble(force), limit);

        Assessment result = Handbook.assess(
                new Sketch("M20", "8.8").flange(500, b, s, t, height, count).joint());

        assertThat(result.value(Response.ULTIMATE_LOAD))
                .isCloseTo(Math.min(BOLT, Math.min(modeB, modeC)), withinPercentage(0.001));
        assertThat(result.collapse().mode()).isEqualTo(mode);
    }

    private static double solve(DoubleUnaryOperator excess, double limit) {
        return excess.applyAsDouble(limit) < 0
                ? limit
                : new BisectionSolver(1e-6).solve(100, excess::applyAsDouble, 0, limit);
    }

    @Test
    void boltsTooFarApartToShareAHingeGainNothingFromMoreSpace() {
        Sketch sketch = new Sketch("M20", "8.8");
        double six =
                Handbook.assess(sketch.flange(500, 40, 10, 15, 40, 6).joint()).value(Response.ULTIMATE_LOAD);
        double three =
                Handbook.assess(sketch.flange(500, 40, 10, 15, 40, 3).joint()).value(Response.ULTIMATE_LOAD);
        assertThat(three).isEqualTo(six);
    }

    @Test
    void aThreadThatStripsFirstTakesTheBoltsPlace() {
        Sketch sketch = new Sketch("M20", "8.8").flange(500, 56, 80, 90, 40, 12).pull(1);
        sketch.tappedHole = Optional.of(new Bolt.TappedHole(10 * MM, Material.named("aluminium")));
        Assessment result = Handbook.assess(sketch.joint());
        assertThat(result.value(Response.ULTIMATE_LOAD))
                .isLessThan(BOLT / 2)
                .isCloseTo(
                        result.value(Response.THREAD_SAFETY) * result.value(Response.BOLT_FORCE),
                        withinPercentage(1e-9));
    }
}
