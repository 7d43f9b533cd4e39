package org.boltspace.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boltspace.surface.Fixtures.range;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boltspace.sampling.Saltelli;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.junit.jupiter.api.Test;

class SobolEstimatorTest {
    private static final List<Variable> ANGLES = Stream.of("x1", "x2", "x3")
            .map(name -> range(name, -Math.PI, Math.PI))
            .toList();

    // The variances of Ishigami's function with a = 7 and b = 0.1, in closed form.
    private static final double V1 = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
    private static final double V2 = 49.0 / 8;
    private static final double V13 = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
    private static final double V = V1 + V2 + V13;
    private static final double[] FIRST = {V1 / V, V2 / V, 0};
    private static final double[] TOTAL = {(V1 + V13) / V, V2 / V, V13 / V};

    private static double ishigami(double[] x) {
        return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
    }

    private static SobolEstimator run(
            List<Variable> variables, int samples, long seed, ToDoubleFunction<double[]> model) {
        Saltelli plan = new Saltelli(variables, samples, seed);
        SobolEstimator estimator = new SobolEstimator(variables.size(), samples);
        double[] values = new double[variables.size() + 2];
        for (long start = 0; start < plan.count(); start += values.length) {
            long first = start;
            Arrays.setAll(values, i -> model.applyAsDouble(plan.design(first + i)));
            estimator.add(values);
        }
        return estimator;
    }

    @Test
    void ishigamiWithinAHundredth() {
        for (int seed = 1; seed <= 3; seed++) {
            List<SobolIndex> indices =
                    run(ANGLES, 16_384, seed, SobolEstimatorTest::ishigami).indices();
            assertThat(indices.stream().mapToDouble(SobolIndex::first).toArray())
                    .containsExactly(FIRST, within(0.01));
            assertThat(indices.stream().mapToDouble(SobolIndex::total).toArray())
                    .containsExactly(TOTAL, within(0.01));
        }
    }

    @Test
    void theIntervalsHoldTheTruthAtLeastAsOftenAsTheySay() {
        int inside = 0;
        for (int seed = 0; seed < 50; seed++) {
            List<SobolIndex> indices =
                    run(ANGLES, 1024, seed, SobolEstimatorTest::ishigami).indices();
            for (int v = 0; v < 3; v++) {
                SobolIndex index = indices.get(v);
                inside += index.firstLow() <= FIRST[v] && FIRST[v] <= index.firstHigh() ? 1 : 0;
                inside += index.totalLow() <= TOTAL[v] && TOTAL[v] <= index.totalHigh() ? 1 : 0;
                assertThat(index.totalHigh() - index.totalLow()).isLessThan(0.25);
            }
        }
        assertThat(inside).isGreaterThanOrEqualTo(285);
    }

    @Test
    void aShiftChangesNothing() {
        List<SobolIndex> plain =
                run(ANGLES, 256, 1, SobolEstimatorTest::ishigami).indices();
        assertThat(run(ANGLES, 256, 1, x -> ishigami(x) + 1e6).indices())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(plain);
    }

    @Test
    void aConstantHasNoVarianceEvenWithRounding() {
        SobolEstimator estimator = run(ANGLES, 64, 1, x -> Math.pow(Math.sin(x[0]), 2) + Math.pow(Math.cos(x[0]), 2));
        assertThat(estimator.hasVariance()).isFalse();
        assertThat(estimator.indices()).isEmpty();
    }

    /** The variances are 4 for the normal, 1 for the label and 1 for the range. */
    @Test
    void aSumOfANormalALabelAndARange() {
        List<Variable> variables = List.of(
                new Variable.Normal(Column.named("n"), 5, 2),
                Variable.Choice.unordered(Column.named("c"), List.of("a", "b")),
                range("u", 0, Math.sqrt(12)));
        assertThat(run(variables, 2048, 1, x -> x[0] + 2 * x[1] + x[2]).indices().stream()
                        .mapToDouble(SobolIndex::first)
                        .toArray())
                .containsExactly(new double[] {4 / 6.0, 1 / 6.0, 1 / 6.0}, within(0.005));
    }
}
