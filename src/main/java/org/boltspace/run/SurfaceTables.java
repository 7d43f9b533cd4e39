package org.boltspace.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.space.Variable;
import org.boltspace.surface.Anova;
import org.boltspace.surface.Factor;
import org.boltspace.surface.Stationary;
import org.boltspace.surface.Surface;
import org.boltspace.surface.Validation;
import org.jspecify.annotations.Nullable;

/** The tables of a set of surfaces. Each holds every response; a column with nothing in it is left out. */
final class SurfaceTables {
    private static final int DIGITS = 6;
    private static final double LEAST_P = 1e-4;

    private final List<Surfaces.Fitted> fitted;
    private final List<Variable> variables;
    private final Findings findings;

    private SurfaceTables(Surfaces surfaces, Findings findings) {
        fitted = surfaces.fitted();
        variables = surfaces.problem().variables();
        this.findings = findings;
    }

    /** The console always shows the quality of fit and, if {@code inFull}, the coefficients and their analysis. */
    static void add(Surfaces surfaces, boolean inFull, Findings findings) {
        SurfaceTables tables = new SurfaceTables(surfaces, findings);
        if (!tables.fitted.isEmpty()) {
            tables.quality();
            tables.effects();
            tables.coefficients(inFull);
            tables.variance(inFull);
            tables.stationary();
            tables.equations(inFull);
        }
    }

    private void quality() {
        boolean tested = fitted.stream().anyMatch(one -> one.surface().validation() != null);
        String note = tested
                ? "The errors are those of the surface against the model, on extra runs that did not enter the fit."
                : "Predicted R² comes from leaving out each run in turn; it is the one to go by.";
        List<String> headers =
                List.of("R²", "Adjusted R²", "Predicted R²", "Residual SD", "RMS error", "Largest error", "Of range");
        table("Quality of fit", headers, note, true, (surface, rows) -> {
            Validation test = surface.validation();
            rows.add(List.of(
                    share(surface.r2()),
                    cell(surface.adjustedR2(), SurfaceTables::share),
                    cell(surface.predictedR2(), SurfaceTables::share),
                    tested ? "" : cell(surface.anova().residualSd(), Numbers::readable),
                    test == null ? "" : Numbers.readable(test.rmsError()),
                    test == null ? "" : Numbers.readable(test.largestError()),
                    test == null ? "" : Figures.percent(test.largestShare())));
        });
    }

    private void effects() {
        table(
                "Ranked effects",
                List.of("Term", "Effect"),
                "An effect is how far its term moves the response across the bounds.",
                false,
                (surface, rows) -> surface.effects()
                        .forEach(effect -> rows.add(List.of(effect.label(), Numbers.readable(effect.size())))));
    }

    private void coefficients(boolean onConsole) {
        String coding = fitted.get(0).surface().polynomial().factors().stream()
                .filter(factor -> factor.kind() == Factor.Kind.NUMBER)
                .map(factor -> (factor.name() + " " + number(factor.centre()) + " ± " + number(factor.halfRange()) + " "
                                + factor.unit())
                        .strip())
                .collect(Collectors.joining(", "));
        String note = (coding.isEmpty() ? "" : "Coded, -1 to 1 is " + coding + ". ")
                + (isNoisy() ? "" : "With no noise, a standard error measures only how the surface misses the runs.");
        List<String> headers = List.of("Term", "Coded", "Std. error", "Natural", "Std. error", "Sum of squares", "p");
        table("Coefficients", headers, note.strip(), onConsole, (surface, rows) -> {
            Map<String, Anova.Source> partial = surface.anova().terms().stream()
                    .collect(Collectors.toMap(Anova.Source::name, row -> row, (first, second) -> first));
            surface.natural().forEach((term, natural) -> {
                Anova.Source row = partial.get(term);
                rows.add(List.of(
                        term,
                        cell(surface.coded().get(term), SurfaceTables::number),
                        cell(surface.codedErrors().get(term), Numbers::readable),
                        number(natural),
                        cell(surface.naturalErrors().get(term), Numbers::readable),
                        row == null ? "" : number(row.sumOfSquares()),
                        row == null ? "" : cell(row.p(), SurfaceTables::p)));
            });
        });
    }

