package org.boltspace.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Findings;
import org.boltspace.results.Results;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.surface.Surface;
import org.boltspace.surface.SurfaceSearch;
import org.jspecify.annotations.Nullable;

/** The best point of a response's surface, inside the bounds, where the surfaces of the margins meet the requirements. */
final class SurfaceOptimum {
    /** The summary's section: a list of {@link Entry}. */
    static final String SECTION = "optima";

    /** Runs on the model for one optimum. Each correction usually takes off most of the miss. */
    private static final int MOST_RUNS = 6;

    /** A correction overshoots by this share of the miss, so that it does not close in from the wrong side for ever. */
    private static final double OVERSHOOT = 0.1;

    /** A fitted margin this far below zero, against the size of its terms, is rounding. */
    private static final double ROUNDING = 1e-12;

    /**
     * An optimum of a surface.
     *
     * @param actual what the model gives there; absent if it fails, or there is no model
     */
    record Entry(
            String response,
            boolean maximise,
            Map<String, Object> design,
            double predicted,
            @Nullable Double actual) {}

    /**
     * What is to be made least or greatest.
     *
     * @param predicted its value at a design
     * @param actual its value in a run
     */
    record Aim(Column column, boolean maximise, ToDoubleFunction<double[]> predicted, ToDoubleFunction<Trial> actual) {
        /** Empty if the response has no surface, or one that is level. */
        static Optional<Aim> of(Surfaces surfaces, Goal.Objective objective) {
            int response = objective.response();
            return surfaces.response(response)
                    .filter(surface -> !surface.effects().isEmpty())
                    .map(surface -> new Aim(
                            surfaces.problem().responses().get(response),
                            objective.maximise(),
                            surface::predict,
                            trial -> trial.response(response)));
        }

        static Aim ofVariable(Variable variable, int place, boolean maximise) {
            if (!(variable instanceof Variable.Choice choice)) {
                return new Aim(variable.column(), maximise, design -> design[place], trial -> trial.design()[place]);
            }
            if (!choice.ordered()) {
                throw new InputException(
                        choice.name() + " holds labels, which have no least or greatest. Name a column of numbers.");
            }
            ToDoubleFunction<double[]> size = design -> choice.sizes().get(choice.level(design[place]));
            Column column =
                    new Column(choice.name(), choice.sizeUnit(), choice.column().label());
            return new Aim(column, maximise, size, trial -> size.applyAsDouble(trial.design()));
        }
    }

    private final Surfaces surfaces;
    private final List<Variable> variables;
    private final Aim aim;

    /** Added to each margin's surface, to make it agree with the model near the optimum. */
    private final double[] corrections;

    /** The variables give the bounds. */
    SurfaceOptimum(Surfaces surfaces, List<Variable> variables, Aim aim) {
        this.surfaces = surfaces;
        this.variables = variables;
        this.aim = aim;
        corrections = new double[surfaces.problem().goal().requirements().size()];
    }

    /** Says where the optimum is, where there is no model to check it on. */
    Optional<Entry> predict(Findings findings) {
        SurfaceSearch.Point point = search();
        if (point.shortfall() > 0) {
            findings.say("The surfaces meet the requirements nowhere inside the bounds. They come nearest with "
                    + Prose.design(surfaces.problem(), point.design()) + ".");
            return Optional.empty();
        }
        findings.say(claim(point.design()) + ". That is a prediction: run it to confirm.");
        return Optional.of(entry(point.design(), null));
    }

    /** Runs the optimum on the model and, while it misses a requirement there, corrects the surfaces and tries again. */
    Optional<Entry> confirm(Function<double[], Trial> model, Findings findings) {
        SurfaceSearch.Point point = search();
        List<Trial> tried = new ArrayList<>(List.of(model.apply(point.design())));
        Trial first = tried.get(0);
        Trial last = first;
        while (!last.outcome().isFeasible() && !last.outcome().isFailed() && tried.size() < MOST_RUNS) {
            correct(last);
            double[] next = search().design();
            if (tried.stream().anyMatch(trial -> Arrays.equals(trial.design(), next))) {
                break;
            }
            last = model.apply(next);
            tried.add(last);
        }
        if (point.shortfall() > 0) {
            return Optional.empty();
        }
        Outcome outcome = first.outcome();
        if (outcome.isFailed()) {
            findings.say(claim(first.design()) + ", but that design fails: " + withoutStop(outcome.note()) + ".");
            return Optional.of(entry(first.design(), null));
        }
        double actual = aim.actual().applyAsDouble(first);
        String verdict = "";
        if (!outcome.isFeasible()) {
            verdict = ", but " + withoutStop(outcome.note())
                    + (last.outcome().isFeasible()
                            ? "; corrected for that, design " + last.number() + " meets the requirements with "
                                    + Prose.value(aim.column(), aim.actual().applyAsDouble(last))
                            : "");
        }
        findings.say(claim(first.design()) + ". Run there, as design " + first.number()
                + (first.number()
                                > surfaces.runs()
                                        .get(surfaces.runs().size() - 1)
                                        .number()
                        ? " in " + Results.VALIDATION
                        : "")
                + ", the model gives " + Prose.value(aim.column(), actual) + verdict + ".");
        return Optional.of(entry(first.design(), Double.isFinite(actual) ? actual : null));
    }

    private SurfaceSearch.Point search() {
        double sign = aim.maximise() ? -1 : 1;
        return new SurfaceSearch(variables)
                .minimise(design -> sign * aim.predicted().applyAsDouble(design), this::shortfall);
    }

    /** Each miss counts against the size of its own surface, so that units do not matter. */
    private double shortfall(double[] design) {
        double sum = 0;
        for (int i = 0; i < corrections.length; i++) {
            Optional<Surface> margin = surfaces.margin(i);
            if (margin.isPresent()) {
                double size = Double.MIN_NORMAL;
                for (double coefficient : margin.get().polynomial().coefficients()) {
                    size += Math.abs(coefficient);
                }
                sum += Math.max(0, -(margin.get().predict(design) + corrections[i]) / size - ROUNDING);
            }
        }
        return sum;
    }

    private void correct(Trial trial) {
        for (int i = 0; i < corrections.length; i++) {
            double actual = trial.outcome().margins()[i];
            Optional<Surface> margin = surfaces.margin(i);
            if (margin.isPresent() && Double.isFinite(actual)) {
                corrections[i] = actual - margin.get().predict(trial.design()) + OVERSHOOT * Math.min(actual, 0);
            }
        }
    }

    private String claim(double[] design) {
        return "On the surface, the " + (aim.maximise() ? "greatest " : "least ")
                + aim.column().inSentence()
                + (corrections.length > 0 ? " that meets the requirements" : " inside the bounds") + " is "
                + Prose.value(aim.column(), aim.predicted().applyAsDouble(design)) + ", with "
                + Prose.design(surfaces.problem(), design);
    }

    private Entry entry(double[] design, @Nullable Double actual) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int v = 0; v < design.length; v++) {
            Variable variable = variables.get(v);
            values.put(
                    variable.name(),
                    variable instanceof Variable.Choice ? variable.text(design[v]) : (Object) design[v]);
        }
        return new Entry(
                aim.column().name(), aim.maximise(), values, aim.predicted().applyAsDouble(design), actual);
    }

    private static String withoutStop(String note) {
        return note.replaceAll("\\.$", "");
    }
}
