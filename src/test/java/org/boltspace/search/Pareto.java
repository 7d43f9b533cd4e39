package org.boltspace.search;

import java.util.List;
import org.boltspace.space.Outcome;
import org.boltspace.space.Trial;

/** Dominance by brute force, with every response to be minimised. */
final class Pareto {
    private Pareto() {}

    /** Of designs that tie, the first. */
    static List<Trial> unbeaten(List<Trial> trials) {
        return trials.stream()
                .filter(trial -> trials.stream()
                        .noneMatch(other -> noWorse(other.outcome(), trial.outcome())
                                && (other.number() < trial.number() || !noWorse(trial.outcome(), other.outcome()))))
                .toList();
    }

    static boolean noWorse(Outcome one, Outcome other) {
        for (int i = 0; i < one.responses().length; i++) {
            if (one.responses()[i] > other.responses()[i]) {
                return false;
            }
        }
        return true;
    }
}
