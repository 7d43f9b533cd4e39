package org.boltspace.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boltspace.surface.Fixtures.coded;
import static org.boltspace.surface.Fixtures.range;

import java.util.Arrays;
import java.util.List;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.junit.jupiter.api.Test;

class SurfaceSearchTest {
    @Test
    void stopsExactlyOnALimit() {
        SurfaceSearch search = new SurfaceSearch(List.of(range("x", -10, 10)));
        assertThat(search.minimise(x -> x[0], x -> Math.max(0, 5 - x[0])).design())
                .containsExactly(5);
    }

    @Test
    void givesTheNearestMissWhereNothingMeetsTheConstraint() {
        SurfaceSearch.Point point = new SurfaceSearch(List.of(range("x", 0, 1))).minimise(x -> x[0], x -> 2 - x[0]);
        assertThat(point.design()).containsExactly(1);
        assertThat(point.shortfall()).isEqualTo(1);
    }

    /** By Lagrange, the least sum on the unit ball in seven dimensions is −√7. */
    @Test
    void followsACurvedConstraint() {
        SurfaceSearch.Point point = new SurfaceSearch(coded("a", "b", "c", "d", "e", "f", "g"))
                .minimise(
                        x -> Arrays.stream(x).sum(),
                        x -> Math.max(0, Arrays.stream(x).map(v -> v * v).sum() - 1));
        assertThat(point.shortfall()).isZero();
        assertThat(point.cost()).isCloseTo(-Math.sqrt(7), within(1e-3));
    }

    @Test
    void keepsToTheLevels() {
        List<Variable> variables =
                List.of(new Variable.Levels(Column.named("n"), new double[] {4, 6, 12}), range("x", 0, 9));
        SurfaceSearch.Point point = new SurfaceSearch(variables)
                .minimise(x -> Math.pow(x[0] - 8, 2) + Math.pow(x[1] - x[0] / 4, 2), x -> 0);
        assertThat(point.design()).containsExactly(6, 1.5);
    }
}
