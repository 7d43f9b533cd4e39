package org.boltspace.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.boltspace.space.Variable;

/** New designs on which to test a fitted surface: corners, where it is usually worst, and points inside. */
public final class TestPoints {
    private static final int MOST_CORNERS = 16;
    private static final int FEWEST_INSIDE = 8;

    /** Where the design has run the corners itself, points inside make up this number. */
    private static final int FEWEST = 16;

    /** Draws for each point wanted; a small discrete space may have no new design to give. */
    private static final int DRAWS = 20;

    private final Set<List<Double>> seen = new HashSet<>();
    private final List<double[]> points = new ArrayList<>();

    private TestPoints() {}

    /** Designs within the bounds, none of them among those already run. */
    public static List<double[]> of(List<Variable> variables, List<double[]> run, long seed) {
        List<Variable> bounded = variables.stream()
                .map(v -> v instanceof Variable.Normal normal ? normal.bounds() : v)
                .toList();
        TestPoints test = new TestPoints();
        run.forEach(design -> test.seen.add(key(design)));
        List<Variable> ends = bounded.stream().map(TestPoints::ends).toList();
        test.take(new MonteCarlo(ends, MOST_CORNERS * DRAWS, seed), MOST_CORNERS);
        int wanted = Math.max(FEWEST, test.points.size() + FEWEST_INSIDE);
        test.take(new LatinHypercube(bounded, wanted - test.points.size(), seed), wanted);
        test.take(new MonteCarlo(bounded, FEWEST * DRAWS, seed + 1), wanted);
        return test.points;
    }

    private void take(Plan plan, int upTo) {
        for (long i = 0; i < plan.count() && points.size() < upTo; i++) {
            double[] design = plan.design(i);
            if (seen.add(key(design))) {
                points.add(design);
            }
        }
    }

    /** Every unordered label is an end. */
    private static Variable ends(Variable variable) {
        if (variable instanceof Variable.Choice choice && !choice.ordered()) {
            return variable;
        }
        Span span = Span.of(variable);
        return new Variable.Levels(variable.column(), new double[] {span.from(), span.to()});
    }

    private static List<Double> key(double[] design) {
        return Arrays.stream(design).boxed().toList();
    }
}
