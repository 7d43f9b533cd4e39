package org.boltspace.search;

import java.util.List;
import java.util.Optional;
import org.boltspace.space.Trial;

/**
 * What a search found. Every trial here came from the evaluator; variables and requirements go by their index.
 *
 * @param lastGain the number of the last trial to improve on the best of an objective by more than 0.1%
 * @param unfinished whether the search was cut short while still gaining, or before it had polished those designs
 * @param agreeing how many separate starts ended at the best design, or the fewest that did at an end of the front
 * @param best the best design; with several objectives, the suggested compromise. If no design meets the requirements,
 *     the nearest miss; empty if every design failed
 * @param front the feasible designs that no other beats, best in the first objective first. Of designs that tie in
 *     every objective, only the first evaluated
 * @param ends for each objective, the design of the front that is best in it; empty if the front is
 * @param bindings the requirements that hold back the best design or, with several objectives, the front
 * @param blocks the requirements that the nearest miss does not meet, the one most to blame first
 * @param bounds the variables of the best design that are at an end of their range
 * @param edges why designs right next to the best one fail
 * @param choices the best design for each label, for every choice of two labels or more
 */
public record Result(
        Stop stop,
        long evaluations,
        long lastGain,
        boolean unfinished,
        int agreeing,
        Optional<Trial> best,
        List<Trial> front,
        List<Trial> ends,
        List<Binding> bindings,
        List<Block> blocks,
        List<Bound> bounds,
        List<String> edges,
        List<ChoiceTable> choices) {

    /**
     * A requirement that binds: it is met with nothing to spare, or it rules out a better design.
     *
     * @param tight whether the best design meets it with nothing to spare
     * @param ruledOut a design that would have been better, or on the front, but for this requirement
     */
    public record Binding(int requirement, boolean tight, Optional<Trial> ruledOut) {}

    /**
     * A requirement that the nearest miss does not meet.
     *
     * @param everMet whether any design met it, in which case it only conflicts with others
     */
    public record Block(int requirement, boolean everMet) {}

    public record Bound(int variable, boolean upper) {}

    /**
     * The best design for each label of a choice.
     *
     * @param best for each label, the design best in the first objective, or else the nearest miss; empty if every
     *     design tried with that label failed
     * @param unsettled the labels at whose best design no start had ended when the search was cut short
     */
    public record ChoiceTable(int variable, List<Optional<Trial>> best, List<Integer> unsettled) {}
}
