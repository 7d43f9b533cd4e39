package org.boltspace.run;

import java.util.List;
import org.boltspace.quantity.InputException;
import org.boltspace.study.Input;
import org.boltspace.study.Study;

/**
 * How many samples a method draws.
 *
 * @param defaults the count, if the study left it to the method
 */
record Samples(long count, List<Input> defaults) {
    /** Refuses a study with nothing to sample, or with fewer samples than the method can use. */
    static Samples of(Study study, long usual, long fewest) {
        String method = "method = \"" + study.settings().method().text() + "\"";
        if (study.problem().variables().isEmpty()) {
            throw new InputException(method
                    + " needs an open value. Write one as { from = ..., to = ... } or { mean = ..., sd = ... }.");
        }
        long count = study.settings().samples().orElse(usual);
        if (count < fewest) {
            throw new InputException(
                    method + " needs " + fewest + " samples or more. Raise study.samples; " + usual + " is usual.");
        }
        return new Samples(
                count,
                study.settings().samples().isPresent()
                        ? List.of()
                        : List.of(new Input("study.samples", Long.toString(count), true)));
    }
}
