package org.boltspace.handbook;

import org.boltspace.quantity.Dimension;

/** A named quantity on the way to a response, in SI units. */
public record Step(String label, double value, Dimension dimension) {
    static Step length(String label, double value) {
        return new Step(label, value, Dimension.LENGTH);
    }

    static Step force(String label, double value) {
        return new Step(label, value, Dimension.FORCE);
    }

    static Step stress(String label, double value) {
        return new Step(label, value, Dimension.STRESS);
    }
}
