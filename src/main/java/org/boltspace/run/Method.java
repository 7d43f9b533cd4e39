package org.boltspace.run;

import java.util.List;
import java.util.Optional;
import org.boltspace.quantity.InputException;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Variable;
import org.boltspace.study.Input;

/**
 * A way of exploring a study. One is made before anything is written, and refuses a study that does not suit it with an
 * {@link InputException}.
 */
interface Method {
    /** The study's variables as the results hold them: a sweep, for one, gives each range its levels. */
    List<Variable> variables();

    /** The designs, where they are known beforehand. */
    Optional<Plan> plan();

    /** How many rows {@code designs.csv} will have or, for a search, may have. */
    default long count() {
        return plan().orElseThrow().count();
    }

    /** About how many designs are run beyond the rows, to test a surface. */
    default int extraRuns() {
        return 0;
    }

    /** What the method chose where the study is silent. */
    default List<Input> defaults() {
        return List.of();
    }

    /** False where the designs are random draws, among which the best means nothing. */
    default boolean seeksBest() {
        return true;
    }

    /**
     * Evaluates designs and records its findings. If it names no best design, the best row of its plan is taken. On a
     * resumed run it starts again from the top and is given the recorded outcomes, so it must be deterministic.
     */
    void run(Session session);
}
