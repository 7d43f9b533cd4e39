package org.boltspace.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeshTest {
    private static final int SIDE = 41;
    private static final double[] X = IntStream.range(0, SIDE * SIDE)
            .mapToDouble(node -> node % SIDE - 20)
            .toArray();
    private static final double[] Y = IntStream.range(0, SIDE * SIDE)
            .mapToDouble(node -> node / SIDE - 20)
            .toArray();
    private static final double[] RADII = IntStream.range(0, X.length)
            .mapToDouble(node -> Math.hypot(X[node], Y[node]))
            .toArray();

    @Test
    void theContourOfAConeIsOneClosedCircle() {
        List<double[]> lines = mesh().lines(RADII, 12.3);
        assertThat(lines).hasSize(1);
        double[] line = lines.get(0);
        assertThat(line).endsWith(line[0], line[1]);
        for (int i = 0; i < line.length; i += 2) {
            assertThat(Math.hypot(line[i], line[i + 1])).isCloseTo(12.3, within(0.02));
        }
    }

    @Test
    void aCircleCutByTheOutlineLeavesFourArcs() {
        assertThat(mesh().lines(RADII, 24)).hasSize(4);
    }

    @Test
    void aRegionHoldsExactlyTheNodesAboveItsLevel() {
        double[] noise = new Random(7).doubles(X.length).toArray();
        Path2D region = mesh().above(noise, 0.5);
        IntStream.range(0, X.length)
                .filter(node -> Math.max(Math.abs(X[node]), Math.abs(Y[node])) < 20)
                .forEach(node -> assertThat(region.contains(X[node], Y[node])).isEqualTo(noise[node] >= 0.5));
    }

    /** Every second cell turns the other way. */
    private static Mesh mesh() {
        return new Mesh(
                X,
                Y,
                IntStream.range(0, X.length - SIDE)
                        .filter(n -> n % SIDE < SIDE - 1)
                        .mapToObj(n -> n % 2 == 0
                                ? new int[] {n, n + 1, n + SIDE + 1, n + SIDE}
                                : new int[] {n, n + SIDE, n + SIDE + 1, n + 1})
                        .toList());
    }
}
