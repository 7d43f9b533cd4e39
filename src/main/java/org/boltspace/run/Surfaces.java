package org.boltspace.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.boltspace.results.Findings;
import org.boltspace.space.Column;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.surface.Regression;
import org.boltspace.surface.Surface;
import org.boltspace.surface.Usable;
import org.boltspace.surface.Validation;

/** The surfaces of a set of runs: one for each response, and one for each requirement's margin. */
final class Surfaces {
    /** A response with its surface. */
    record Fitted(Column column, Surface surface) {}

    private final Problem problem;
    private final List<Trial> runs;

    /** Responses, then margins; empty where fewer than two runs have a finite value. */
    private final List<Optional<Surface>> surfaces = new ArrayList<>();

    private final List<String> unsettled = new ArrayList<>();

    /**
     * Fits every surface.
     *
     * @param mayLower whether to fit a plane instead where the runs are too few for the regression's order
     */
    Surfaces(Problem problem, Regression regression, boolean mayLower, List<Trial> runs) {
        this.problem = problem;
        this.runs = runs;
        List<double[]> designs = designs(runs);
        for (int i = 0;
                i < problem.responses().size() + problem.goal().requirements().size();
                i++) {
            double[] values = values(runs, i);
            boolean enough = Arrays.stream(values).filter(Usable::value).count() > 1;
            surfaces.add(enough ? Optional.of(fit(regression, mayLower, designs, values)) : Optional.empty());
        }
    }

    private Surface fit(Regression regression, boolean mayLower, List<double[]> designs, double[] values) {
        if (mayLower && !regression.isWithinLimit()) {
            return regression.ofOrder(1).fit(designs, values);
        }
        Surface surface = regression.fit(designs, values);
        if (mayLower
                && surface.anova().residualSd() == null
                && !surface.aliased().isEmpty()) {
            surface.aliased().keySet().stream()
                    .filter(term -> !unsettled.contains(term))
                    .forEach(unsettled::add);
            return regression.ofOrder(1).fit(designs, values);
        }
        return surface;
    }

    Problem problem() {
        return problem;
    }

    List<Trial> runs() {
        return runs;
    }

    Optional<Surface> response(int index) {
        return surfaces.get(index);
    }

    Optional<Surface> margin(int index) {
        return surfaces.get(problem.responses().size() + index);
    }

    /** The responses that have a surface, in the problem's order. */
    List<Fitted> fitted() {
        List<Fitted> fitted = new ArrayList<>();
        for (int i = 0; i < problem.responses().size(); i++) {
            Column column = problem.responses().get(i);
            surfaces.get(i).ifPresent(surface -> fitted.add(new Fitted(column, surface)));
        }
        return fitted;
    }

    /** The aliased terms of any quadratic that was given up for a plane. */
    List<String> unsettled() {
        return unsettled;
    }

    /** Measures each surface against runs that it has not seen. */
    void validate(List<Trial> extra) {
        for (int i = 0; i < surfaces.size(); i++) {
            double[] fitted = values(runs, i);
            double[] actual = values(extra, i);
            surfaces.set(
                    i,
                    surfaces.get(i)
                            .map(surface -> Validation.of(surface, fitted, designs(extra), actual)
                                    .map(surface::validated)
                                    .orElse(surface)));
        }
    }

    void store(Findings findings) {
        Map<String, Surface> responses = new LinkedHashMap<>();
        fitted().forEach(one -> responses.put(one.column().name(), one.surface()));
        findings.put(Surface.SECTION, responses);
        Map<String, Surface> margins = new LinkedHashMap<>();
        for (int i = 0; i < problem.goal().requirements().size(); i++) {
            String text = problem.goal().requirements().get(i).text();
            margin(i).ifPresent(surface -> margins.put(text, surface));
        }
        if (!margins.isEmpty()) {
            findings.put(Surface.MARGINS, margins);
        }
    }

    static List<double[]> designs(List<Trial> trials) {
        return trials.stream().map(Trial::design).toList();
    }

    private double[] values(List<Trial> trials, int index) {
        int responses = problem.responses().size();
        ToDoubleFunction<Outcome> value =
                outcome -> index < responses ? outcome.responses()[index] : outcome.margins()[index - responses];
        return trials.stream()
                .map(Trial::outcome)
                .mapToDouble(outcome -> outcome.isFailed() ? Double.NaN : value.applyAsDouble(outcome))
                .toArray();
    }
}
