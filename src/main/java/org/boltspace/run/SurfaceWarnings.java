package org.boltspace.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boltspace.results.Findings;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.surface.Anova;
import org.boltspace.surface.Surface;
import org.boltspace.surface.Validation;

/** Every reason not to trust a set of surfaces. */
final class SurfaceWarnings {
    /** Below this, the error on a new run is over half the spread of the response itself. */
    private static final double POOR_PREDICTED_R2 = 0.7;

    private static final double SIGNIFICANT = 0.05;

    private final Surfaces surfaces;
    private final Findings findings;

    private SurfaceWarnings(Surfaces surfaces, Findings findings) {
        this.surfaces = surfaces;
        this.findings = findings;
    }

    static void add(Surfaces surfaces, Findings findings) {
        SurfaceWarnings warnings = new SurfaceWarnings(surfaces, findings);
        warnings.poor();
        warnings.aliased();
        warnings.leftOut();
    }

    /** By the extra runs if there are any; else by the fit's own statistics. */
    static boolean isPoor(Surface surface) {
        Validation validation = surface.validation();
        Double predicted = surface.predictedR2();
        return validation != null
                ? validation.poor()
                : (predicted != null ? predicted : surface.r2()) < POOR_PREDICTED_R2 || lacksFit(surface);
    }

    /** Whether neither the whole polynomial nor any one term of it is significant. */
    static boolean isLostInScatter(Surface surface) {
        List<Double> chances = Stream.concat(surface.anova().source("Model").stream(), surface.anova().terms().stream())
                .flatMap(source -> Stream.ofNullable(source.p()))
                .toList();
        return !chances.isEmpty() && chances.stream().allMatch(p -> p >= SIGNIFICANT);
    }

    private static boolean lacksFit(Surface surface) {
        return surface.anova()
                .source("Lack of fit")
                .map(Anova.Source::p)
                .filter(p -> p < SIGNIFICANT)
                .isPresent();
    }

    private void poor() {
        List<String> poor = surfaces.fitted().stream()
                .filter(one -> isPoor(one.surface()))
                .map(one -> one.column().inSentence() + " (" + evidence(one) + ")")
                .toList();
        if (!poor.isEmpty()) {
            findings.warn("The surface is poor for " + Figures.some(poor)
                    + ". Read trends from it, not values; narrower ranges usually fit better.");
        }
        warn(
                surface -> surface.validation() == null && surface.anova().residualSd() == null,
                names -> "The surface of " + names
                        + " has as many terms as runs, so it passes through every run and its R²"
                        + " says nothing. Add runs, or use a lower order.");
        warn(
                surface -> surface.validation() == null
                        && surface.anova().residualSd() != null
                        && surface.predictedR2() == null,
                names -> "There is no predicted R² for " + names
                        + ": a term rests on a single run, which nothing checks.");
    }

    private static String evidence(Surfaces.Fitted one) {
        Surface surface = one.surface();
        Validation validation = surface.validation();
        Double predicted = surface.predictedR2();
        if (validation != null) {
            return "off by up to " + Prose.value(one.column(), validation.largestError()) + ", "
                    + Figures.percent(validation.largestShare()) + " of its range";
        }
        if (lacksFit(surface)) {
            return "it misses the runs by more than their repeats differ";
        }
        return predicted != null
                ? "predicted R² " + Figures.decimals(predicted, 2)
                : "R² " + Figures.decimals(surface.r2(), 2);
    }

    private void aliased() {
        if (!surfaces.unsettled().isEmpty()) {
            findings.warn("The runs are too few for a quadratic (" + Figures.some(surfaces.unsettled())
                    + " would be aliased), so a plane is fitted instead.");
        }
        surfaces.fitted().stream()
                .map(one -> one.surface().aliased())
                .filter(aliased -> !aliased.isEmpty())
                .distinct()
                .forEach(aliased -> warn(
                        surface -> surface.aliased().equals(aliased),
                        names -> "Aliased terms are left out of the surface of " + names + ": " + explain(aliased)
                                + ". The terms that remain carry their effects."));
    }

    private static String explain(Map<String, List<String>> aliased) {
        return Figures.some(aliased.entrySet().stream()
                .map(term -> term.getKey()
                        + (term.getValue().isEmpty()
                                ? " (no run shows it)"
                                : " (the runs cannot tell it from "
                                        + Figures.some(term.getValue().stream()
                                                .map(other -> other.equals("1") ? "the constant" : other)
                                                .toList())
                                        + ")"))
                .toList());
    }

    private void leftOut() {
        Problem problem = surfaces.problem();
        int runs = surfaces.runs().size();
        long failed =
                surfaces.runs().stream().filter(run -> run.outcome().isFailed()).count();
        if (failed > 0) {
            findings.warn("The fit leaves out " + Prose.count(failed, "failed run") + " of " + runs
                    + ". It does not know where designs fail.");
        }
        warn(
                surface -> surface.anova().runs() < runs - failed,
                names -> "The surface of " + names + " leaves out the runs where it is infinite.");
        List<String> missing = problem.responses().stream()
                .filter(column ->
                        surfaces.fitted().stream().noneMatch(one -> one.column().equals(column)))
                .map(Column::inSentence)
                .toList();
        if (!missing.isEmpty()) {
            findings.warn(
                    "There is no surface of " + Figures.some(missing) + ": fewer than two runs give a finite value.");
        }
    }

    private void warn(Predicate<Surface> applies, Function<String, String> sentence) {
        List<String> names = surfaces.fitted().stream()
                .filter(one -> applies.test(one.surface()))
                .map(one -> one.column().inSentence())
                .toList();
        if (!names.isEmpty()) {
            findings.warn(sentence.apply(Figures.some(names)));
        }
    }
}
