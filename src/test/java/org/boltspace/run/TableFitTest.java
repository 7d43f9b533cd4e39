package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Results;
import org.boltspace.space.Variable;
import org.boltspace.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFitTest {
    /** load = 2 t + 0.5 t s, and mass = t + s. */
    private static final String CLEAN = """
            run,t [mm],s [mm],load [kN],mass [kg]
            1,10,2,30,12
            2,10,4,40,14
            3,10,6,50,16
            4,15,2,45,17
            5,15,4,60,19
            6,15,6,75,21
            7,20,2,60,22
            8,20,4,80,24
            9,20,6,100,26
            """;

    @TempDir
    Path scratch;

    private Path write(String text) throws IOException {
        return Files.writeString(scratch.resolve("runs.csv"), text);
    }

    private Results fit(String text) throws IOException {
        return new Fits(write(text), "load", "mass").into(scratch.resolve("out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"load", "mass"})
    void anotherResultAddedToAPlanIsNotAFactor(String response) throws IOException {
        Path plan = write(CLEAN.replace("run,t [mm],s [mm]", "design,flange.thickness [mm],flange.spacing [mm]"));
        Results results = new Fits(plan, response).into(scratch.resolve("out"));
        assertThat(results.problem().variables())
                .extracting(Variable::name)
                .containsExactly("flange.thickness", "flange.spacing");
        assertThat(results.summary().findings().warnings()).anyMatch(text -> text.contains("results added to a plan"));
    }

    private static void assertIsTheCleanFit(Results results) {
        assertThat(results.problem().variables()).extracting(Variable::name).containsExactly("t", "s");
        assertThat(Fits.surface(results, "load").equation()).isEqualTo("=0+2*B2+0.5*B2*C2");
    }

    @Test
    void theFactorsAreTheOtherNumericColumnsButNotTheRunNumber() throws IOException {
        Results results = fit(CLEAN);
        assertIsTheCleanFit(results);
        assertThat(results.summary().findings().warnings()).isEmpty();
    }

    @Test
    void aCellInAnotherUnitIsConverted() throws IOException {
        assertIsTheCleanFit(fit(CLEAN.replace("5,15,4,60,", "5,1.5 cm,4,60000 N,")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "n/a", "#DIV/0!", "failed"})
    void aRunWithoutAResultIsLeftOutAndCounted(String cell) throws IOException {
        Results results = fit(CLEAN.replace("5,15,4,60,", "5,15,4," + cell + ","));
        assertIsTheCleanFit(results);
        assertThat(results.summary().counts().failed()).isEqualTo(1);
        assertThat(results.summary().findings().warnings()).anyMatch(s -> s.contains("1 failed run of 9"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,,,540,171", "Average,15,4,60,19", "Sum:,135,36,540,171"})
    void aRowOfTotalsIsLeftOutByItsLine(String row) throws IOException {
        Results results = fit(CLEAN + row);
        assertIsTheCleanFit(results);
        assertThat(results.summary().findings().warnings()).anyMatch(s -> s.contains("line 11"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,15,4,60, | ,15,4,sixty, | runs.csv:6: "sixty" in column "load" is not a number
            ,15,4,60, | ,15,4,6O,    | runs.csv:6: "6O" in column "load" is in O, where kN is needed
            ,15,4,60, | ,15 kg,4,60, | is in kg, where mm is needed
            ,15,4,60, | ,15,4,1e200, | too large
            load [kN] | lode [kN]    | there is no column "load"
            s [mm]    | t [in]       | more than one column is named "t"
            """)
    void refusesWithTheCauseAndWritesNothing(String from, String to, String message) {
        assertThatThrownBy(() -> fit(CLEAN.replace(from, to)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(scratch.resolve("out")).doesNotExist();
    }

    @Test
    void aPlanWithResultsKeepsItsSizesAndGrades() throws IOException {
        StringBuilder text = new StringBuilder("design,bolt.size,bolt.grade,y\n");
        int run = 0;
        for (int diameter : new int[] {16, 6, 8}) {
            text.append(++run + ",M" + diameter + ",8.8," + diameter + "\n");
            text.append(++run + ",M" + diameter + ",10.9," + 3 * diameter + "\n");
        }
        Surface surface = Fits.surface(new Fits(write(text.toString()), "y").into(scratch.resolve("out")), "y");
        assertThat(surface.natural().get("bolt.size")).isCloseTo(1, within(1e-12));
        assertThat(surface.natural().get("bolt.size:bolt.grade=10.9")).isCloseTo(2, within(1e-12));
    }

    /** On load = 72 the mass is t + 144 / t − 4, least at t = 12; but there s is past 6, so s = 6 and t = 14.4. */
    @Test
    void findsTheBestPointThatMeetsARequirement() throws IOException {
        Results results = new Fits(write(CLEAN), "load", "mass")
                .goal("mass", "load >= 72000 N")
                .into(scratch.resolve("out"));
        assertThat(results.summary().findings().sentences())
                .anyMatch(s -> s.contains("is 20.4 kg, with t 14.4 mm and s 6 mm"));
        assertThat(results.summary().findings().best().orElseThrow().number()).isEqualTo(6);
    }

    /** With s at its greatest, load = 5 t. */
    @Test
    void aFactorMayBeTheObjective() throws IOException {
        Results results =
                new Fits(write(CLEAN)).factors("t,s").goal("t", "load >= 72 kN").into(scratch.resolve("out"));
        assertThat(Explored.sentences(results))
                .anyMatch(s -> s.contains("least t that meets the requirements is 14.4 mm"));
    }

    @Test
    void aCountStaysWhole() throws IOException {
        Results results = new Fits(write("bolt count,load\n10,20\n14,28\n20,40\n24,48\n"))
                .factors("bolt count")
                .goal("bolt count", "load >= 33")
                .into(scratch.resolve("out"));
        assertThat(Explored.sentences(results)).anyMatch(s -> s.contains("is 17, with bolt count 17."));
    }

    @Test
    void whetherAGoalNamesAnInputOrAResultIsNeverGuessed() {
        assertThatThrownBy(() -> new Fits(write(CLEAN), "load")
                        .goal("t", "load >= 72 kN")
                        .fit())
                .hasMessageContainingAll("\"t\"", "--response", "--factors");
    }

    @ParameterizedTest
    @CsvSource({"run, %d.0", "date, 4535%d", "day, 0%d.03.2024"})
    void runNumbersAndDatesAreNotFactors(String heading, String form) throws IOException {
        assertIsTheCleanFit(fit(CLEAN.replace("run", heading).replaceAll("(?m)^\\d", form.replace("%d", "$0"))));
    }

    @Test
    void noiseIsNotReadAsAnEffect() throws IOException {
        Results results = new Fits(write("x,y\n1,5\n1,9\n2,4\n2,9\n3,5\n3,10\n"), "y").into(scratch.resolve("out"));
        assertThat(Explored.sentences(results))
                .anyMatch(s -> s.contains("No effect on y stands out"))
                .noneMatch(s -> s.contains("greatest") || s.contains("minimum at"));
    }

    @Test
    void calculatedResultsGetNoPValues() throws IOException {
        Fits fits = new Fits(write(CLEAN.replace(",100,", ",103,")), "load").factors("t,s");
        assertThat(Fits.surface(fits.into(scratch.resolve("tests")), "load")
                        .anova()
                        .terms())
                .allMatch(row -> row.p() != null);
        assertThat(Fits.surface(fits.deterministic().into(scratch.resolve("elements")), "load")
                        .anova()
                        .terms())
                .allMatch(row -> row.p() == null);
    }

    @Test
    void tooFewRunsForAQuadraticGiveAPlaneAndSaySo() throws IOException {
        Results results = new Fits(write("a,b,y\n0,0,1\n1,0,3\n0,1,4\n1,1,7\n"), "y").into(scratch.resolve("out"));
        assertThat(Fits.surface(results, "y").coded()).containsOnlyKeys("1", "a", "b");
        assertThat(results.summary().findings().warnings()).anyMatch(s -> s.contains("a^2 and b^2 would be aliased"));
    }

    @Test
    void neverMovesTheTableItIsReading() throws IOException {
        Path own = fit(CLEAN).folder().resolve(Results.DESIGNS);
        assertThatThrownBy(() -> new Fits(own, "load").into(scratch.resolve("out")))
                .hasMessageContaining("--out");
        assertThat(own).exists();
    }

    @Test
    void garbageGivesAFitOrAClearError() throws IOException {
        Random random = new Random(6);
        List<String> cells =
                List.of("", "0", "-1", "1e99", "1e-99", "x", "M10", "inf", "NaN", "1,5", "\"", "3 in", "t", "\n", "10");
        int fitted = 0;
        for (int i = 0; i < 120; i++) {
            String[] parts = CLEAN.split("(?<=[,\n])|(?=[,\n])");
            for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                parts[2 * random.nextInt(parts.length / 2)] = cells.get(random.nextInt(cells.size()));
            }
            try {
                new Fits(write(String.join("", parts)), "load").order(1 + i % 3).fit();
                fitted++;
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("runs.csv");
            }
        }
        assertThat(fitted).isBetween(10, 110);
    }
}
