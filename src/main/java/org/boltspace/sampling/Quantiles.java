package org.boltspace.sampling;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.boltspace.space.Variable;

/** Turns probabilities into design entries: a range is uniform, a normal is normal, and levels are equally likely. */
final class Quantiles {
    /** Values are rounded this many decimal places below the width of their span, which keeps tables short. */
    private static final int PLACES = 7;

    /** Keeps a normal variable finite, at about eight standard deviations. */
    private static final double TAIL = 1e-15;

    private final List<DoubleUnaryOperator> quantiles;

    Quantiles(List<Variable> variables) {
        quantiles = variables.stream().map(Quantiles::of).toList();
    }

    int size() {
        return quantiles.size();
    }

    double entry(int variable, double probability) {
        return quantiles.get(variable).applyAsDouble(probability);
    }

    private static DoubleUnaryOperator of(Variable variable) {
        if (variable instanceof Variable.Discrete discrete) {
            return p -> discrete.value(Math.min((int) (p * discrete.count()), discrete.count() - 1));
        }
        Span span = Span.of(variable);
        double places = PLACES - Math.floor(StrictMath.log10(span.to() - span.from()));
        double scale = StrictMath.pow(10, Math.max(0, Math.min(places, 300)));
        if (variable instanceof Variable.Normal normal) {
            return p -> {
                double deviate = Math.sqrt(2) * Erf.erfInv(2 * Math.max(TAIL, Math.min(p, 1 - TAIL)) - 1);
                return Math.rint((normal.mean() + normal.sd() * deviate) * scale) / scale + 0.0;
            };
        }
        return p -> {
            double value = Math.rint((span.from() * (1 - p) + span.to() * p) * scale) / scale + 0.0;
            return Math.max(span.from(), Math.min(value, span.to()));
        };
    }
}
