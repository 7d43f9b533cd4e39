package org.boltspace.run;

import org.boltspace.study.Study;

/** Finds the method that a study names. */
final class Methods {
    private Methods() {}

    static Method of(Study study) {
        return switch (study.settings().method()) {
            case SWEEP -> new SweepMethod(study);

            case BOX_BEHNKEN -> SurfaceMethod.boxBehnken(study);
            case CENTRAL_COMPOSITE -> SurfaceMethod.centralComposite(study);
            case LATIN_HYPERCUBE -> SurfaceMethod.latinHypercube(study);
            case TABLE -> SurfaceMethod.table(study);
            case SENSITIVITY -> new SensitivityMethod(study);
            case SCATTER -> new ScatterMethod(study);

            case GENETIC -> new GeneticMethod(study);
        };
    }
}
