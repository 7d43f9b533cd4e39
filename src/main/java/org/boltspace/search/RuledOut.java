package org.boltspace.search;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.boltspace.space.Goal;
import org.boltspace.space.Trial;

/**
 * The best designs that requirements rule out. A requirement binds if a design that misses only it would have been
 * better: that holds on a grid too, where no margin is ever exactly zero.
 */
final class RuledOut {
    /** A design that misses more requirements than this says little about any one of them. */
    private static final int MOST_MISSED = 3;

    /** A design must pass a front by this fraction of its extent to count: less may only be a gap in the front. */
    private static final double CLEAR_GAIN = 0.01;

    private final int objectives;
    private final Front front;
    private final BitSet everMet = new BitSet();
    private final Map<BitSet, Front> byMissed = new LinkedHashMap<>();

    /** @param front the feasible front, as it grows */
    RuledOut(Goal goal, Front front) {
        this.front = front;
        objectives = goal.objectives().size();
    }

    /** The requirements that a design misses. */
    static BitSet missed(Candidate candidate) {
        double[] margins = candidate.margins();
        BitSet missed = new BitSet(margins.length);
        for (int i = 0; i < margins.length; i++) {
            missed.set(i, margins[i] < 0);
        }
        if (missed.isEmpty() && !candidate.isFeasible()) {
            // Only a strict inequality, met with equality, can be to blame.
            for (int i = 0; i < margins.length; i++) {
                missed.set(i, margins[i] == 0);
            }
        }
        return missed;
    }

    void add(Candidate candidate, Trial trial) {
        int requirements = candidate.margins().length;
        if (candidate.isFeasible()) {
            everMet.set(0, requirements);
            return;
        }
        BitSet missed = missed(candidate);
        for (int i = missed.nextClearBit(0); i < requirements; i = missed.nextClearBit(i + 1)) {
            everMet.set(i);
        }
        if (missed.cardinality() <= MOST_MISSED && !front.nearlyCovers(candidate.costs(), CLEAR_GAIN)) {
            Front others = byMissed.computeIfAbsent(missed, unused -> new Front(objectives));
            if (!others.nearlyCovers(candidate.costs(), CLEAR_GAIN)) {
                others.add(candidate.costs(), trial);
            }
        }
    }

    boolean everMet(int requirement) {
        return everMet.get(requirement);
    }

    /**
     * A design better than the front that misses this requirement alone. Where no requirement is alone to blame for any
     * such design, one that misses it along with the fewest others.
     */
    Optional<Trial> by(int requirement) {
        for (int count = 1; count <= MOST_MISSED; count++) {
            boolean any = false;
            for (Map.Entry<BitSet, Front> entry : byMissed.entrySet()) {
                Optional<Trial> better =
                        entry.getKey().cardinality() == count ? beyondFront(entry.getValue()) : Optional.empty();
                if (better.isPresent() && entry.getKey().get(requirement)) {
                    return better;
                }
                any |= better.isPresent();
            }
            if (any) {
                break;
            }
        }
        return Optional.empty();
    }

    private Optional<Trial> beyondFront(Front others) {
        return others.members().stream()
                .filter(member -> !front.nearlyCovers(member.costs(), CLEAR_GAIN))
                .map(Front.Member::trial)
                .findFirst();
    }
}
