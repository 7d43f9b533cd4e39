package org.boltspace.chart;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.results.Tally;
import org.boltspace.sampling.Grid;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.surface.Regression;
import org.boltspace.surface.Surface;

/** Builds a results folder from a function of the variables, as a run would leave it. */
final class Folder {
    private final List<Variable> variables;
    private final List<Column> responses;
    private final UnaryOperator<double[]> model;
    private final List<Goal.Objective> objectives = new ArrayList<>();
    private final Map<String, ToDoubleFunction<double[]>> margins = new LinkedHashMap<>();
    private final List<Summary.Input> inputs = new ArrayList<>();
    private final Findings findings = new Findings();

    /** The model gives no responses for a design that fails. */
    Folder(List<Variable> variables, List<Column> responses, UnaryOperator<double[]> model) {
        this.variables = variables;
        this.responses = responses;
        this.model = model;
    }

    /** A flange-like study in round formulas: size, thickness and spacing give a load, a mass and a safety. */
    static Folder flange(boolean failing) {
        List<Double> diameters = List.of(6.0, 8.0, 10.0, 12.0, 16.0);
        List<Variable> variables = List.of(
                new Variable.Choice(
                        new Column("bolt.size", "", "Bolt size"),
                        List.of("M6", "M8", "M10", "M12", "M16"),
                        diameters,
                        "mm"),
                levels(new Column("flange.thickness", "mm", "Flange thickness"), 8, 24, 8),
                levels(new Column("flange.spacing", "D", "Bolt spacing"), 2, 6, 8));
        List<Column> responses = List.of(
                new Column("lift_off_moment", "N*m", "Lift-off moment"),
                new Column("mass", "kg", "Mass"),
                new Column("min_safety", "", "Least safety"));
        return new Folder(variables, responses, design -> {
                    double diameter = diameters.get((int) design[0]);
                    double moment = 900 * diameter * Math.sqrt(design[1]) / design[2];
                    boolean crowded = failing && diameter * design[2] < 22;
                    return crowded
                            ? new double[0]
                            : new double[] {
                                moment,
                                0.03 * diameter * design[1] + 0.1 * diameter * diameter / design[2],
                                moment / 9000
                            };
                })
                .aiming(1, false)
                .requiring("min_safety >= 1.2", values -> values[2] - 1.2);
    }

    static Variable.Levels levels(Column column, double from, double to, int steps) {
        return new Variable.Levels(
                column,
                Arrays.stream(new Extent(from, to).divide(steps))
                        .map(Numbers::tidy)
                        .toArray());
    }

    Folder aiming(int response, boolean maximise) {
        objectives.add(new Goal.Objective(response, maximise));
        return this;
    }

    Folder requiring(String text, ToDoubleFunction<double[]> marginOfResponses) {
        margins.put(text, marginOfResponses);
        return this;
    }

    Folder withParameter(String name, String value) {
        inputs.add(new Summary.Input(name, value, false));
        return this;
    }

    Folder with(String section, Object value) {
        findings.put(section, value);
        return this;
    }

    Results swept(Path folder) {
        return write(folder, "sweep", grid(), true);
    }

    Results unfinished(Path folder, int rows) {
        return write(folder, "sweep", grid().subList(0, rows), false);
    }

    Results sampled(Path folder, String method, int count) {
        return write(folder, method, random(count, 1), true);
    }

    /** With quadratic surfaces of the responses and the margins, and validation runs. */
    Results fitted(Path folder, int count) {
        List<Trial> runs = evaluate(random(count, 1)).stream()
                .filter(run -> !run.outcome().isFailed())
                .toList();
        Function<ToDoubleFunction<double[]>, Surface> fit = value -> new Regression(variables, 2)
                .fit(
                        runs.stream().map(Trial::design).toList(),
                        runs.stream()
                                .map(run -> run.outcome().responses())
                                .mapToDouble(value)
                                .toArray());
        with(
                Surface.SECTION,
                IntStream.range(0, responses.size())
                        .boxed()
                        .collect(Collectors.toMap(r -> responses.get(r).name(), r -> fit.apply(values -> values[r]))));
        with(
                Surface.MARGINS,
                margins.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, margin -> fit.apply(margin.getValue()))));
        Results results = sampled(folder, "latin-hypercube", count);
        ResultFiles.writeTable(folder.resolve(Results.VALIDATION), problem(), evaluate(random(6, 2)));
        return results;
    }

    private Problem problem() {
        return new Problem(
                variables,
                responses,
                new Goal(
                        objectives,
                        margins.keySet().stream()
                                .map(text -> new Goal.Requirement(text, "", 0))
                                .toList()));
    }

    private List<double[]> grid() {
        Grid grid = new Grid(variables);
        return LongStream.range(0, grid.count()).mapToObj(grid::design).toList();
    }

    private List<double[]> random(int count, long seed) {
        Random random = new Random(seed);
        ToDoubleFunction<Variable> draw = variable -> {
            if (variable instanceof Variable.Discrete discrete) {
                return discrete.value(random.nextInt(discrete.count()));
            }
            return variable instanceof Variable.Normal normal
                    ? random.nextGaussian(normal.mean(), normal.sd())
                    : random.nextDouble(((Variable.Range) variable).from(), ((Variable.Range) variable).to());
        };
        return Stream.generate(() -> variables.stream().mapToDouble(draw).toArray())
                .limit(count)
                .toList();
    }

    private List<Trial> evaluate(List<double[]> designs) {
        List<Trial> trials = new ArrayList<>();
        for (double[] design : designs) {
            double[] values = model.apply(design);
            Outcome outcome = Outcome.failed("cannot be built");
            if (values.length > 0) {
                String missed = margins.keySet().stream()
                        .filter(text -> margins.get(text).applyAsDouble(values) < 0)
                        .collect(Collectors.joining("; "));
                outcome =
                        new Outcome(missed.isEmpty() ? Status.OK : Status.INFEASIBLE, values, new double[0], missed, 0);
            }
            trials.add(new Trial(trials.size() + 1, design, outcome));
        }
        return trials;
    }

    private Results write(Path folder, String method, List<double[]> designs, boolean complete) {
        List<Trial> trials = evaluate(designs);
        Tally tally = new Tally(problem());
        trials.forEach(tally);
        tally.best().ifPresent(findings::choose);
        folder.toFile().mkdirs();
        if (objectives.size() > 1) {
            List<Trial> feasible = trials.stream()
                    .filter(trial -> trial.outcome().isFeasible())
                    .toList();
            List<Trial> front = feasible.stream()
                    .filter(trial -> feasible.stream().noneMatch(other -> beats(other, trial)))
                    .toList();
            ResultFiles.writeTable(folder.resolve(Results.FRONT), problem(), front);
            findings.choose(front.get(front.size() / 2));
        }
        ResultFiles.writeTable(folder.resolve(Results.DESIGNS), problem(), trials);
        Summary.Counts counts = tally.counts(complete, complete ? trials.size() : new Grid(variables).count(), 0);
        ResultFiles.writeSummary(
                folder,
                new Summary(
                        new Summary.Origin("Test", method, "handbook", 1, "0"), problem(), inputs, counts, findings));
        return Results.open(folder);
    }

    private boolean beats(Trial one, Trial other) {
        return objectives.stream().allMatch(aim -> aim.cost(one.outcome()) <= aim.cost(other.outcome()))
                && objectives.stream().anyMatch(aim -> aim.cost(one.outcome()) < aim.cost(other.outcome()));
    }
}
