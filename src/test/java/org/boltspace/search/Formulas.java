package org.boltspace.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boltspace.space.Column;
import org.boltspace.space.Evaluator;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/**
 * A problem in closed form.
 *
 * @param model gives the objectives to minimise, then the values that must not be above zero; NaN fails the design
 */
record Formulas(List<Variable> variables, int objectives, UnaryOperator<double[]> model) {
    static Variable range(double from, double to) {
        return new Variable.Range(Column.named("x"), from, to);
    }

    static Variable steps(double from, double step, int count) {
        return new Variable.Levels(
                Column.named("n"),
                IntStream.range(0, count).mapToDouble(i -> from + i * step).toArray());
    }

    static Variable labels(int count) {
        return Variable.Choice.unordered(
                Column.named("label"),
                IntStream.range(0, count).mapToObj(i -> "L" + i).toList());
    }

    static Variable sizes(int count) {
        return new Variable.Choice(
                Column.named("size"),
                IntStream.range(0, count).mapToObj(i -> "S" + i).toList(),
                IntStream.range(0, count).mapToObj(i -> i + 1.0).toList(),
                "mm");
    }

    static double[] of(double... values) {
        return values;
    }

    Problem problem() {
        int values =
                model.apply(variables.stream().mapToDouble(Variable::middle).toArray()).length;
        return new Problem(
                variables,
                IntStream.range(0, objectives)
                        .mapToObj(i -> Column.named("f" + i))
                        .toList(),
                new Goal(
                        IntStream.range(0, objectives)
                                .mapToObj(i -> new Goal.Objective(i, false))
                                .toList(),
                        IntStream.range(objectives, values)
                                .mapToObj(i -> new Goal.Requirement("g" + i + " <= 0", "", 0))
                                .toList()));
    }

    Outcome outcome(double[] design) {
        double[] values = model.apply(design);
        double[] margins = new double[values.length - objectives];
        Status status = Status.OK;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                return Outcome.failed("no value");
            }
            if (i >= objectives) {
                margins[i - objectives] = -values[i];
                status = values[i] > 0 ? Status.INFEASIBLE : status;
            }
        }
        return new Outcome(status, Arrays.copyOf(values, objectives), margins, "", 0);
    }

    Evaluator evaluator() {
        long[] count = {0};
        return designs -> {
            List<Trial> trials = new ArrayList<>(designs.size());
            designs.forEach(design -> trials.add(new Trial(++count[0], design, outcome(design))));
            return trials;
        };
    }

    Result search(long evaluations, long seed) {
        return GeneticSearch.run(problem(), evaluator(), Settings.of(evaluations, seed));
    }

    /** Searches, and keeps each batch. */
    Result search(Settings settings, List<List<Trial>> batches) {
        Evaluator evaluator = evaluator();
        return GeneticSearch.run(
                problem(),
                designs -> {
                    batches.add(evaluator.evaluate(designs));
                    return batches.get(batches.size() - 1);
                },
                settings);
    }
}
