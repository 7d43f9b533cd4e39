package org.boltspace.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.junit.jupiter.api.Test;

class GridTest {
    private static final Variable THOUSAND = new Variable.Levels(
            Column.named("n"), IntStream.range(0, 1000).asDoubleStream().toArray());

    @Test
    void theLastVariableChangesFastest() {
        Grid grid = new Grid(List.of(
                Variable.Choice.unordered(Column.named("a"), List.of("p", "q")),
                new Variable.Levels(Column.named("b"), new double[] {5, 7, 9})));
        assertThat(LongStream.range(0, grid.count()).mapToObj(grid::design).toArray(double[][]::new))
                .isDeepEqualTo(new double[][] {{0, 5}, {0, 7}, {0, 9}, {1, 5}, {1, 7}, {1, 9}});
    }

    @Test
    void reachesAnyOfATrillionDesignsAndRefusesMore() {
        assertThat(new Grid(Collections.nCopies(4, THOUSAND)).design(987_654_321_012L))
                .containsExactly(987, 654, 321, 12);
        assertThatThrownBy(() -> new Grid(Collections.nCopies(7, THOUSAND)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1e21 designs");
    }

    @Test
    void aRangeWithoutAStepGetsTidyLevels() {
        Grid grid = new Grid(List.of(new Variable.Range(new Column("t", "mm", "T"), -0.3, 1.5)));
        assertThat(LongStream.range(0, grid.count()).mapToDouble(i -> grid.design(i)[0]))
                .startsWith(-0.3)
                .contains(0.06, 0.6)
                .endsWith(1.5);
    }
}
