package org.boltspace.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.boltspace.surface.Fixtures.coded;
import static org.boltspace.surface.Fixtures.designs;
import static org.boltspace.surface.Fixtures.fit;
import static org.boltspace.surface.Fixtures.range;
import static org.boltspace.surface.Fixtures.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.sampling.BoxBehnken;
import org.boltspace.sampling.CentralComposite;
import org.boltspace.sampling.LatinHypercube;
import org.boltspace.sampling.TestPoints;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.junit.jupiter.api.Test;

class RegressionTest {
    private static final List<Variable> THREE = coded("x1", "x2", "x3");
    private static final List<double[]> RUNS = designs(BoxBehnken.of(THREE));
    private static final Regression QUADRATIC = new Regression(THREE, 2);

    @Test
    void aCubicTermHidesFromTheDesignButNotFromTheExtraRuns() {
        ToDoubleFunction<double[]> model = x -> 10 + x[0] + x[0] * x[0] * x[1];
        // Even where noise is allowed for, identical centre runs show that there is none.
        Surface surface = fit(new Regression(THREE, 2, Regression.NO_BLOCKS, false, true), RUNS, model);
        assertThat(surface.predict(new double[] {1, 1, 1})).isCloseTo(11.5, within(1e-12));
        assertThat(surface.anova().noisy()).isFalse();
        assertThat(surface.anova().sources()).allMatch(row -> row.f() == null && row.p() == null);
        assertThat(surface.anova().terms()).allMatch(row -> row.p() == null);

        List<double[]> extra = TestPoints.of(THREE, RUNS, 1);
        Validation validation = Validation.of(surface, values(RUNS, model), extra, values(extra, model))
                .orElseThrow();
        assertThat(validation.largestError()).isCloseTo(0.5, within(1e-12));
        assertThat(validation.poor()).isTrue();
    }

    @Test
    void withoutItsCentreRunASquareIsAliasedAndNamed() {
        Surface surface = fit(QUADRATIC, RUNS.subList(0, 12), x -> x[0] + x[2] * x[2]);
        assertThat(surface.aliased()).containsExactly(entry("x3^2", List.of("1", "x1^2", "x2^2")));
        assertThat(surface.coded()).doesNotContainKey("x3^2");
        assertThat(surface.stationary()).isNull();
    }

    @Test
    void theSquareOfATwoLevelFactorIsAliasedWithTheConstant() {
        List<Variable> variables = new ArrayList<>(coded("a", "b"));
        variables.add(new Variable.Levels(Column.named("c"), new double[] {2, 6}));
        Surface surface = fit(new Regression(variables, 2), designs(BoxBehnken.of(variables)), x -> 1 + x[0] * x[2]);
        assertThat(surface.aliased()).containsExactly(entry("c^2", List.of("1")));
        assertThat(surface.natural().get("a:c")).isCloseTo(1, within(1e-12));
    }

    @Test
    void unevenSizesAreCodedByTheirDiameter() {
        Variable size =
                new Variable.Choice(Column.named("d"), List.of("M6", "M8", "M16"), List.of(6.0, 8.0, 16.0), "mm");
        List<Variable> variables = List.of(size, range("t", 10, 20));
        double[] diameters = {6, 8, 16};
        Surface surface = fit(
                new Regression(variables, 2),
                designs(CentralComposite.of(variables)),
                x -> 2 * diameters[(int) x[0]] - x[1]);
        assertThat(surface.coded().get("d")).isCloseTo(10, within(1e-12));
        assertThat(surface.coded().get("d^2")).isZero();
        assertThat(surface.predict(new double[] {1.5, 10})).isCloseTo(14, within(1e-12));
        assertThat(surface.equation()).isEqualTo("=0+2*CHOOSE(MATCH(B2&\"\",{\"M6\",\"M8\",\"M16\"},0),6,8,16)-1*C2");
    }

    @Test
    void eachLabelGetsAQuadraticOfItsOwn() {
        List<Variable> variables = new ArrayList<>(THREE);
        variables.add(Variable.Choice.unordered(Column.named("m"), List.of("steel", "brass", "zinc")));
        double[] curvature = {1, 7, -2};
        ToDoubleFunction<double[]> model = x -> 3 * x[1] + curvature[(int) x[3]] * x[0] * x[0];
        Surface surface = fit(
                new Regression(variables, 2, Regression.NO_BLOCKS, true, false),
                designs(BoxBehnken.of(variables)),
                model);
        assertThat(surface.aliased()).isEmpty();
        for (double[] design : designs(new LatinHypercube(variables, 12, 1))) {
            assertThat(surface.predict(design)).isCloseTo(model.applyAsDouble(design), within(1e-12));
        }
        assertThat(surface.coded().get("x1^2")).as("the mean over the labels").isCloseTo(2, within(1e-12));
        assertThat(surface.equation()).isEqualTo("=0+3*C2+1*B2^2+6*B2^2*(E2&\"\"=\"brass\")-3*B2^2*(E2&\"\"=\"zinc\")");
        assertThat(surface.effects()).extracting(Effect::label).containsExactly("x1² × m", "x2", "x1²");
        assertThat(surface.effects().get(0).size()).isCloseTo(9, within(1e-12));
    }

