package org.boltspace.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boltspace.handbook.Assessment;
import org.boltspace.handbook.Check;
import org.boltspace.handbook.Explanation;
import org.boltspace.handbook.Step;
import org.boltspace.joint.Model;
import org.boltspace.joint.Response;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Unit;
import org.boltspace.run.OneDesign;
import org.boltspace.run.Prose;
import org.boltspace.study.Inspection;

/** One design as a hand calculation: inputs, each quantity with its equation, each safety, and what governs. */
record CheckText(Terminal terminal, OneDesign design) {
    /** They steer a run, and mean nothing for one design. */
    private static final Pattern OF_A_RUN = Pattern.compile("study\\.(?!model|mesh).*|goal\\..*|chart\\..*");

    void print() {
        Inspection inspection = design.inspection();
        terminal.print(design.study().description().title());
        if (inspection.design().length > 0) {
            terminal.print(TextTable.hanging(
                    "", design.name() + ": " + Prose.design(design.study().problem(), inspection.design()) + "."));
        }
        TextTable inputs = new TextTable();
        inspection.inputs().stream()
                .filter(input -> !OF_A_RUN.matcher(input.key()).matches())
                .forEach(input -> inputs.row(input.key(), input.value() + (input.isDefault() ? "  [default]" : "")));
        inputs.print(terminal, "Inputs");
        design.assessment().ifPresent(this::printJoint);

        TextTable formulas = new TextTable();
        inspection
                .formulas()
                .forEach(formula -> formulas.row(
                        formula.name(),
                        number(formula.value(), formula.unit()),
                        formula.unit().text(),
                        formula.text()));
        formulas.print(terminal, "Formulas");

        TextTable requirements = new TextTable();
        inspection
                .requirements()
                .forEach(verdict ->
                        requirements.row(verdict.met() ? "pass" : "FAIL", verdict.text(), "margin " + margin(verdict)));
        requirements.print(terminal, "Requirements");
        terminal.print("");
        design.conclusions().forEach(sentence -> terminal.print(TextTable.hanging("", sentence)));
    }

    private void printJoint(Assessment assessment) {
        Explanation explanation = assessment.explain();
        LoadsText loads = new LoadsText(terminal, design.study().description().units());
        if (design.inspection().inputs().stream().anyMatch(input -> input.key().equals("loads"))) {
            loads.printCases(assessment.joint().loads());
        }
        String model = assessment.path().model() == Model.CONTACT ? "contact" : "handbook";
        terminal.print("\nOn the " + model + " model. Capacities and forces are at nominal preload.");
        for (Response.Group group : Response.Group.values()) {
            TextTable table = new TextTable();
            for (Response response : Response.values()) {
                if (response.group() == group && group != Response.Group.SAFETY && assessment.has(response)) {
                    Unit unit = unit(response.dimension());
                    table.row(
                            response.key(),
                            number(assessment.value(response), unit),
                            unit.text(),
                            String.join("\n", derivation(explanation, response)));
                }
            }
            table.print(terminal, group.label());
        }
        explanation.governingLoad().ifPresent(load -> loads.printBolts(explanation.bolts(), load));
        TextTable safeties = new TextTable();
        explanation.checks().forEach(check -> safeties.rows(List.of(safety(explanation, check))));
        explanation
                .governing()
                .ifPresent(check -> safeties.row(
                        Response.MIN_SAFETY.key(),
                        Prose.safety(check.value()),
                        check.passes() ? "pass" : "FAIL",
                        check.safety().key()));
        safeties.print(terminal, "Safeties, at the worst of preload scatter, relaxation and temperature");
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
                check.safety().key(),
                Prose.safety(check.value()),
                check.passes() ? "pass" : "FAIL",
                String.join("\n", lines));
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
