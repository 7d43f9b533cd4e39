package org.boltspace.search;

import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boltspace.search.Formulas.labels;
import static org.boltspace.search.Formulas.of;
import static org.boltspace.search.Formulas.range;
import static org.boltspace.search.Formulas.sizes;
import static org.boltspace.search.Formulas.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.boltspace.sampling.Grid;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneticSearchTest {
    private static final int BUDGET = Settings.DEFAULT_EVALUATIONS;

    /** Label k has its optimum at x = sqrt(2 (k + 1)), y = x / 2, on a curved requirement. */
    private static final Formulas SIZED = new Formulas(
            List.of(sizes(6), range(0.1, 9), range(0.1, 9)),
            1,
            x -> of(x[1] + 2 * x[2] + pow(x[0] - 2, 2), x[0] + 1 - x[1] * x[2]));

    private final List<List<Trial>> batches = new ArrayList<>();

    private static Result search(UnaryOperator<double[]> model, Variable... variables) {
        return new Formulas(List.of(variables), 1, model).search(BUDGET, 1);
    }

    private static double[] best(Result result) {
        return result.best().orElseThrow().design();
    }

    private List<Trial> trials() {
        return batches.stream().flatMap(List::stream).toList();
    }

    private List<String> designs() {
        return trials().stream().map(trial -> Arrays.toString(trial.design())).toList();
    }

    @Test
    void fourSizesByThreeGradesTakeTwelveEvaluations() {
        Formulas formulas = new Formulas(List.of(sizes(4), labels(3)), 1, x -> of(pow(x[0] - 2, 2) - x[1]));
        Result result = formulas.search(new Settings(BUDGET, OptionalInt.of(100), 1, () -> false), batches);
        assertThat(designs()).hasSize(12).doesNotHaveDuplicates();
        assertThat(result.stop()).isEqualTo(Stop.EXHAUSTED);
        assertThat(best(result)).containsExactly(2, 2);
    }

    @Test
    void withNothingOpenThereIsOneDesign() {
        assertThat(search(x -> of(7)).evaluations()).isOne();
    }

    @Test
    void aRequirementThatBindsIsMetExactly() {
        Result result = search(x -> of(x[0], 5 - x[0], x[0] - 9), range(-10, 10));
        assertThat(best(result)).containsExactly(5);
        assertThat(result.bindings()).singleElement().matches(binding -> binding.requirement() == 0 && binding.tight());
        assertThat(result.bounds()).isEmpty();
        assertThat(result.stop()).isEqualTo(Stop.NO_PROGRESS);
    }

    @Test
    void onAGridARequirementBindsByRulingOutABetterDesign() {
        Result result = search(x -> of(x[0], 4.5 - x[0], x[0] - 9), steps(0, 1, 11));
        assertThat(result.bindings()).hasSize(1);
        assertThat(result.bindings().get(0).tight()).isFalse();
        assertThat(result.bindings().get(0).ruledOut().orElseThrow().response(0))
                .isLessThan(5);
    }

    @Test
    void anImpossibleRequirementGivesTheNearestMiss() {
        Result result = search(x -> of(x[0], x[0] - 3, 2 - x[0]), range(0, 1));
        assertThat(result.front()).isEmpty();
        assertThat(best(result)).containsExactly(1);
        assertThat(result.blocks()).containsExactly(new Result.Block(1, false));
        assertThat(result.bounds()).containsExactly(new Result.Bound(0, true));
    }

    @Test
    void requirementsThatConflictAreEachMetSomewhere() {
        Result result = search(x -> of(x[0], x[0] - 0.3, 0.6 - x[0]), range(0, 1));
        assertThat(result.blocks()).isNotEmpty().allMatch(Result.Block::everMet);
    }

    @Test
    void designsWithoutAValueEnterNoFront() {
        Formulas formulas = new Formulas(List.of(range(-1, 1)), 2, x -> of(x[0], 1 - sqrt(x[0])));
        Result result = formulas.search(Settings.of(2000, 1), batches);
        assertThat(trials()).anyMatch(trial -> trial.outcome().isFailed());
        assertThat(result.front()).allMatch(trial -> trial.outcome().isFeasible());
        assertThat(result.ends().get(0).response(0)).isBetween(0.0, 1e-6);
    }

    @Test
    void findsASmallIslandAmongFailedDesigns() {
        Result result = search(x -> of(x[0] + 0 * sqrt(1 - x[0] * x[0] - x[1] * x[1])), range(-9, 30), range(-30, 9));
        assertThat(best(result)[0]).isCloseTo(-1, within(1e-4));
        assertThat(result.edges()).containsExactly("no value");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void endsWhenEveryDesignFailsOrAllAreAlike(int objectives) {
        for (double value : of(Double.NaN, 0, 3, Double.POSITIVE_INFINITY)) {
            Formulas formulas = new Formulas(
                    List.of(range(0, 1), labels(2)), objectives, x -> objectives == 1 ? of(value) : of(value, value));
            Result result = formulas.search(BUDGET, 1);
            assertThat(result.stop()).isEqualTo(Stop.NO_PROGRESS);
            assertThat(result.front()).hasSize(Double.isNaN(value) ? 0 : 1);
        }
    }

    @Test
    void theUnitOfARequirementChangesNothing() {
        List<List<String>> asked = new ArrayList<>();
        // A power of two scales without rounding.
        for (double unit : of(1, 1 << 20)) {
            batches.clear();
            new Formulas(
                            List.of(range(0, 9), range(0, 9)),
                            1,
                            x -> of(x[0] + x[1], unit * (60 - x[0] * x[1]), x[0] - 7))
                    .search(Settings.of(2000, 1), batches);
            asked.add(designs());
        }
        assertThat(asked.get(1)).isEqualTo(asked.get(0));
    }

    @Test
    void maximisesWhenAskedTo() {
        Formulas formulas = new Formulas(List.of(range(0, 3)), 1, x -> of(4 - pow(x[0] - 1.25, 2)));
        Problem problem = new Problem(
                formulas.variables(),
                List.of(Column.named("y")),
                new Goal(List.of(new Goal.Objective(0, true)), List.of()));
        assertThat(best(GeneticSearch.run(problem, formulas.evaluator(), Settings.of(BUDGET, 1)))[0])
                .isCloseTo(1.25, within(1e-6));
    }

    @Test
    void everyLabelGetsItsOwnOptimum() {
        List<Optional<Trial>> table = SIZED.search(10_000, 1).choices().get(0).best();
        for (int k = 0; k < 6; k++) {
            assertThat(table.get(k).orElseThrow().response(0))
                    .isCloseTo(2 * sqrt(2.0 * (k + 1)) + pow(k - 2, 2), within(1e-5));
        }
    }

    @Test
    void saysWhetherItSettled() {
        Result early = SIZED.search(150, 1);
        assertThat(early.unfinished()).isTrue();
        assertThat(early.agreeing()).isZero();
        assertThat(early.choices().get(0).unsettled()).hasSize(6);
        Result whole = SIZED.search(BUDGET, 1);
        assertThat(whole.unfinished()).isFalse();
        assertThat(whole.agreeing()).isGreaterThanOrEqualTo(3);
        assertThat(whole.choices().get(0).unsettled()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 7, 100, 1234, 9000})
    void keepsToTheBudgetAndEvaluatesNothingTwice(long budget) {
        for (Formulas formulas : List.of(SIZED, Optimum.GEAR_TRAIN.formulas, TradeOff.TNK.formulas)) {
            batches.clear();
            Result result = formulas.search(Settings.of(budget, 1), batches);
            assertThat(designs()).hasSize((int) budget).doesNotHaveDuplicates();
            assertThat(result.stop()).isEqualTo(Stop.BUDGET);
        }
    }

    @Test
    void aSearchCutShortByTimeIsTheStartOfTheWholeOne() {
        SIZED.search(Settings.of(5000, 3), batches);
        List<String> whole = designs();
        batches.clear();
        Result result = SIZED.search(new Settings(5000, OptionalInt.empty(), 3, () -> batches.size() >= 40), batches);
        assertThat(result.stop()).isEqualTo(Stop.TIME);
        assertThat(batches).hasSize(40);
        assertThat(designs()).isEqualTo(whole.subList(0, designs().size()));
        batches.clear();
        SIZED.search(Settings.of(5000, 4), batches);
        assertThat(designs()).isNotEqualTo(whole);
    }

    @Test
    void aSpaceWithinTheBudgetGivesTheSweepsBestEvenIfItIsANeedle() {
        Result result =
                search(x -> of(x[0] == 71 && x[1] == 13 ? -1 : x[0] + x[1]), steps(0, 1, 100), steps(0, 1, 100));
        assertThat(best(result)).containsExactly(71, 13);
        assertThat(result.stop()).isEqualTo(Stop.EXHAUSTED);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theFrontIsExactlyTheUnbeatenOfAllThatWasEvaluated(int objectives) {
        Formulas formulas = new Formulas(
                List.of(range(0, 1), range(0, 1), steps(0, 1, 4)),
                objectives,
                x -> of(x[0], sin(9 * x[0]) + x[1] + x[2], Math.rint(9 * x[1] - 9 * x[0]), -x[2], x[0] + x[1] - 1.5));
        Result result = formulas.search(Settings.of(1500, 1), batches);
        List<Trial> feasible =
                trials().stream().filter(trial -> trial.outcome().isFeasible()).toList();
        assertThat(numbers(result.front())).containsExactlyInAnyOrderElementsOf(numbers(Pareto.unbeaten(feasible)));
        assertThat(result.front())
                .containsAll(result.ends())
                .contains(result.best().orElseThrow());
    }

    @Test
    void findsTheWholeFrontOfAGridWithAFractionOfIt() {
        Formulas formulas = new Formulas(
                List.of(steps(1, 1, 40), steps(1, 1, 40), steps(1, 1, 25)),
                2,
                x -> of(x[0] + 1.3 * x[1] + 2.9 * x[2], 1 / x[0] + 2.1 / x[1] + 0.7 / x[2]));
        Grid grid = new Grid(formulas.variables());
        List<Outcome> swept = LongStream.range(0, grid.count())
                .mapToObj(i -> formulas.outcome(grid.design(i)))
                .toList();
        List<Trial> front = formulas.search(6000, 1).front();
        assertThat(swept)
                .allMatch(outcome -> front.stream().anyMatch(trial -> Pareto.noWorse(trial.outcome(), outcome)));
    }

    @Test
    void theCompromiseOfASymmetricFrontIsItsMiddleWhateverTheUnits() {
        Formulas formulas = new Formulas(
                List.of(range(-3, 5), range(-1, 2)),
                2,
                x -> of(x[0] * x[0] + x[1] * x[1], 1000 * (pow(x[0] - 2, 2) + x[1] * x[1])));
        assertThat(best(formulas.search(10_000, 1))).containsExactly(of(1, 0), within(2e-3));
    }

    private static List<Long> numbers(List<Trial> trials) {
        return trials.stream().map(Trial::number).toList();
    }
}