    @Test
    void effectsAreSwingsAcrossTheBounds() {
        Surface surface = fit(QUADRATIC, RUNS, x -> x[0] - 4 * x[1] * x[2] + 3 * x[2] * x[2]);
        assertThat(surface.effects()).extracting(Effect::term).containsExactly("x2:x3", "x3^2", "x1");
        assertThat(surface.effects().stream().mapToDouble(Effect::size).toArray())
                .containsExactly(new double[] {-8, 3, 2}, within(1e-12));
    }

    @Test
    void aConstantHasNoEffectsAndARunWithoutAValueIsLeftOut() {
        Surface surface = fit(QUADRATIC, RUNS, x -> x[0] + x[1] == 2 ? Double.NaN : 0.1);
        assertThat(surface.anova().runs()).isEqualTo(14);
        assertThat(surface.effects()).isEmpty();
        assertThat(surface.r2()).isEqualTo(1);
        assertThat(surface.equation()).isEqualTo("=0.1");
    }

    @Test
    void aLargeOffsetCostsNoDigits() {
        Surface surface = fit(QUADRATIC, RUNS, x -> 1e9 + 0.25 * x[0] + x[1] * x[1]);
        assertThat(surface.coded().get("x1")).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void predictedR2IsWhatLeavingOutEachRunGives() {
        List<double[]> runs = designs(new LatinHypercube(THREE, 25, 3));
        double[] y = values(runs, x -> Math.exp(x[0] * x[1]) + Math.sin(3 * x[2]));
        double mean = Arrays.stream(y).average().orElseThrow();
        double press = 0;
        double total = 0;
        for (int i = 0; i < y.length; i++) {
            double[] without = y.clone();
            without[i] = Double.NaN;
            press += Math.pow(QUADRATIC.fit(runs, without).predict(runs.get(i)) - y[i], 2);
            total += Math.pow(y[i] - mean, 2);
        }
        assertThat(QUADRATIC.fit(runs, y).predictedR2()).isCloseTo(1 - press / total, within(1e-10));
    }

    @Test
    void thousandsOfRunsGiveTheTextbookLine() {
        Random random = new Random(4);
        List<double[]> runs =
                IntStream.range(0, 3000).mapToObj(i -> new double[] {i}).toList();
        double[] y = values(runs, x -> 0.01 * x[0] + random.nextGaussian());
        double covariance =
                IntStream.range(0, 3000).mapToDouble(i -> (i - 1499.5) * y[i]).sum();
        Surface surface = new Regression(List.of(range("x", 0, 2999)), 1).fit(runs, y);
        assertThat(surface.natural().get("x")).isCloseTo(covariance / (3000 * (9e6 - 1) / 12), within(1e-15));
    }

    @Test
    void fewerRunsThanTermsLeavesNoErrorEstimate() {
        Surface surface = fit(QUADRATIC, RUNS.subList(0, 4), x -> x[0]);
        assertThat(surface.coded()).containsOnlyKeys("1", "x1", "x2", "x1:x2");
        assertThat(surface.aliased()).containsEntry("x3", List.of());
        assertThat(surface.codedErrors()).isEmpty();
        assertThat(surface.adjustedR2()).isNull();
        assertThat(surface.predictedR2()).isNull();
    }

    @Test
    void namesEachKindOfStationaryPoint() {
        Stationary bowl = fit(QUADRATIC, RUNS, x -> Math.pow(x[0] - 0.5, 2) + 2 * x[1] * x[1] + 3 * x[2] * x[2])
                .stationary();
        assertThat(bowl.kind()).isEqualTo(Stationary.MINIMUM);
        assertThat(bowl.inside()).isTrue();
        assertThat(bowl.coded().get("x1")).isCloseTo(0.5, within(1e-12));
        assertThat(bowl.eigenvalues()).containsExactly(new double[] {3, 2, 1}, within(1e-12));

        Stationary far = fit(QUADRATIC, RUNS, x -> -Math.pow(x[0] - 3, 2) - x[1] * x[1] - x[2] * x[2])
                .stationary();
        assertThat(far.kind()).isEqualTo(Stationary.MAXIMUM);
        assertThat(far.inside()).isFalse();

        Stationary trough =
                fit(QUADRATIC, RUNS, x -> Math.pow(x[0] - x[1], 2) + x[2]).stationary();
        assertThat(trough.kind()).isEqualTo(Stationary.RIDGE);
        assertThat(trough.coded()).isEmpty();

        assertThat(fit(QUADRATIC, RUNS, x -> x[0]).stationary()).isNull();
    }

    @Test
    void refusesAPolynomialPastTheLimit() {
        assertThatThrownBy(() -> fit(new Regression(THREE, Integer.MAX_VALUE), RUNS, x -> 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more than 1000 terms");
    }
}
