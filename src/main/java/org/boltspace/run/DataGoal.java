package org.boltspace.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Expressions;
import org.boltspace.quantity.Inequality;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Scope;
import org.boltspace.quantity.Spelling;
import org.boltspace.quantity.Term;
import org.boltspace.quantity.Unit;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Status;
import org.boltspace.space.Variable;

/** Requirements on the columns of a user's table. A column whose unit is not a fixed, known one is a plain number. */
final class DataGoal implements Scope {
    private final Map<String, Term> names = new LinkedHashMap<>();
    private final List<Inequality> inequalities = new ArrayList<>();
    private final List<Goal.Requirement> requirements = new ArrayList<>();

    DataGoal(List<Variable> variables, List<Column> responses, List<String> texts) {
        for (int v = 0; v < variables.size(); v++) {
            if (!(variables.get(v) instanceof Variable.Choice)) {
                declare(variables.get(v).column(), v);
            }
        }
        for (int r = 0; r < responses.size(); r++) {
            declare(responses.get(r), variables.size() + r);
        }
        for (String text : texts) {
            try {
                Inequality inequality = Expressions.inequality(text, this);
                Unit unit = unitOf(inequality);
                inequalities.add(inequality);
                requirements.add(new Goal.Requirement(text, unit.text(), unit.fromSi(inequality.limit())));
            } catch (InputException e) {
                throw new InputException("--require \"" + text + "\": " + e.getMessage());
            }
        }
    }

    /** A column's name as a requirement writes it. */
    static String spelling(String name) {
        return name.replaceAll("[ -]", "_");
    }

    List<Goal.Requirement> requirements() {
        return requirements;
    }

    Outcome judge(double[] design, double[] responses) {
        double[] slots = DoubleStream.concat(Arrays.stream(design), Arrays.stream(responses))
                .toArray();
        double[] margins = inequalities.stream()
                .mapToDouble(one -> unitOf(one).fromSi(one.margin(slots)))
                .toArray();
        if (Arrays.stream(margins).anyMatch(Double::isNaN)) {
            return Outcome.failed("a requirement has no value");
        }
        List<String> missed = IntStream.range(0, margins.length)
                .filter(i -> margins[i] < 0)
                .mapToObj(i -> requirements.get(i).text())
                .toList();
        return missed.isEmpty()
                ? new Outcome(Status.OK, responses, margins, "", 0)
                : new Outcome(Status.INFEASIBLE, responses, margins, "misses " + String.join("; ", missed), 0);
    }

    private static Unit unitOf(Inequality inequality) {
        return UnitSystem.METRIC.unitOf(inequality.dimension());
    }

    private void declare(Column column, int slot) {
        Unit unit = new Cells()
                .unit(column.unit())
                .filter(known -> !known.isRelative())
                .orElse(Unit.ONE);
        names.put(
                spelling(column.name()),
                Term.slot(slot, Dimension.NONE, Term.Stage.RESPONSE)
                        .times(Term.constant(unit.scale(), unit.dimension())));
    }

    @Override
    public boolean has(String name) {
        return names.containsKey(name);
    }

    @Override
    public Term named(String name) {
        Term term = names.get(name);
        if (term == null) {
            throw new InputException("\"" + name + "\" is neither a numeric factor nor named in --response. "
                    + Spelling.remedy(name, names.keySet()));
        }
        return term;
    }

    @Override
    public Term boltDiameter() {
        return Scope.EMPTY.boltDiameter();
    }

    @Override
    public Term proofLoad() {
        return Scope.EMPTY.proofLoad();
    }
}
