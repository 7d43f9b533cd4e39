package org.boltspace.run;

import org.boltspace.quantity.InputException;
import org.boltspace.study.Study;

/** Finds the method that a study names. */
final class Methods {
    private Methods() {}

    static Method of(Study study) {
        return switch (study.settings().method()) {
            case SWEEP -> new SweepMethod(study);

            case BOX_BEHNKEN, CENTRAL_COMPOSITE, LATIN_HYPERCUBE, TABLE, SENSITIVITY, SCATTER ->
                throw new InputException("This method is not built yet.");

            case GENETIC -> new GeneticMethod(study);
        };
    }
}
