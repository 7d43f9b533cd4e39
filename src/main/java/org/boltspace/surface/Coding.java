package org.boltspace.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.space.Variable;

/** Makes factors of variables. */
final class Coding {
    private Coding() {}

    /**
     * A number or a size runs from −1 to 1 across its bounds. Each unordered label but the first is a factor that is
     * zero on average, so the other coded terms are means over the labels. A block is 0 or 1.
     *
     * @param block the place of the unordered variable that holds the blocks, or −1
     */
    static List<Factor> of(List<Variable> variables, int block) {
        List<Factor> factors = new ArrayList<>();
        for (int v = 0; v < variables.size(); v++) {
            Variable variable = variables.get(v);
            if (variable instanceof Variable.Choice choice && !choice.ordered()) {
                for (int level = 1; level < choice.count(); level++) {
                    factors.add(label(choice, v, level, v == block));
                }
            } else if (!(variable instanceof Variable.Discrete discrete) || discrete.count() > 1) {
                factors.add(number(variable, v));
            }
        }
        return factors;
    }

    /** The least and the greatest design entry. */
    static Variable.Range bounds(Variable variable) {
        if (variable instanceof Variable.Discrete discrete) {
            return new Variable.Range(variable.column(), discrete.value(0), discrete.value(discrete.count() - 1));
        }
        return variable instanceof Variable.Normal normal ? normal.bounds() : (Variable.Range) variable;
    }

    private static Factor number(Variable variable, int place) {
        List<Double> sizes = List.of();
        String unit = variable.column().unit();
        double from = bounds(variable).from();
        double to = bounds(variable).to();
        if (variable instanceof Variable.Choice choice) {
            sizes = choice.sizes();
            unit = choice.sizeUnit();
            from = sizes.get(0);
            to = sizes.get(sizes.size() - 1);
        }
        return new Factor(
                variable.name(), place, Factor.Kind.NUMBER, unit, from / 2 + to / 2, to / 2 - from / 2, sizes);
    }

    private static Factor label(Variable.Choice choice, int place, int level, boolean block) {
        return new Factor(
                choice.name() + "=" + choice.labels().get(level),
                place,
                block ? Factor.Kind.BLOCK : Factor.Kind.LABEL,
                "",
                block ? 0 : 1.0 / choice.count(),
                1,
                IntStream.range(0, choice.count())
                        .mapToObj(i -> i == level ? 1.0 : 0.0)
                        .toList());
    }
}
