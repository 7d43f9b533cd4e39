package org.boltspace.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Summary;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.surface.Factor;
import org.boltspace.surface.Polynomial;
import org.boltspace.surface.Surface;
import org.boltspace.surface.Validation;
import org.jspecify.annotations.Nullable;

/**
 * The fitted surfaces and a slider for each of their variables, as {@code whatif.js} is given them.
 *
 * @param start the design that the sliders first stand at
 */
record WhatIf(List<Fit> fits, List<Margin> margins, List<Slider> sliders, double[] start) {
    /** An error below this share of a surface's size comes from rounding alone. */
    private static final double ROUNDING = 1e-9;

    /** The surface of a response, with how far to trust it. */
    record Fit(int response, Polynomial polynomial, String quality, boolean poor) {}

    /**
     * The surface of a requirement's margin, which is negative where it is missed.
     *
     * @param polynomial absent if none could be fitted
     * @param doubt the size of margin whose sign the surface cannot tell
     */
    record Margin(String text, @Nullable Polynomial polynomial, double doubt) {}

    /**
     * The travel of a variable's slider.
     *
     * @param stops the only design entries that it may take; absent if it is continuous
     */
    record Slider(int variable, double from, double to, double @Nullable [] stops) {}

    static WhatIf of(Summary summary) {
        Problem problem = summary.problem();
        Map<String, Surface> surfaces = section(summary, Surface.SECTION);
        List<Fit> fits = new ArrayList<>();
        for (int i = 0; i < problem.responses().size(); i++) {
            Column response = problem.responses().get(i);
            Surface surface = surfaces.get(response.name());
            if (surface != null) {
                fits.add(fit(i, response, surface));
            }
        }
        Map<String, Surface> marginSurfaces = section(summary, Surface.MARGINS);
        List<Margin> margins = problem.goal().requirements().stream()
                .map(requirement -> margin(requirement.text(), marginSurfaces.get(requirement.text())))
                .toList();
        List<Slider> sliders = fits.stream()
                .flatMap(fit -> fit.polynomial().factors().stream())
                .map(Factor::variable)
                .distinct()
                .sorted()
                .map(index -> slider(index, problem.variables().get(index)))
                .toList();
        return new WhatIf(
                fits,
                margins,
                sliders,
                summary.findings().chosen().map(Trial::design).orElseGet(problem::middle));
    }

    private static Map<String, Surface> section(Summary summary, String name) {
        return summary.findings()
                .<Map<String, Surface>>section(name, Surface.BY_NAME)
                .orElse(Map.of());
    }

    private static Fit fit(int index, Column response, Surface surface) {
        Validation validation = surface.validation();
        if (validation == null) {
            return new Fit(index, surface.polynomial(), "R² " + Numbers.readable(surface.r2()) + ", untested", false);
        }
        boolean exact = validation.largestShare() < ROUNDING;
        String error = Numbers.significant(validation.largestError(), 2) + " " + Wording.unit(response.unit());
        String quality = (exact ? "exact" : "off by up to " + error.strip()) + " in "
                + Wording.count(validation.runs(), "test run");
        return new Fit(index, surface.polynomial(), quality, validation.poor());
    }

    private static Margin margin(String text, @Nullable Surface surface) {
        if (surface == null) {
            return new Margin(text, null, 0);
        }
        double size = Arrays.stream(surface.polynomial().coefficients())
                .map(Math::abs)
                .sum();
        Validation validation = surface.validation();
        return new Margin(
                text, surface.polynomial(), ROUNDING * size + (validation == null ? 0 : validation.largestError()));
    }

    private static Slider slider(int index, Variable variable) {
        if (variable instanceof Variable.Range range) {
            return new Slider(index, range.from(), range.to(), null);
        } else if (variable instanceof Variable.Normal normal) {
            // A surface is fitted over three standard deviations either way.
            return new Slider(index, normal.mean() - 3 * normal.sd(), normal.mean() + 3 * normal.sd(), null);
        }
        Variable.Discrete discrete = (Variable.Discrete) variable;
        double[] stops = IntStream.range(0, discrete.count())
                .mapToDouble(discrete::value)
                .toArray();
        return new Slider(index, stops[0], stops[stops.length - 1], stops);
    }
}
