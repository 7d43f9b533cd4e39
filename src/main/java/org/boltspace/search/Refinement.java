package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Finishes one design: polishes it, then looks at its discrete neighbours, and starts over from any that is better. A
 * neighbour is polished before it is judged, since a thinner plate only pays once the rest has been fitted to it.
 */
final class Refinement implements Island {
    /** Keeps the look at pairs of variables in proportion when there are many. */
    private static final int MOST_EXCHANGES = 400;

    private enum Stage {
        POLISH,
        ADJACENT,
        EXCHANGES,
        FINISH,
        DONE
    }

    private final Merit merit;
    private final Encoding encoding;
    private final Scales scales;
    private final Neighbours neighbours;
    private Stage stage = Stage.POLISH;
    private Candidate best;
    private Archipelago polishes;
    private List<double[]> looks = List.of();

    /** @param start a design that did not fail */
    Refinement(Merit merit, Candidate start, Encoding encoding, Scales scales) {
        this.merit = merit;
        this.encoding = encoding;
        this.scales = scales;
        neighbours = new Neighbours(encoding);
        best = start;
        polishes = polish(Polish.Grit.ROUGH, List.of(start), Candidate.NOTHING);
        advance();
    }

    Candidate best() {
        return best;
    }

    @Override
    public List<Candidate> members() {
        return List.of(best);
    }

    @Override
    public List<double[]> breed() {
        return looks.isEmpty() ? polishes.breed() : looks;
    }

    @Override
    public void select(List<Candidate> children) {
        if (looks.isEmpty()) {
            polishes.select(children);
        } else if (stage == Stage.ADJACENT) {
            polishes = polish(Polish.Grit.NEIGHBOUR, children, best);
        } else if (adopt(children)) {
            startOver();
        }
        looks = List.of();
        advance();
    }

    /** Goes on to the next stage that has something to evaluate. */
    private void advance() {
        while (looks.isEmpty() && polishes.isSettled() && stage != Stage.DONE) {
            boolean improved = adopt(polishes.members());
            if (stage == Stage.FINISH) {
                stage = Stage.DONE;
            } else if (improved && stage == Stage.ADJACENT) {
                startOver();
            } else if (stage == Stage.POLISH) {
                stage = Stage.ADJACENT;
                looks = neighbours.adjacent(best.genes(), merit);
            } else if (stage == Stage.ADJACENT) {
                stage = Stage.EXCHANGES;
                looks = neighbours.exchanges(best.genes(), merit).stream()
                        .limit(MOST_EXCHANGES)
                        .toList();
            } else {
                stage = Stage.FINISH;
                polishes = polish(Polish.Grit.FINE, List.of(best), Candidate.NOTHING);
            }
        }
    }

    private void startOver() {
        stage = Stage.POLISH;
        polishes = polish(Polish.Grit.ROUGH, List.of(best), Candidate.NOTHING);
    }

    private Archipelago polish(Polish.Grit grit, List<Candidate> starts, Candidate rival) {
        List<Polish> each = new ArrayList<>();
        starts.forEach(start -> each.add(new Polish(grit, merit, start, rival, encoding, scales)));
        return new Archipelago(each);
    }

    /** Takes the best of some candidates, if it is an improvement. */
    private boolean adopt(List<Candidate> candidates) {
        boolean improved = false;
        for (Candidate candidate : candidates) {
            if (merit.prefers(candidate, best)) {
                best = candidate;
                improved = true;
            }
        }
        return improved;
    }

    @Override
    public boolean isSettled() {
        return stage == Stage.DONE;
    }
}
