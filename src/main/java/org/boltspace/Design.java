package org.boltspace;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.boltspace.quantity.Spelling;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;

/** One design with its results, as a row of {@code designs.csv} has them. Immutable. */
public final class Design {
    private final long number;
    private final Map<String, String> variables = new LinkedHashMap<>();
    private final Map<String, Double> responses = new LinkedHashMap<>();
    private final Map<String, String> units = new LinkedHashMap<>();
    private final boolean feasible;
    private final String note;

    Design(Problem problem, Trial trial) {
        number = trial.number();
        feasible = trial.outcome().isFeasible();
        note = trial.outcome().note();
        for (int v = 0; v < trial.design().length; v++) {
            variables.put(
                    problem.variables().get(v).name(),
                    problem.variables().get(v).text(trial.design()[v]));
        }
        problem.variables()
                .forEach(
                        variable -> units.put(variable.name(), variable.column().unit()));
        for (int r = 0; r < problem.responses().size(); r++) {
            Column column = problem.responses().get(r);
            units.put(column.name(), column.unit());
            if (!trial.outcome().isFailed()) {
                responses.put(column.name(), trial.response(r));
            }
        }
    }

    /** Its row, from 1. */
    public long number() {
        return number;
    }

    /** The open values by name, each a label or a number in its {@link #units unit}. */
    public Map<String, String> variables() {
        return Collections.unmodifiableMap(variables);
    }

    /** Empty if the design failed. A safety that nothing loads is positive infinity. */
    public Map<String, Double> responses() {
        return Collections.unmodifiableMap(responses);
    }

    /** One response; an {@link IllegalArgumentException} if the design has none of that name. */
    public double response(String name) {
        Double value = responses.get(name);
        if (value == null) {
            throw new IllegalArgumentException("This design has no " + name + ". "
                    + (responses.isEmpty() ? "It failed: " + note + "." : Spelling.remedy(name, responses.keySet())));
        }
        return value;
    }

    /** Of each variable and response; empty text for a label or a plain number. */
    public Map<String, String> units() {
        return Collections.unmodifiableMap(units);
    }

    /** Whether it can be built and meets the requirements. A checked design also needs every safety to be 1 or more. */
    public boolean isFeasible() {
        return feasible;
    }

    /** Why it failed, or what it misses; else empty. */
    public String note() {
        return note;
    }

    @Override
    public String toString() {
        return "Design " + number + " " + variables + " " + (responses.isEmpty() ? note : responses);
    }
}
