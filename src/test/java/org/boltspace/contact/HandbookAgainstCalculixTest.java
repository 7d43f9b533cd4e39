package org.boltspace.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.boltspace.handbook.Handbook;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Response;
import org.junit.jupiter.api.Test;

/** A regression test of the table in docs/theory.md: the handbook model over CalculiX, on the ten reference flanges. */
class HandbookAgainstCalculixTest {
    @Test
    void allTenCanBeBuilt() {
        assertThat(Reference.all())
                .hasSize(10)
                .allMatch(flange -> flange.joint().fault().isEmpty());
    }

    @Test
    void liftOffLoad() {
        assertSpan(
                flange -> Handbook.assess(flange.joint()).value(Response.LIFT_OFF_LOAD) / flange.liftOff(), 0.80, 1.27);
    }

    @Test
    void boltForceAtLiftOff() {
        assertSpan(
                flange -> {
                    double preload = flange.joint().nominalPreload();
                    Answers right = flange.points().get(1);
                    return (preload + handbookRise(flange.joint(), right)) / (preload + right.forceRise());
                },
                0.97,
                1.25);
    }

    @Test
    void stressRangeAtHalfOfLiftOff() {
        assertSpan(flange -> stressRange(flange, 0), 1.09, 10.26);
    }

    @Test
    void stressRangeAtLiftOff() {
        assertSpan(flange -> stressRange(flange, 1), 0.34, 2.76);
    }

    private static double stressRange(Reference flange, int point) {
        Answers right = flange.points().get(point);
        double root = flange.joint().bolt().thread().rootDiameter();
        return handbookRise(flange.joint(), right) / (right.forceRise() + 8 * right.momentRise() / root);
    }

    private static double handbookRise(Joint joint, Answers at) {
        return Answers.of(joint, Handbook.assess(joint).path(), 0, at.load()).forceRise();
    }

    private static void assertSpan(ToDoubleFunction<Reference> ratio, double least, double most) {
        DoubleSummaryStatistics span =
                Reference.all().stream().mapToDouble(ratio).summaryStatistics();
        assertThat(new double[] {span.getMin(), span.getMax()})
                .containsExactly(new double[] {least, most}, within(0.005));
    }
}
