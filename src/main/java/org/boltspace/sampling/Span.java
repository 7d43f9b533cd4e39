package org.boltspace.sampling;

import org.boltspace.quantity.Numbers;
import org.boltspace.space.Variable;

/** The bounds of a variable's design entries. */
record Span(double from, double to) {
    /** A value this small against the width is the rounding error of a zero. */
    private static final double ZERO = 1e-14;

    static Span of(Variable variable) {
        if (variable instanceof Variable.Range range) {
            return new Span(range.from(), range.to());
        }
        if (variable instanceof Variable.Normal normal) {
            return of(normal.bounds());
        }
        Variable.Discrete discrete = (Variable.Discrete) variable;
        return new Span(discrete.value(0), discrete.value(discrete.count() - 1));
    }

    /** The value a fraction of the way along, as a short decimal; the ends are exact. */
    double at(double fraction) {
        if (fraction == 0 || fraction == 1) {
            return fraction == 0 ? from : to;
        }
        double value = from * (1 - fraction) + to * fraction;
        return Math.abs(value) < ZERO * (to - from) ? 0 : Numbers.tidy(value);
    }
}
