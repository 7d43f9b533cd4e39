package org.boltspace.surface;

import java.util.List;

/**
 * One input of a polynomial, with its coding: coded = (natural − centre) / halfRange. The natural value is the
 * variable's own; or the true size of an ordered label; or, for one unordered label, 1 where the design has it and 0
 * where it has another.
 *
 * @param name the variable's name; for an unordered label, {@code name=label}
 * @param variable its place in a design
 * @param unit of the natural value
 * @param levels the natural value of each label; empty for a number
 */
public record Factor(
        String name, int variable, Kind kind, String unit, double centre, double halfRange, List<Double> levels) {

    /** How a factor enters a polynomial. */
    public enum Kind {
        /** A number or a size: it has powers. */
        NUMBER,
        /** An unordered label: it multiplies other terms, but has no powers. */
        LABEL,
        /** A batch of runs: it shifts the response and does nothing else. */
        BLOCK
    }

    /** The coded value at a design. Between two labels, as on the axis of a chart, it runs in a straight line. */
    public double coded(double[] design) {
        double value = design[variable];
        if (!levels.isEmpty()) {
            int below = Math.max(0, Math.min((int) value, levels.size() - 2));
            double along = value - below;
            value = levels.get(below) * (1 - along) + levels.get(below + 1) * along;
        }
        return (value - centre) / halfRange;
    }

    double natural(double coded) {
        return centre + coded * halfRange;
    }
}
