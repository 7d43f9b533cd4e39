package org.boltspace.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boltspace.handbook.Assessment;
import org.boltspace.handbook.Check;
import org.boltspace.joint.Caution;
import org.boltspace.joint.Response;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Phrases;
import org.boltspace.quantity.Unit;
import org.boltspace.results.Findings;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.results.ResultsFolder;
import org.boltspace.results.Summary;
import org.boltspace.results.Tally;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.study.Inspection;
import org.boltspace.study.Study;

/**
 * One design of a study, with everything that can be worked out of it.
 *
 * @param name "Design 12", or "The middle design"
 */
public record OneDesign(Study study, Inspection inspection, String name) {
    /**
     * The middle design of a study file, or a design of a results folder: the numbered one, or else the best.
     *
     * @throws InputException if there is no such design, or it cannot be built
     */
    public static OneDesign read(Path source, Optional<Long> number, List<String> overrides) {
        if (Files.isDirectory(source)) {
            return StoredDesign.read(source, number, overrides);
        }
        if (number.isPresent()) {
            throw new InputException("--design picks a row of a results folder, and " + source
                    + " is not a folder. Give the folder that `boltspace run` wrote, or fix the values with --set.");
        }
        Study study = Study.read(source, overrides)
                .undrawn(more -> Study.read(
                        source, Stream.concat(overrides.stream(), more.stream()).toList()));
        return middle(study);
    }

    /** A run's chosen design, or else its middle one if that can be built. */
    static Optional<OneDesign> ofRun(Study study, Optional<Trial> chosen) {
        try {
            return Optional.of(chosen.map(trial -> new OneDesign(
                            study,
                            study.inspect(trial.design()),
                            (trial.outcome().isFeasible() ? "The best design" : "The nearest miss") + ", no. "
                                    + trial.number()))
                    .orElseGet(() -> middle(study.undrawn(study.source()::open))));
        } catch (InputException cannotBeBuilt) {
            return Optional.empty();
        }
    }

    private static OneDesign middle(Study study) {
        return new OneDesign(study, study.inspect(study.problem().middle()), "The middle design");
    }

    /** For a design that a run offers: says so if a safety that the study does not require is below 1. */
    Optional<String> unsafety() {
        List<String> below = checks().stream()
                .filter(check -> !check.passes())
                .map(check -> check.safety().key() + " is " + Prose.safety(check.value()))
                .toList();
        return below.isEmpty()
                ? Optional.empty()
                : Optional.of((inspection.design().length == 0 ? "The" : "The best") + " design is NOT SAFE: "
                        + Phrases.list(below) + ". To rule that out, add \"min_safety >= 1\" to goal.require.");
    }

    /** "Design 12: bolt size M10 and flange thickness 12 mm"; empty where the study leaves nothing open. */
    public Optional<String> caption() {
        return inspection.design().length == 0
                ? Optional.empty()
                : Optional.of(name + ": " + Prose.design(study.problem(), inspection.design()));
    }

    public Optional<Assessment> assessment() {
        return inspection.joint().map(Inspection.Modelled::assessment);
    }

    /** Every response that the model gives, then the formulas, each in its column's unit. */
    public Map<Column, Double> responses() {
        Map<Column, Double> responses = new LinkedHashMap<>();
        assessment()
                .ifPresent(assessment -> Arrays.stream(Response.values())
                        .filter(assessment::has)
                        .forEach(response -> {
                            Unit unit = study.description().units().unitOf(response.dimension());
                            responses.put(
                                    new Column(response.key(), unit.text(), response.label()),
                                    unit.fromSi(assessment.value(response)));
                        }));
        inspection
                .formulas()
                .forEach(formula -> responses.put(
                        new Column(formula.name(), formula.unit().text(), formula.name()),
                        formula.unit().fromSi(formula.value())));
        return responses;
    }

    /** The columns of {@link #trial}. */
    public Problem problem() {
        return new Problem(study.problem().variables(), List.copyOf(responses().keySet()), Goal.NONE);
    }

    /** The design as a row, which is infeasible if it has {@link #failures}. */
    public Trial trial() {
        List<String> failures = failures();
        return new Trial(
                1,
                inspection.design(),
                new Outcome(
                        failures.isEmpty() ? Status.OK : Status.INFEASIBLE,
                        responses().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        new double[0],
                        failures.isEmpty() ? "" : "misses " + String.join("; ", failures),
                        0));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(study.description().warnings());
        Caution.in(assessment().map(Assessment::cautions).orElse(0L)).forEach(caution -> warnings.add(caution.text()));
        return warnings;
    }

    /** The safeties below 1 and the requirements that are missed; empty if the design passes. */
    public List<String> failures() {
        List<String> failures = new ArrayList<>();
        checks().stream()
                .filter(check -> !check.passes())
                .forEach(check -> failures.add(check.safety().key()));
        inspection.requirements().stream()
                .filter(verdict -> !verdict.met())
                .forEach(verdict -> failures.add(verdict.text()));
        return failures;
    }

    /** What governs, and whether the design passes. */
    public List<String> conclusions() {
        List<String> sentences = new ArrayList<>();
        assessment()
                .flatMap(assessment -> assessment.explain().governing())
                .ifPresent(check -> sentences.add(check.safety().label() + " governs: " + Prose.safety(check.value())
                        + ", " + Prose.where(check) + "."));
        List<String> failures = failures();
        boolean loaded = !checks().isEmpty();
        if (!failures.isEmpty()) {
            sentences.add("The design FAILS " + Phrases.list(failures) + ".");
        } else if (loaded || !inspection.requirements().isEmpty()) {
            sentences.add("The design passes.");
        }
        if (assessment().isPresent() && !loaded) {
            sentences.add("The study has no loads, so there are capacities but no safeties.");
        }
        return sentences;
    }

    /**
     * Writes a results folder of this design alone.
     *
     * @param then given the results while the folder is still held, to draw them
     */
    public void into(Path out, Listener listener, Consumer<Results> then) {
        Problem problem = new Problem(List.of(), problem().responses(), Goal.NONE);
        Trial trial = new Trial(1, new double[0], trial().outcome());
        Findings findings = new Findings();
        conclusions().forEach(findings::say);
        if (inspection.design().length > 0) {
            findings.say(name + " has " + Prose.design(study.problem(), inspection.design()) + ".");
        }
        new Calculation(this).tables().forEach(findings::add);
        warnings().forEach(findings::warn);
        findings.choose(trial);
        Tally tally = new Tally(problem);
        tally.accept(trial);
        String fingerprint =
                "check" + Arrays.toString(inspection.design()) + study.source().fingerprint();
        try (ResultsFolder folder = Run.claim(out, fingerprint, false, listener)) {
            folder.copyInputs(Run.copies(study));
            ResultFiles.writeTable(out.resolve(Results.DESIGNS), problem, List.of(trial));
            Sheets.of(this).ifPresent(sheet -> ResultFiles.writeSheet(out, sheet));
            folder.finish(new Summary(
                    Run.origin(study, "check"),
                    problem,
                    Run.listed(inspection.inputs()),
                    tally.counts(true, 1, 0),
                    findings));
            then.accept(Results.open(out));
        }
    }

    private List<Check> checks() {
        return assessment().map(assessment -> assessment.explain().checks()).orElse(List.of());
    }
}
