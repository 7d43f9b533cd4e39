package org.boltspace.cli;

import java.util.regex.Pattern;
import org.boltspace.handbook.Assessment;
import org.boltspace.joint.Model;
import org.boltspace.results.Findings;
import org.boltspace.run.Calculation;
import org.boltspace.run.OneDesign;
import org.boltspace.study.Inspection;

/** One design as a hand calculation: inputs, each quantity with its equation, each safety, and what governs. */
record CheckText(Terminal terminal, OneDesign design) {
    /** They steer a run, and mean nothing for one design. */
    private static final Pattern OF_A_RUN = Pattern.compile("study\\.(?!model|mesh).*|goal\\..*|chart\\..*");

    void print() {
        Inspection inspection = design.inspection();
        terminal.print(design.study().description().title());
        design.caption().ifPresent(caption -> terminal.print(TextTable.hanging("", caption + ".")));
        TextTable inputs = new TextTable();
        inspection.inputs().stream()
                .filter(input -> !OF_A_RUN.matcher(input.key()).matches())
                .forEach(input -> inputs.row(input.key(), input.value() + (input.isDefault() ? "  [default]" : "")));
        inputs.print(terminal, "Inputs");
        Calculation calculation = new Calculation(design);
        calculation.loadCases().ifPresent(this::printWithHeaders);
        design.assessment().ifPresent(assessment -> printJoint(calculation, assessment));
        printRows(calculation.formulas());
        printRows(calculation.requirements());
        terminal.print("");
        design.conclusions().forEach(sentence -> terminal.print(TextTable.hanging("", sentence)));
    }

    private void printJoint(Calculation calculation, Assessment assessment) {
        String model = assessment.path().model() == Model.CONTACT ? "contact" : "handbook";
        terminal.print("\nOn the " + model + " model. Capacities and forces are at nominal preload.");
        calculation.quantities(assessment).forEach(this::printRows);
        calculation.bolts(assessment).ifPresent(this::printWithHeaders);
        printRows(calculation.safeties(assessment));
    }

    private void printWithHeaders(Findings.Table table) {
        new TextTable(table.headers()).rows(table.rows()).print(terminal, table.title());
    }

    private void printRows(Findings.Table table) {
        new TextTable().rows(table.rows()).print(terminal, table.title());
    }
}
