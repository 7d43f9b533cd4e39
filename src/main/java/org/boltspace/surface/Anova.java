package org.boltspace.surface;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of variance.
 *
 * @param runs those that entered the fit
 * @param noisy whether the runs are taken to hold random error; if not, there are no F ratios or p-values
 * @param residualSd absent if there are no more runs than terms
 * @param sources the model; its groups of terms, each after those before it; the residual and its parts; the total
 * @param terms each term after all the others
 */
public record Anova(int runs, boolean noisy, @Nullable Double residualSd, List<Source> sources, List<Source> terms) {
    /** A row of the table. */
    public record Source(
            String name,
            int df,
            double sumOfSquares,
            @Nullable Double f,
            @Nullable Double p) {}

    public Optional<Source> source(String name) {
        return sources.stream().filter(source -> source.name().equals(name)).findFirst();
    }
}
