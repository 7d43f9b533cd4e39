package org.boltspace.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.boltspace.results.Findings;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.results.Tally;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.surface.Regression;
import org.boltspace.surface.Surface;

/** Results folders with made-up rows whose every value can be worked out by hand. */
final class Folders {
    static final String MARKUP = "</script><b>bold</b><!--";
    static final String FORMULA = "=1+1";
    static final List<String> GRADES = List.of("10.9", FORMULA, MARKUP);

    private Folders() {}

    /** Three grades by thicknesses from 1 mm to 10 mm: least mass, with a safety of 2 or more. */
    static Problem problem() {
        return new Problem(
                List.of(
                        Variable.Choice.unordered(new Column("bolt.grade", "", "Bolt grade"), GRADES),
                        new Variable.Range(new Column("flange.thickness", "mm", "Flange thickness"), 1, 10)),
                List.of(new Column("mass", "kg", "Mass"), new Column("min_safety", "", "Least safety")),
                new Goal(
                        List.of(new Goal.Objective(0, false)),
                        List.of(new Goal.Requirement("min_safety >= 2", "", 2))));
    }

    /**
     * With grade g from 0 and thickness t, the mass is 10 t + g and the safety t / 2. Design 1 fails, and the last has
     * an infinite safety.
     */
    static List<Trial> trials(int thicknesses) {
        List<Trial> trials = new ArrayList<>();
        for (int grade = 0; grade < GRADES.size(); grade++) {
            for (int level = 0; level < thicknesses; level++) {
                double thickness = 1 + 9.0 * level / (thicknesses - 1);
                int number = trials.size() + 1;
                double safety = number == GRADES.size() * thicknesses ? Double.POSITIVE_INFINITY : thickness / 2;
                Outcome outcome = number == 1
                        ? Outcome.failed("too thin " + MARKUP)
                        : new Outcome(
                                safety >= 2 ? Status.OK : Status.INFEASIBLE,
                                new double[] {10 * thickness + grade, safety},
                                new double[] {safety - 2},
                                safety >= 2 ? "" : "misses min_safety >= 2",
                                0);
                trials.add(new Trial(number, new double[] {grade, thickness}, outcome));
            }
        }
        return trials;
    }

    /** Thirty designs, of which number 4 is best, with a mass of 40 kg. */
    static Results small(Path folder) {
        return write(folder, problem(), trials(10), true, findings -> {
            findings.say("The lightest design has a mass of 40 kg.");
            findings.put(Surface.SECTION, Map.of("mass", fit(trial -> trial.response(0))));
            findings.put(Surface.MARGINS, Map.of("min_safety >= 2", fit(trial -> trial.design()[1] / 2 - 2)));
            findings.warn("Mind " + MARKUP);
            findings.add(new Findings.Table(
                    "Mean mass: by grade?",
                    List.of("bolt.grade", "mass [kg]", "Share"),
                    List.of(
                            List.of("10.9", "60", "34.7%"),
                            List.of(FORMULA, "56", "32.4%"),
                            List.of(MARKUP, "57", "32.9%")),
                    "Failed designs are left out.",
                    false));
        });
    }

    /** The page without the bytes of its pictures, which AssertJ would take minutes to search. */
    static String page(Path folder) throws IOException {
        return Files.readString(folder.resolve(Report.PAGE)).replaceAll("base64,[^\"]+", "");
    }

    private static Surface fit(ToDoubleFunction<Trial> value) {
        List<Trial> built = trials(10).subList(1, 30);
        return new Regression(problem().variables(), 1)
                .fit(
                        built.stream().map(Trial::design).toList(),
                        built.stream().mapToDouble(value).toArray());
    }

    static Results write(Path folder, Problem problem, List<Trial> trials, boolean complete, Consumer<Findings> fill) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Tally tally = new Tally(problem);
        trials.forEach(tally);
        Findings findings = new Findings();
        if (complete) {
            tally.best().ifPresent(findings::choose);
        }
        fill.accept(findings);
        ResultFiles.writeTable(folder.resolve(Results.DESIGNS), problem, trials);
        ResultFiles.writeSummary(
                folder,
                new Summary(
                        new Summary.Origin(MARKUP, "table", "handbook", 77, "9.8.7"),
                        problem,
                        List.of(
                                new Summary.Input("load.name", FORMULA, false),
                                new Summary.Input("joint.friction", "0.2", true)),
                        tally.counts(complete, complete ? trials.size() : 1000, 1.5),
                        findings));
        return Results.open(folder);
    }
}