    private void variance(boolean onConsole) {
        String note = "Each group of terms is taken after those above it. "
                + (isNoisy()
                        ? "F and p assume random scatter; for calculated results, such as finite elements, fit with --deterministic."
                        : "The runs hold no noise to test against, so there is no F, no p and no lack-of-fit test.");
        List<String> headers = List.of("Source", "df", "Sum of squares", "Mean square", "F", "p");
        table(
                "Analysis of variance",
                headers,
                note,
                onConsole,
                (surface, rows) -> surface.anova()
                        .sources()
                        .forEach(row -> rows.add(List.of(
                                row.name(),
                                Integer.toString(row.df()),
                                number(row.sumOfSquares()),
                                row.df() == 0 ? "" : number(row.sumOfSquares() / row.df()),
                                cell(row.f(), Numbers::readable),
                                cell(row.p(), SurfaceTables::p)))));
    }

    private void stationary() {
        String note = "Where the surface is level. A saddle, a ridge or a point outside the bounds is not an optimum.";
        table(
                "Stationary points",
                List.of("Kind", "Bounds", "At", "Eigenvalues (coded)"),
                note,
                false,
                (surface, rows) -> {
                    Stationary point = surface.stationary();
                    if (point != null) {
                        rows.add(List.of(
                                point.kind(),
                                point.natural().isEmpty() ? "" : point.inside() ? "inside" : "outside",
                                point.natural().isEmpty() ? "no single point" : place(surface, point),
                                Arrays.stream(point.eigenvalues())
                                        .mapToObj(Numbers::readable)
                                        .collect(Collectors.joining(", "))));
                    }
                });
    }

    private void equations(boolean onConsole) {
        String order =
                variables.stream().map(variable -> variable.column().header()).collect(Collectors.joining(", "));
        table(
                "Equations",
                List.of("Spreadsheet formula"),
                "Paste into row 2 of designs.csv and fill down. From column B, it takes " + order + ".",
                onConsole,
                (surface, rows) -> rows.add(List.of(surface.equation())));
    }

    /** The stationary point in the factors' own units. */
    static String place(Surface surface, Stationary point) {
        return surface.polynomial().factors().stream()
                .filter(factor -> point.natural().containsKey(factor.name()))
                .map(factor -> (factor.name() + " = "
                                + Numbers.readable(
                                        Objects.requireNonNull(point.natural().get(factor.name()))) + " "
                                + factor.unit())
                        .strip())
                .collect(Collectors.joining(", "));
    }

    private void table(
            String title,
            List<String> headers,
            String note,
            boolean onConsole,
            BiConsumer<Surface, List<List<String>>> fill) {
        List<List<String>> rows = new ArrayList<>();
        for (Surfaces.Fitted one : fitted) {
            List<List<String>> own = new ArrayList<>();
            fill.accept(one.surface(), own);
            String response =
                    fitted.size() == 1 && own.size() > 1 ? "" : one.column().header();
            own.forEach(row ->
                    rows.add(Stream.concat(Stream.of(response), row.stream()).toList()));
        }
        List<String> all =
                Stream.concat(Stream.of("Response"), headers.stream()).toList();
        int[] used = IntStream.range(0, all.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        if (!rows.isEmpty()) {
            findings.add(new Findings.Table(
                    title,
                    IntStream.of(used).mapToObj(all::get).toList(),
                    rows.stream()
                            .map(row -> IntStream.of(used).mapToObj(row::get).toList())
                            .toList(),
                    note,
                    onConsole));
        }
    }

    private boolean isNoisy() {
        return fitted.stream().anyMatch(one -> one.surface().anova().noisy());
    }

    private static String cell(@Nullable Double value, DoubleFunction<String> text) {
        return value == null ? "" : text.apply(value);
    }

    private static String number(double value) {
        return Numbers.significant(value, DIGITS);
    }

    private static String share(double value) {
        return Figures.decimals(value, 4);
    }

    static String p(double value) {
        return value < LEAST_P ? "<" + share(LEAST_P) : share(value);
    }
}
