package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.boltspace.results.Results;
import org.boltspace.surface.Anova;
import org.boltspace.surface.Stationary;
import org.boltspace.surface.Surface;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the file to the summary, against NIST's certified values and the worked examples of Lenth's rsm and of Myers. */
class PublishedFitsTest {
    private static final Path DATA = Path.of("../shared/reference/statistics");

    @TempDir
    Path scratch;

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(DATA));
    }

    @ParameterizedTest
    @CsvSource({
        "norris, 1, 9",
        "pontius, 2, 9",
        "longley, 1, 9",
        "filip, 10, 7",
        "wampler1, 5, 7",
        "wampler3, 5, 7",
        "wampler4, 5, 7"
    })
    void nist(String set, int order, int digits) throws IOException {
        Surface surface = Fits.surface(
                new Fits(DATA.resolve("nist_" + set + ".csv"), "y").order(order).into(scratch), "y");
        Map<String, Object> figures = figures(surface);
        figures.put("coefficients", surface.natural().values());
        figures.put("std_errors", surface.naturalErrors().values());
        compare(
                "nist_" + set,
                figures,
                (certified, found) -> assertThat(found)
                        .isCloseTo(
                                certified.doubleValue(),
                                within(Math.abs(certified.doubleValue()) * Math.pow(10, -digits))));
    }

    @Test
    void chemicalReactionInTwoBlocks() throws IOException {
        Results results = new Fits(DATA.resolve("rsm_chemreact.csv"), "Yield")
                .block("Block")
                .into(scratch);
        Surface surface = Fits.surface(results, "Yield");
        compare("rsm_chemreact", figures(surface), PublishedFitsTest::toPrintedDigits);
        assertThat(surface.stationary().natural().get("Time")).isCloseTo(86.86148, within(5e-6));
        assertThat(results.summary().findings().sentences())
                .anyMatch(s -> s.contains("maximum at Time = 86.86, Temp = 176.7"));
    }

    @Test
    void theFirstBlockAloneLacksFitAndCannotTellTheSquaresApart() throws IOException {
        Path first = Files.write(
                scratch.resolve("first.csv"),
                Files.readAllLines(DATA.resolve("rsm_chemreact.csv")).subList(0, 8));
        Results plane = new Fits(first, "Yield").order(1).into(scratch.resolve("plane"));
        compare("rsm_chemreact_block1", figures(Fits.surface(plane, "Yield")), PublishedFitsTest::toPrintedDigits);
        assertThat(plane.summary().findings().warnings()).anyMatch(s -> s.contains("poor") && s.contains("repeats"));
        assertThat(new Fits(first, "Yield")
                        .into(scratch.resolve("quadratic"))
                        .summary()
                        .findings()
                        .warnings())
                .anyMatch(s -> s.contains("Temp^2 (the runs cannot tell it from Time^2)"));
    }

    @Test
    void paperHelicopterIsASaddle() throws IOException {
        Surface surface = Fits.surface(
                new Fits(DATA.resolve("rsm_heli.csv"), "ave")
                        .factors("x1,x2,x3,x4")
                        .block("block")
                        .into(scratch),
                "ave");
        compare("rsm_heli", figures(surface), PublishedFitsTest::toPrintedDigits);
        assertThat(surface.stationary().kind()).isEqualTo(Stationary.SADDLE);
    }

    @Test
    void carbonMonoxideIsARidgeWhoseFarPointIsNotOffered() throws IOException {
        Results results = new Fits(DATA.resolve("rsm_codata.csv"), "y").into(scratch);
        compare("rsm_codata", figures(Fits.surface(results, "y")), PublishedFitsTest::toPrintedDigits);
        assertThat(results.summary().findings().sentences())
                .anyMatch(s -> s.contains("ridge"))
                .noneMatch(s -> s.contains("14.8"));
    }

    @Test
    void viscosityCodedAndNatural() throws IOException {
        Path table = DATA.resolve("bbd3_viscosity.csv");
        Surface coded = Fits.surface(
                new Fits(table, "viscosity").factors("x1,x2,x3").into(scratch.resolve("coded")), "viscosity");
        compare("bbd3_viscosity_anova", figures(coded), PublishedFitsTest::toPrintedDigits);
        Surface natural = Fits.surface(
                new Fits(table, "viscosity")
                        .factors("temperature,agitation,rate")
                        .into(scratch.resolve("natural")),
                "viscosity");
        compare(
                "bbd3_viscosity_natural",
                Map.of("coefficients", natural.natural()),
                PublishedFitsTest::toPrintedDigits);
    }

    private static void toPrintedDigits(BigDecimal printed, double found) {
        assertThat(found)
                .isCloseTo(
                        printed.doubleValue(), within(0.500001 * printed.ulp().doubleValue()));
    }

    /** Every figure that the source gives must be among ours. */
    private static void compare(String id, Map<String, Object> figures, BiConsumer<BigDecimal, Double> check)
            throws IOException {
        JsonObject published =
                JsonParser.parseString(Files.readString(DATA.resolve("expected.json")))
                        .getAsJsonArray()
                        .asList()
                        .stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(entry -> entry.get("id").getAsString().equals(id))
                        .findFirst()
                        .orElseThrow();
        compare(id, published.get("expected"), new Gson().toJsonTree(figures), check);
    }

    private static void compare(
            String path, JsonElement expected, JsonElement found, BiConsumer<BigDecimal, Double> check) {
        if (expected.isJsonPrimitive() && expected.getAsString().equals("Infinity")) {
            assertThat(found).as("an exact fit has no F").isNull();
            return;
        }
        assertThat(found).as(path).isNotNull();
        if (expected.isJsonObject()) {
            expected.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> compare(
                            path + "." + key, value, found.getAsJsonObject().get(key), check));
        } else if (expected.isJsonArray()) {
            assertThat(found.getAsJsonArray()).as(path).hasSameSizeAs(expected.getAsJsonArray());
            for (int i = 0; i < expected.getAsJsonArray().size(); i++) {
                compare(
                        path,
                        expected.getAsJsonArray().get(i),
                        found.getAsJsonArray().get(i),
                        check);
            }
        } else {
            check.accept(expected.getAsBigDecimal(), found.getAsDouble());
        }
    }

    /** A surface under the names that the sources use. */
    private static Map<String, Object> figures(Surface surface) {
        Anova anova = surface.anova();
        Map<String, Object> figures = new HashMap<>();
        figures.put("n", anova.runs());
        figures.put("coefficients", renamed(surface.coded()));
        figures.put("std_errors", renamed(surface.codedErrors()));
        figures.put("r2", surface.r2());
        figures.put("adj_r2", surface.adjustedR2());
        figures.put("residual_sd", anova.residualSd());
        figures.put(
                "partial_ss",
                anova.terms().stream().collect(Collectors.toMap(Anova.Source::name, Anova.Source::sumOfSquares)));
        Map<String, Double> sequential = new HashMap<>();
        Map.of("block", "Blocks", "linear", "Linear", "interaction", "Interactions", "square", "Squares")
                .forEach((key, name) -> anova.source(name).ifPresent(row -> sequential.put(key, row.sumOfSquares())));
        figures.put("sequential_ss", sequential);
        Map.of(
                        "regression",
                        "Model",
                        "model",
                        "Model",
                        "residual",
                        "Residual",
                        "lack_of_fit",
                        "Lack of fit",
                        "pure_error",
                        "Pure error")
                .forEach((key, name) -> anova.source(name).ifPresent(row -> {
                    figures.put("ss_" + key, row.sumOfSquares());
                    figures.put("df_" + key, row.df());
                    figures.put(name.equals("Model") ? "F" : "F_" + key, row.f());
                    figures.put(name.equals("Model") ? "p" : "p_" + key, row.p());
                }));
        if (surface.stationary() != null) {
            figures.put(
                    "stationary_point_coded",
                    List.copyOf(surface.stationary().coded().values()));
            figures.put("eigenvalues", surface.stationary().eigenvalues());
        }
        return figures;
    }

    private static Map<String, Double> renamed(Map<String, Double> byTerm) {
        return byTerm.entrySet().stream()
                .collect(Collectors.toMap(
                        term -> term.getKey()
                                .replace("Time", "x1")
                                .replace("Temp", "x2")
                                .replaceAll("[Bb]lock=", "block"),
                        Map.Entry::getValue));
    }
}
