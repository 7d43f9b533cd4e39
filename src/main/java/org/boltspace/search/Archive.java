package org.boltspace.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Trial;
import org.jspecify.annotations.Nullable;

/** What is worth keeping of everything evaluated: the front, the best design for each aim, and what was ruled out. */
final class Archive {
    /** A gain that an engineer would notice. */
    private static final double NOTABLE = 1e-3;

    /** The best for an aim, and the last to make a notable gain. */
    private record Best(Candidate candidate, Trial trial, Candidate milestone, long milestoneNumber) {}

    private final Goal goal;
    private final Encoding encoding;
    private final double frontResolution;
    private final int[] choices;
    private final Front front;
    private final RuledOut ruledOut;
    private final Map<Aim, Best> bests = new HashMap<>();
    private @Nullable Scales scales;
    private long advances;

    /** @param frontResolution the fraction of its extent by which the front must move for that to be progress */
    Archive(Goal goal, Encoding encoding, double frontResolution) {
        this.goal = goal;
        this.encoding = encoding;
        this.frontResolution = frontResolution;
        choices = Aim.labels(encoding).stream().mapToInt(Aim::held).distinct().toArray();
        front = new Front(goal.objectives().size());
        ruledOut = new RuledOut(goal, front);
    }

    /** Takes the scales from a batch, if it is the first with a design that did not fail. */
    void calibrate(List<Trial> batch) {
        if (scales == null) {
            List<Outcome> sample = batch.stream()
                    .map(Trial::outcome)
                    .filter(outcome -> !outcome.isFailed())
                    .toList();
            scales = sample.isEmpty() ? null : new Scales(goal, sample);
        }
    }

    /** Takes note of a trial whose batch was {@linkplain #calibrate seen}. */
    Candidate add(Trial trial) {
        Candidate candidate = candidate(trial);
        if (candidate.isFailed()) {
            return candidate;
        }
        for (int objective = 0; objective < candidate.costs().length; objective++) {
            offer(Aim.end(objective), candidate, trial);
        }
        for (int variable : choices) {
            offer(new Aim(0, variable, candidate.genes()[variable]), candidate, trial);
        }
        if (candidate.isFeasible() && !front.covers(candidate.costs())) {
            if (candidate.costs().length > 1 && !front.nearlyCovers(candidate.costs(), frontResolution)) {
                advances++;
            }
            front.add(candidate.costs(), trial);
        }
        ruledOut.add(candidate, trial);
        return candidate;
    }

    private void offer(Aim aim, Candidate candidate, Trial trial) {
        Best best = bests.get(aim);
        if (best == null || aim.prefers(candidate, best.candidate)) {
            bests.put(
                    aim,
                    best == null || clearlyBetter(aim, candidate, best.milestone, NOTABLE)
                            ? new Best(candidate, trial, candidate, trial.number())
                            : new Best(candidate, trial, best.milestone, best.milestoneNumber));
        }
    }

    Candidate candidate(Trial trial) {
        double[] genes = encoding.genes(trial.design());
        return trial.outcome().isFailed()
                ? Candidate.failed(genes, trial.outcome().note())
                : scales().candidate(genes, trial.outcome());
    }

    /** Whether one candidate is better than another by more than a fraction of its cost or violation. */
    boolean clearlyBetter(Aim aim, Candidate one, Candidate other, double fraction) {
        return !one.isFailed() && scales().clearlyBetter(aim, one, other, fraction);
    }

    /** Known once a design has not failed. */
    Scales scales() {
        return Objects.requireNonNull(scales);
    }

    /** A count that rises whenever the front of several objectives moves or fills a gap. */
    long advances() {
        return advances;
    }

    Front front() {
        return front;
    }

    RuledOut ruledOut() {
        return ruledOut;
    }

    /** The best so far, which is a failed candidate while there is none. */
    Candidate best(Aim aim) {
        Best best = bests.get(aim);
        return best == null ? Candidate.NOTHING : best.candidate;
    }

    /** The number of the last trial that gained more than 0.1% for any of some aims; 0 if all failed. */
    long lastGain(Stream<Aim> aims) {
        return aims.map(bests::get)
                .filter(Objects::nonNull)
                .mapToLong(Best::milestoneNumber)
                .max()
                .orElse(0);
    }

    Optional<Trial> bestTrial(Aim aim) {
        return Optional.ofNullable(bests.get(aim)).map(Best::trial);
    }
}
