package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.boltspace.space.Variable;

/** The region that a user's own runs cover. */
final class DataBounds {
    /** Levels typed to three or four digits are symmetric to about this share of their span. */
    private static final double SYMMETRY = 1e-3;

    /** Past this correlation the runs lie along a diagonal, and most of the box around them is empty. */
    private static final double TIED = 0.9;

    private DataBounds() {}

    /**
     * The variables, each from its least value to its greatest; but where the outermost runs are the star points of a
     * central composite design, the bounds are its cube, as in the textbooks.
     */
    static List<Variable> of(List<Variable> variables, List<double[]> designs) {
        int[] ranges = ranges(variables);
        List<Variable> cube = new ArrayList<>(variables);
        double[] centre = new double[variables.size()];
        for (int v : ranges) {
            double[] levels = designs.stream()
                    .mapToDouble(design -> design[v])
                    .distinct()
                    .sorted()
                    .toArray();
            if (levels.length != 5 || !isSymmetric(levels)) {
                return variables;
            }
            cube.set(v, new Variable.Range(variables.get(v).column(), levels[1], levels[3]));
            centre[v] = levels[2];
        }
        boolean starsOnAxes = designs.stream()
                .allMatch(design ->
                        IntStream.of(ranges).filter(v -> design[v] != centre[v]).count() <= 1
                                || IntStream.of(ranges)
                                        .allMatch(v -> contains((Variable.Range) cube.get(v), design[v])));
        return ranges.length > 1 && starsOnAxes ? cube : variables;
    }

    /** Two numeric factors that rise or fall together, if there are any. */
    static Optional<String> tiedPair(List<Variable> variables, List<double[]> designs) {
        int[] ranges = ranges(variables);
        double[][] columns = IntStream.of(ranges)
                .mapToObj(v -> designs.stream().mapToDouble(design -> design[v]).toArray())
                .toArray(double[][]::new);
        for (int a = 0; a < ranges.length; a++) {
            for (int b = a + 1; b < ranges.length; b++) {
                if (Math.abs(new PearsonsCorrelation().correlation(columns[a], columns[b])) > TIED) {
                    return Optional.of(variables.get(ranges[a]).name() + " and "
                            + variables.get(ranges[b]).name());
                }
            }
        }
        return Optional.empty();
    }

    private static int[] ranges(List<Variable> variables) {
        return IntStream.range(0, variables.size())
                .filter(v -> variables.get(v) instanceof Variable.Range)
                .toArray();
    }

    private static boolean isSymmetric(double[] levels) {
        double tolerance = SYMMETRY * (levels[4] - levels[0]);
        return Math.abs(levels[0] + levels[4] - 2 * levels[2]) <= tolerance
                && Math.abs(levels[1] + levels[3] - 2 * levels[2]) <= tolerance;
    }

    private static boolean contains(Variable.Range range, double value) {
        return range.from() <= value && value <= range.to();
    }
}
