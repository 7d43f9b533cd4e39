package org.boltspace.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boltspace.search.Formulas.of;
import static org.boltspace.search.Formulas.range;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.boltspace.space.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedFrontTest {
    /** Designs near a plane, of which many are unbeaten and many tie. */
    private static Formulas nearPlane(int objectives) {
        return new Formulas(Collections.nCopies(objectives, range(0, 1)), objectives, x -> {
            double[] costs = Arrays.stream(x).map(v -> Math.rint(400 * v) - 100).toArray();
            costs[0] = Math.rint(9 * x[0]) - Arrays.stream(costs).skip(1).sum();
            return costs;
        });
    }

    private static List<Trial> sample(Formulas formulas) {
        Random random = new Random(1);
        return formulas.evaluator()
                .evaluate(IntStream.range(0, 1500)
                        .mapToObj(i -> random.doubles(formulas.objectives()).toArray())
                        .toList());
    }

    private static BoundedFront sift(Formulas formulas, List<Trial> trials, int limit) {
        BoundedFront front = new BoundedFront(formulas.problem().goal(), limit);
        trials.forEach(front);
        return front;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void withinItsLimitItIsExact(int objectives) {
        Formulas formulas = nearPlane(objectives);
        List<Trial> trials = sample(formulas);
        BoundedFront front = sift(formulas, trials, trials.size());
        assertThat(front.isThinned()).isFalse();
        assertThat(front.trials()).containsExactlyInAnyOrderElementsOf(Pareto.unbeaten(trials));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void pastItsLimitItKeepsTheEndsAndNothingThatIsBeaten(int objectives) {
        Formulas formulas = nearPlane(objectives);
        List<Trial> trials = sample(formulas);
        BoundedFront front = sift(formulas, trials, 100);
        assertThat(front.isThinned()).isTrue();
        assertThat(front.trials())
                .hasSizeBetween(10, 100 + objectives)
                .isSubsetOf(Pareto.unbeaten(trials))
                .containsAll(front.ends());
        for (int i = 0; i < objectives; i++) {
            int objective = i;
            assertThat(trials)
                    .allMatch(trial -> trial.response(objective)
                            >= front.ends().get(objective).response(objective));
        }
    }

    @Test
    void aLineSweptFromEndToEndIsThinnedEvenly() {
        Formulas formulas = new Formulas(List.of(range(0, 1)), 2, x -> of(x[0], 1e6 * (1 - x[0])));
        List<Trial> trials = formulas.evaluator()
                .evaluate(IntStream.rangeClosed(0, 50_000)
                        .mapToObj(i -> of(i / 50_000.0))
                        .toList());
        BoundedFront front = sift(formulas, trials, 1000);
        List<Trial> kept = front.trials();
        assertThat(kept).hasSizeBetween(250, 1002).startsWith(trials.get(0)).endsWith(trials.get(50_000));
        for (int i = 1; i < kept.size(); i++) {
            assertThat(kept.get(i).response(0) - kept.get(i - 1).response(0)).isBetween(0.0, 0.01);
        }
        assertThat(front.compromise().response(0)).isCloseTo(0.5, within(0.005));
    }
}
