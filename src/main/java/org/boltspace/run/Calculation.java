package org.boltspace.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boltspace.handbook.Assessment;
import org.boltspace.handbook.Check;
import org.boltspace.handbook.Explanation;
import org.boltspace.handbook.Step;
import org.boltspace.joint.Response;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Unit;
import org.boltspace.results.Findings.Table;
import org.boltspace.study.Inspection;

/** One design as the tables of a hand calculation, for the console and the report. A table may have no rows. */
public record Calculation(OneDesign design) {
    /** The verdicts first, and then the working. */
    List<Table> tables() {
        List<Assessment> joint = design.assessment().stream().toList();
        return Stream.of(
                        joint.stream().map(this::safeties),
                        Stream.of(requirements()),
                        loadCases().stream(),
                        joint.stream().flatMap(assessment -> quantities(assessment).stream()),
                        joint.stream().flatMap(assessment -> bolts(assessment).stream()),
                        Stream.of(formulas()))
                .flatMap(tables -> tables)
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** A table for each group of responses, with their equations and sources. */
    public List<Table> quantities(Assessment assessment) {
        Explanation explanation = assessment.explain();
        return Arrays.stream(Response.Group.values())
                .filter(group -> group != Response.Group.SAFETY)
                .map(group -> table(
                        group.label(),
                        List.of("Quantity", "Value", "Unit", "Working, at nominal preload"),
                        Arrays.stream(Response.values())
                                .filter(response -> response.group() == group && assessment.has(response))
                                .map(response -> List.of(
                                        response.key(),
                                        number(assessment.value(response), unit(response.dimension())),
                                        unit(response.dimension()).text(),
                                        String.join("\n", derivation(explanation, response))))))
                .toList();
    }

    public Table safeties(Assessment assessment) {
        Explanation explanation = assessment.explain();
        return table(
                "Safeties, at the worst of preload scatter, relaxation and temperature",
                List.of("Safety", "Value", "Verdict", "Working"),
                Stream.concat(
                        explanation.checks().stream().map(check -> safety(explanation, check)),
                        explanation.governing().stream()
                                .map(check -> List.of(
                                        Response.MIN_SAFETY.key(),
                                        Prose.safety(check.value()),
                                        verdict(check.passes()),
                                        check.safety().key()))));
    }

    public Table formulas() {
        return table(
                "Formulas",
                List.of("Formula", "Value", "Unit", "Expression"),
                design.inspection().formulas().stream()
                        .map(formula -> List.of(
                                formula.name(),
                                number(formula.value(), formula.unit()),
                                formula.unit().text(),
                                formula.text())));
    }

    public Table requirements() {
        return table(
                "Requirements",
                List.of("Verdict", "Requirement", "By how much"),
                design.inspection().requirements().stream()
                        .map(verdict -> List.of(verdict(verdict.met()), verdict.text(), "margin " + margin(verdict))));
    }

    /** Empty unless they come from a file, since the inputs hold the others. */
    public Optional<Table> loadCases() {
        return design.assessment()
                .filter(any -> design.inspection().inputs().stream()
                        .anyMatch(input -> input.key().equals("loads")))
                .map(assessment -> loadTables().cases(assessment.joint().loads()));
    }

    /** Empty without loads. */
    public Optional<Table> bolts(Assessment assessment) {
        Explanation explanation = assessment.explain();
        return explanation.governingLoad().map(load -> loadTables().bolts(explanation.bolts(), load));
    }

    private LoadTables loadTables() {
        return new LoadTables(design.study().description().units());
    }

    private static Table table(String title, List<String> headers, Stream<List<String>> rows) {
        return new Table(title, headers, rows.toList(), "", false);
    }

    private List<String> derivation(Explanation explanation, Response response) {
        List<String> lines =
                new ArrayList<>(List.of(explanation.source(response).text()));
        List<Step> working = explanation.working(response);
        if (!working.isEmpty()) {
            lines.add("with " + working.stream().map(this::step).collect(Collectors.joining(", ")));
        }
        return lines;
    }

    private List<String> safety(Explanation explanation, Check check) {
        if (!check.isLoaded()) {
            return List.of(check.safety().key(), "", "", "nothing loads it");
        }
        List<String> lines = derivation(explanation, check.safety());
        lines.add(0, step(check.capacity()) + " / " + step(check.demand()));
        lines.add(1, Prose.where(check));
        return List.of(
                check.safety().key(), Prose.safety(check.value()), verdict(check.passes()), String.join("\n", lines));
    }

    private static String verdict(boolean passes) {
        return passes ? "pass" : "FAIL";
    }

    private String step(Step step) {
        Unit unit = unit(step.dimension());
        return (step.label() + " " + number(step.value(), unit) + " " + unit.text()).strip();
    }

    private Unit unit(Dimension dimension) {
        return design.study().description().units().unitOf(dimension);
    }

    private static String margin(Inspection.Verdict verdict) {
        double margin = verdict.greater() - verdict.lesser();
        return Double.isFinite(margin)
                ? number(margin, verdict.unit()) + " " + verdict.unit().text()
                : "unbounded";
    }

    private static String number(double si, Unit unit) {
        return Double.isInfinite(si) ? "no limit" : Numbers.readable(unit.fromSi(si));
    }
}
