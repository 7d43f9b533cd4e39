package org.boltspace.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.contact.Extrusion.FREEDOMS;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard tests of MacNeal and Harder (1985), on both kinds of brick. */
class ExtrusionTest {

    /** Their patch: five unlike quadrilaterals in a rectangle, whose corners come first. */
    private static final double[][] PATCH = {
        {0, 0}, {0.24, 0}, {0.24, 0.12}, {0, 0.12}, {0.04, 0.02}, {0.18, 0.03}, {0.16, 0.08}, {0.08, 0.08}
    };

    private static final int[][] PATCH_CELLS = {{0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}, {4, 5, 6, 7}};

    private static final Elastic BEAM = new Elastic(1e7, 0.3);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDistortedPatchHoldsAnyConstantStrainExactly(boolean upright) {
        Elastic material = new Elastic(1e6, 0.25);
        Block block = new Block(PATCH, PATCH_CELLS, new double[] {0, 0.03, 0.1}, material, upright);
        double[][] gradient = {{1, 0.7, -0.2}, {0.3, -2, 0.9}, {1.4, 0.5, 3}};
        double[] exact = new double[block.size()];
        Arrays.setAll(
                exact,
                i -> IntStream.range(0, 3)
                        .mapToDouble(axis -> gradient[i % 3][axis] * block.coordinate(i / 3, axis))
                        .sum());
        IntPredicate inside = node -> node / PATCH.length == 1 && node % PATCH.length >= 4;

        double[] solved = block.solve(inside, exact, new double[block.size()]);

        assertThat(solved).containsExactly(exact, within(1e-12));
        double density = material.lame() * Math.pow(gradient[0][0] + gradient[1][1] + gradient[2][2], 2);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                density += material.shearModulus() * Math.pow(gradient[i][j] + gradient[j][i], 2) / 2;
            }
        }
        assertThat(new ArrayRealVector(solved).dotProduct(new ArrayRealVector(block.stiffness.operate(solved))))
                .isCloseTo(density * 0.24 * 0.12 * 0.1, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyTheSixRigidMotionsAreFreeOfEnergy(boolean upright) {
        double[][] corners = Arrays.copyOfRange(PATCH, 4, 8);
        Block brick = new Block(corners, new int[][] {{0, 1, 2, 3}}, new double[] {0, 0.07}, BEAM, upright);
        double[] values = new EigenDecomposition(brick.stiffness).getRealEigenvalues();
        double largest = values[0];
        assertThat(Arrays.stream(values).filter(value -> value > 1e-4 * largest))
                .hasSize(FREEDOMS - 6);
        assertThat(Arrays.stream(values).filter(value -> Math.abs(value) < 1e-12 * largest))
                .hasSize(6);
    }

    /** 6 x 0.2 x 0.1 in six bricks. Plain bricks lock, and give a tenth of this or less. */
    @Test
    void aSlenderCantileverLyingFlatBendsBothWays() {
        double[][] points = new double[14][];
        Arrays.setAll(points, i -> new double[] {Math.floorDiv(i, 2), 0.2 * (i % 2)});
        int[][] cells = new int[6][];
        Arrays.setAll(cells, i -> new int[] {2 * i, 2 * i + 2, 2 * i + 3, 2 * i + 1});
        Block beam = new Block(points, cells, new double[] {0, 0.1}, BEAM, false);
        assertThat(beam.tipDeflection(0, 1)).isCloseTo(0.1081, withinPercentage(3));
        assertThat(beam.tipDeflection(0, 2)).isCloseTo(0.4321, withinPercentage(3));
    }

    @Test
    void aSlenderCantileverStandingUpBendsBothWays() {
        double[][] section = {{0, 0}, {0.2, 0}, {0.2, 0.1}, {0, 0.1}};
        Block beam = new Block(section, new int[][] {{0, 1, 2, 3}}, new double[] {0, 1, 2, 3, 4, 5, 6}, BEAM, true);
        assertThat(beam.tipDeflection(2, 0)).isCloseTo(0.1081, withinPercentage(3));
        assertThat(beam.tipDeflection(2, 1)).isCloseTo(0.4321, withinPercentage(3));
    }

    /** A plan extruded through some levels. Nodes are counted level by level. */
    private static final class Block {
        private final double[][] points;
        private final double[] levels;
        private final RealMatrix stiffness;

        Block(double[][] points, int[][] cells, double[] levels, Elastic material, boolean upright) {
            this.points = points;
            this.levels = levels;
            int size = 3 * points.length * levels.length;
            stiffness = new Array2DRowRealMatrix(size, size);
            double[] k = new double[FREEDOMS * FREEDOMS];
            for (int[] cell : cells) {
                Quad quad = new Quad(
                        IntStream.of(cell).mapToDouble(a -> points[a][0]).toArray(),
                        IntStream.of(cell).mapToDouble(a -> points[a][1]).toArray());
                for (int layer = 0; layer + 1 < levels.length; layer++) {
                    new Extrusion(quad, material, upright).stiffness(levels[layer + 1] - levels[layer], k);
                    int[] rows = new int[FREEDOMS];
                    for (int i = 0; i < FREEDOMS; i++) {
                        rows[i] = 3 * ((layer + i / Extrusion.FACE) * points.length + cell[i / 3 % 4]) + i % 3;
                    }
                    for (int i = 0; i < FREEDOMS; i++) {
                        for (int j = 0; j < FREEDOMS; j++) {
                            stiffness.addToEntry(rows[i], rows[j], k[Math.max(i, j) * FREEDOMS + Math.min(i, j)]);
                        }
                    }
                }
            }
        }

        int size() {
            return stiffness.getRowDimension();
        }

        double coordinate(int node, int axis) {
            return axis == 2 ? levels[node / points.length] : points[node % points.length][axis];
        }

        /** Nodes that are not free keep their entries of {@code prescribed}. */
        double[] solve(IntPredicate free, double[] prescribed, double[] forces) {
            int[] unknown =
                    IntStream.range(0, size()).filter(i -> free.test(i / 3)).toArray();
            double[] all = prescribed.clone();
            IntStream.of(unknown).forEach(i -> all[i] = 0);
            double[] held = stiffness.operate(all);
            double[] right =
                    IntStream.of(unknown).mapToDouble(i -> forces[i] - held[i]).toArray();
            double[] solved = new LUDecomposition(stiffness.getSubMatrix(unknown, unknown))
                    .getSolver()
                    .solve(new ArrayRealVector(right))
                    .toArray();
            for (int i = 0; i < unknown.length; i++) {
                all[unknown[i]] = solved[i];
            }
            return all;
        }

        /** Of a beam along one axis, built in at 0, under a unit force along another at 6. */
        double tipDeflection(int along, int across) {
            double[] forces = new double[size()];
            Arrays.setAll(forces, i -> i % 3 == across && coordinate(i / 3, along) == 6 ? 0.25 : 0);
            double[] solved = solve(node -> coordinate(node, along) > 0, new double[size()], forces);
            return new ArrayRealVector(solved).dotProduct(new ArrayRealVector(forces));
        }
    }
}
