package org.boltspace.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boltspace.handbook.Assessment;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Term;
import org.boltspace.space.Outcome;
import org.boltspace.space.Variable;

/** Evaluates one design, and keeps all that a sweep throws away. */
record Inspector(String file, Values values, Engine engine, Models models, List<Outputs.Demand> demands) {
    Inspection inspect(double[] design) {
        double[] slots = values.program.slotsFor(design);
        List<Assessment> assessed = new ArrayList<>();
        Outcome outcome = engine.evaluate(slots, assessed::add);
        if (outcome.isFailed()) {
            throw refusal(design, outcome.note());
        }
        List<Inspection.Formula> formulas = new ArrayList<>();
        for (Entry formula : values.document.formulas()) {
            Term term = values.number(formula).orElseThrow();
            formulas.add(new Inspection.Formula(
                    formula.name(), formula.shown(), term.value(slots), values.units.unitOf(term.dimension())));
        }
        List<Inspection.Verdict> verdicts = demands.stream()
                .map(demand -> new Inspection.Verdict(
                        demand.text(),
                        demand.inequality().lesser().value(slots),
                        demand.inequality().greater().value(slots),
                        demand.unit(),
                        demand.inequality().margin(slots) >= 0))
                .toList();
        Optional<Inspection.Modelled> joint = assessed.stream()
                .findFirst()
                .map(assessment -> new Inspection.Modelled(assessment, models.fineness(slots), models.solver(slots)));
        return new Inspection(design, outcome, values.inputs.ofDesign(slots), joint, formulas, verdicts);
    }

    private InputException refusal(double[] design, String reason) {
        List<Variable> variables = values.open.variables();
        String which = IntStream.range(0, design.length)
                .mapToObj(
                        i -> variables.get(i).name() + " = " + variables.get(i).describe(design[i]))
                .collect(Collectors.joining(", "));
        return new InputException(file + ": this design cannot be checked: " + reason + ". "
                + (which.isEmpty()
                        ? "Change the values that lead to this."
                        : "It has " + which + ". Choose another with --set."));
    }
}
