package org.boltspace.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.jspecify.annotations.Nullable;

/** Counts rows as they pass and keeps the best, in constant memory. */
public final class Tally implements Consumer<Trial> {
    /** Reasons past this many are counted as failures, but not by name. */
    private static final int MOST_REASONS = 20;

    private final List<Goal.Objective> objectives;
    private final Map<String, Long> reasons = new LinkedHashMap<>();
    private long designs;
    private long feasible;
    private long failed;
    private long cautions;
    private long cautionsOfAll = -1;
    private @Nullable Trial best;

    public Tally(Problem problem) {
        objectives = problem.goal().objectives();
    }

    @Override
    public void accept(Trial trial) {
        Outcome outcome = trial.outcome();
        designs++;
        cautions |= outcome.cautions();
        cautionsOfAll &= outcome.isFailed() ? -1 : outcome.cautions();
        if (outcome.isFailed()) {
            failed++;
            if (reasons.size() < MOST_REASONS || reasons.containsKey(outcome.note())) {
                reasons.merge(outcome.note(), 1L, Long::sum);
            }
        } else if (outcome.isFeasible()) {
            feasible++;
            if (objectives.size() == 1
                    && (best == null
                            || objectives.get(0).cost(outcome)
                                    < objectives.get(0).cost(best.outcome()))) {
                best = trial;
            }
        }
    }

    public long designs() {
        return designs;
    }

    public long feasible() {
        return feasible;
    }

    public long failed() {
        return failed;
    }

    /** Every caution that any design raised. */
    public long cautions() {
        return cautions;
    }

    /** Those of the {@link #cautions} that every evaluated design raised. */
    public long cautionsOfAll() {
        return cautionsOfAll & cautions;
    }

    /** How many designs failed for each reason. */
    public Map<String, Long> reasons() {
        return Collections.unmodifiableMap(reasons);
    }

    /** With one objective, the feasible design that does best on it; the first, among equals. */
    public Optional<Trial> best() {
        return Optional.ofNullable(best);
    }

    public Summary.Counts counts(boolean complete, long planned, double seconds) {
        return new Summary.Counts(complete, planned, designs, feasible, failed, seconds);
    }
}
