package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boltspace.quantity.Phrases;
import org.boltspace.results.Summary;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.surface.Factor;
import org.boltspace.surface.Surface;
import org.boltspace.surface.Validation;

/** The fitted surfaces of a study, over the bounds of its variables. */
final class FittedLandscape implements Landscape {
    private static final int SMOOTH = 60;

    /** A variable's influence is its mean swing through so many of the runs, so that its interactions count. */
    private static final int PROBED_RUNS = 24;

    /** With no validation runs, a surface that foretells less of the variance of runs left out is poor. */
    private static final double LEAST_PREDICTED_R2 = 0.9;

    private final Survey survey;
    private final Map<String, Surface> surfaces;
    private final double[] anchor;
    private final List<Integer> free;
    private final List<Boundary> boundaries = new ArrayList<>();

    /** The requirements whose margins fit too poorly to tell where they are met. */
    private final List<String> unmapped = new ArrayList<>();

    FittedLandscape(Survey survey, Map<String, Surface> surfaces, double[] anchor, List<Integer> free) {
        this.survey = survey;
        this.surfaces = surfaces;
        this.anchor = anchor;
        Set<Integer> factors = surfaces.values().stream()
                .flatMap(surface -> surface.polynomial().factors().stream())
                .filter(factor -> factor.kind() != Factor.Kind.BLOCK)
                .map(Factor::variable)
                .collect(Collectors.toSet());
        this.free = free.stream().filter(factors::contains).toList();
        survey.summary()
                .findings()
                .<Map<String, Surface>>section(Surface.MARGINS, Surface.BY_NAME)
                .orElse(Map.of())
                .forEach((text, margin) -> {
                    if (isPoor(margin)) {
                        unmapped.add(survey.wording(text));
                    } else {
                        boundaries.add(new Boundary(survey.wording(text), margin::predict));
                    }
                });
    }

    private static boolean isPoor(Surface surface) {
        Validation test = surface.validation();
        Double predicted = surface.predictedR2();
        return test != null ? test.poor() : predicted != null && predicted < LEAST_PREDICTED_R2;
    }

    @Override
    public String feasibility(boolean anyMisses) {
        return Words.sentences(
                anyMisses ? "The infeasible region is fitted too." : "",
                unmapped.isEmpty()
                        ? ""
                        : "Any point may miss " + Phrases.list(unmapped) + ": the fit is too poor to show where.");
    }

    Surface surface(int response) {
        Surface surface = surfaces.get(survey.response(response).name());
        if (surface == null) {
            throw new Undrawable(
                    "no surface was fitted to " + survey.response(response).name() + ". Choose another response.");
        }
        return surface;
    }

    @Override
    public boolean isFitted() {
        return true;
    }

    @Override
    public boolean covers(int response) {
        return surfaces.containsKey(survey.response(response).name());
    }

    @Override
    public List<Integer> variables() {
        return free;
    }

    @Override
    public double[] anchor() {
        return anchor.clone();
    }

    @Override
    public double[] entries(int variable, int intervals) {
        Variable open = survey.variable(variable);
        if (Axis.isLabel(open)) {
            return IntStream.range(0, ((Variable.Choice) open).count())
                    .asDoubleStream()
                    .toArray();
        }
        return survey.bounds(variable).divide(Math.min(intervals, SMOOTH));
    }

    @Override
    public double value(int response, double[] design) {
        return surface(response).predict(design);
    }

    @Override
    public List<Boundary> boundaries() {
        return boundaries;
    }

    @Override
    public double[] mainEffect(int response, int variable, double[] entries) {
        return values(response, Landscape.along(anchor, variable, entries));
    }

    @Override
    public double influence(int response, int variable) {
        double[] entries = entries(variable, 4);
        List<Trial> runs = survey.sample();
        List<double[]> probes = survey.isHeld() || runs.isEmpty()
                ? List.of(anchor)
                : Arrays.stream(SweptLandscape.spread(runs.size(), PROBED_RUNS))
                        .mapToObj(i -> runs.get(i).design())
                        .toList();
        return probes.stream()
                .map(probe -> Extent.of(values(response, Landscape.along(probe, variable, entries))))
                .mapToDouble(swing -> swing.varies() ? swing.span() : 0)
                .average()
                .orElse(0);
    }

    @Override
    public String source(List<Integer> responses) {
        Summary summary = survey.summary();
        String model = summary.origin().model();
        long runs = summary.counts().designs() - summary.counts().failed();
        String basis = model.equals("data")
                ? Words.count(runs, "row") + " of data"
                : Words.count(runs, "run") + " of " + Words.modelName(model, summary.problem());
        boolean poor =
                responses.stream().map(r -> surface(r).validation()).anyMatch(test -> test != null && test.poor());
        long failed = summary.counts().failed();
        String caution = Words.sentences(
                poor ? "Validation runs show a poor fit: read trends, not values." : "",
                failed == 0 || model.equals("data")
                        ? ""
                        : "It means nothing where " + Words.count(failed, "run") + " failed.");
        return responses.size() == 1
                ? Words.sentences(
                        "Surface fitted to " + basis + " ("
                                + Words.r2(surface(responses.get(0)).r2()) + ").",
                        caution)
                : Words.sentences("Surfaces fitted to " + basis + ".", caution);
    }
}
