package org.boltspace.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.boltspace.surface.Regression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignsTest {
    private static List<Variable> coded(int count) {
        return IntStream.range(0, count)
                .<Variable>mapToObj(i -> new Variable.Range(Column.named("x" + i), -1, 1))
                .toList();
    }

    private static List<double[]> designs(Plan plan) {
        return LongStream.range(0, plan.count()).mapToObj(plan::design).toList();
    }

    private static List<List<Double>> rows(List<double[]> designs) {
        return designs.stream()
                .map(design -> Arrays.stream(design).boxed().toList())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7})
    void boxBehnkenIsThePublishedDesign(int factors) throws IOException {
        Path file = Path.of("../shared/reference/statistics/bbd_design_k" + factors + ".csv");
        assumeTrue(Files.exists(file));
        List<List<Double>> published = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(",")).map(Double::valueOf).toList())
                .toList();
        assertThat(rows(designs(BoxBehnken.of(coded(factors))))).containsExactlyInAnyOrderElementsOf(published);
    }

    @ParameterizedTest
    @CsvSource({"3, 12", "4, 24", "5, 40", "6, 48", "7, 56"})
    void boxBehnkenRunsOffCentre(int factors, int runs) {
        assertThat(designs(BoxBehnken.of(coded(factors))))
                .filteredOn(design -> Arrays.stream(design).anyMatch(x -> x != 0))
                .hasSize(runs);
    }

    @Test
    void boxBehnkenSaysWhatElseToUse() {
        assertThatThrownBy(() -> BoxBehnken.of(coded(2))).hasMessageContainingAll("has 2", "central-composite");
        assertThatThrownBy(() -> BoxBehnken.of(coded(8))).hasMessageContainingAll("has 8", "latin-hypercube");
    }

    @Test
    void labelsRepeatTheDesign() {
        List<Variable> variables = new ArrayList<>(coded(3));
        variables.add(1, Variable.Choice.unordered(Column.named("m"), List.of("a", "b", "c")));
        List<double[]> designs = designs(BoxBehnken.of(variables));
        assertThat(designs).hasSize(45);
        for (int label = 0; label < 3; label++) {
            double level = label;
            assertThat(rows(designs.stream()
                            .filter(x -> x[1] == level)
                            .map(x -> new double[] {x[0], x[2], x[3]})
                            .toList()))
                    .isEqualTo(rows(designs(BoxBehnken.of(coded(3)))));
        }
    }

    @Test
    void theMiddleSizeIsTheNearestToHalfwayByDiameter() {
        Variable size = new Variable.Choice(
                Column.named("d"), List.of("M4", "M5", "M6", "M12", "M20"), List.of(4.0, 5.0, 6.0, 12.0, 20.0), "mm");
        assertThat(designs(CentralComposite.of(List.of(size))))
                .extracting(x -> size.text(x[0]))
                .containsOnly("M4", "M12", "M20");
    }

    /** The fractions are the usual ones of resolution V: a half for 6 and 7 factors, a quarter for 8. */
    @ParameterizedTest
    @CsvSource({"2, 4", "3, 8", "5, 32", "6, 32", "7, 64", "8, 64", "11, 128", "15, 256"})
    void centralCompositeStaysInBoundsAndFixesEveryTerm(int factors, int corners) {
        List<double[]> designs = designs(CentralComposite.of(coded(factors)));
        assertThat(designs).hasSize(corners + 2 * factors + 3);
        assertThat(designs.stream().flatMapToDouble(Arrays::stream).distinct().toArray())
                .containsOnly(-1, 0, 1);
        assertThat(new Regression(coded(factors), 2)
                        .fit(designs, new double[designs.size()])
                        .aliased())
                .isEmpty();
    }

    @Test
    void aLatinHypercubeUsesEachSliceOnceAndFollowsItsSeed() {
        List<double[]> designs = designs(new LatinHypercube(coded(3), 40, 1));
        for (int v = 0; v < 3; v++) {
            int column = v;
            assertThat(designs.stream()
                            .mapToInt(x -> (int) ((x[column] + 1) * 20))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, 40).toArray());
        }
        assertThat(rows(designs))
                .isEqualTo(rows(designs(new LatinHypercube(coded(3), 40, 1))))
                .isNotEqualTo(rows(designs(new LatinHypercube(coded(3), 40, 2))));
    }

    @Test
    void testPointsAreNewAndHoldTheCorners() {
        List<double[]> run = designs(BoxBehnken.of(coded(4)));
        List<double[]> extra = TestPoints.of(coded(4), run, 1);
        assertThat(rows(extra)).hasSize(24).doesNotHaveDuplicates().doesNotContainAnyElementsOf(rows(run));
        assertThat(extra)
                .filteredOn(x -> Arrays.stream(x).allMatch(v -> Math.abs(v) == 1))
                .hasSize(16);
    }

    @Test
    void anExhaustedSpaceHasNoTestPoints() {
        List<Variable> variables = List.of(new Variable.Levels(Column.named("n"), new double[] {1, 2, 3}));
        assertThat(TestPoints.of(variables, designs(new Grid(variables)), 1)).isEmpty();
    }
}
