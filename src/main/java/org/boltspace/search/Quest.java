package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;

/**
 * The pursuit of one aim: an island evolves until it settles, its best design is refined, and a larger island starts
 * afresh. The quest is over when several starts in a row have found nothing better.
 */
final class Quest {
    /** A gain of less than this fraction is kept, but is no reason to go on searching. */
    private static final double PROGRESS = 1e-4;

    /** Designs whose genes all differ by less than this lie in the same hollow, which needs refining only once. */
    private static final double SAME_PLACE = 0.01;

    /** A start that ends within this fraction of the best cost has found it again. */
    private static final double SAME_COST = 1e-3;

    /** What a start that ends somewhere worse counts for: it shows that there are several hollows to try. */
    private static final double DISAGREEING_START = 0.375;

    /**
     * How hard to try.
     *
     * @param population of the first island
     * @param growth the ratio of each island's population to that of the last
     * @param patience how many fresh starts in a row must find the same best design again
     */
    record Effort(int population, double growth, int patience) {}

    private final Aim aim;
    private final Effort effort;
    private final Encoding encoding;
    private final Variation variation;
    private final Archive archive;
    private final List<Refinement> refinements = new ArrayList<>();
    private AimIsland island;
    private double population;
    private Candidate record = Candidate.NOTHING;
    private Candidate refined = Candidate.NOTHING;
    private Candidate reached = Candidate.NOTHING;
    private double confidence;
    private int agreeing;

    Quest(Aim aim, Effort effort, Encoding encoding, Variation variation, Archive archive) {
        this.aim = aim;
        this.effort = effort;
        this.encoding = encoding;
        this.variation = variation;
        this.archive = archive;
        population = effort.population;
        island = new AimIsland(aim, effort.population, variation, archive);
    }

    Aim aim() {
        return aim;
    }

    AimIsland island() {
        return island;
    }

    /** Whether more starts would be wasted, and the best design has been refined. */
    boolean isOver() {
        return confidence >= effort.patience && refinements.isEmpty() && !isGain(archive.best(aim), refined);
    }

    /** Whether nothing has been refined yet. */
    boolean isFresh() {
        return refined.isFailed() && refinements.isEmpty();
    }

    /** Whether the best design is, as near as matters, one whose refinement ran to its end. */
    boolean isRefined() {
        return !archive.clearlyBetter(aim, archive.best(aim), refined, SAME_COST);
    }

    /** How many starts have ended at the best design. */
    int agreeing() {
        return archive.clearlyBetter(aim, archive.best(aim), record, SAME_COST) ? 0 : agreeing;
    }

    /** The refinements to run now: those left unfinished, or else of the best design and the settled island's best. */
    List<Refinement> refinements() {
        if (refinements.isEmpty()) {
            Candidate best = archive.best(aim);
            if (isGain(best, refined)) {
                refine(best);
            }
            if (island.isSettled() && confidence < effort.patience && isElsewhere(island.best(), best)) {
                refine(island.best());
            }
        }
        return refinements;
    }

    private void refine(Candidate start) {
        refinements.add(new Refinement(aim, start, encoding, archive.scales()));
    }

    private static boolean isElsewhere(Candidate one, Candidate other) {
        for (int i = 0; !one.isFailed() && i < one.genes().length; i++) {
            if (Math.abs(one.genes()[i] - other.genes()[i]) > SAME_PLACE) {
                return true;
            }
        }
        return false;
    }

    /**
     * Takes stock after a spell of work, and starts afresh if the island has settled.
     *
     * @param affordable the largest population that the rest of the budget could bring to settle
     */
    void review(double affordable) {
        for (Refinement refinement : refinements) {
            if (refinement.isSettled() && aim.prefers(refinement.best(), refined)) {
                refined = refinement.best();
            }
            if (aim.prefers(refinement.best(), reached)) {
                reached = refinement.best();
            }
        }
        refinements.removeIf(Refinement::isSettled);
        if (island.isSettled() && refinements.isEmpty() && confidence < effort.patience) {
            Candidate best = archive.best(aim);
            Candidate found = aim.prefers(reached, island.best()) ? reached : island.best();
            boolean agrees = !isElsewhere(found, best) || !archive.clearlyBetter(aim, best, found, SAME_COST);
            confidence = isGain(best, record) ? 0 : confidence + (agrees ? 1 : DISAGREEING_START);
            agreeing = agreeing() + (agrees ? 1 : 0);
            record = best;
            reached = Candidate.NOTHING;
            if (confidence < effort.patience) {
                population = Math.max(effort.population, Math.min(population * effort.growth, affordable));
                island = new AimIsland(aim, (int) population, variation, archive);
            }
        }
    }

    private boolean isGain(Candidate one, Candidate other) {
        return archive.clearlyBetter(aim, one, other, PROGRESS);
    }
}
