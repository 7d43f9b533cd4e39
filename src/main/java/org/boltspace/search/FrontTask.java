package org.boltspace.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Fills in the front between its ends, and refines the compromise. It is over when a whole turn does not move it. */
final class FrontTask implements Task {
    private static final double WEIGHT = 3;

    /** The part of a turn that goes to evolution; neighbours and the compromise have the rest. */
    private static final double EVOLUTION_SHARE = 0.85;

    /** A turn of fewer generations than this is too short to show that progress has ended. */
    private static final int TELLING_GENERATIONS = 20;

    private final FrontIsland island;
    private final Encoding encoding;
    private final Archive archive;
    private final Ledger ledger;
    private final Evolution evolution;
    private final Set<Long> visited = new HashSet<>();
    private long advancesWhenIdle = -1;

    FrontTask(FrontIsland island, Encoding encoding, Archive archive, Ledger ledger, Evolution evolution) {
        this.island = island;
        this.encoding = encoding;
        this.archive = archive;
        this.ledger = ledger;
        this.evolution = evolution;
    }

    @Override
    public double weight() {
        return WEIGHT;
    }

    @Override
    public void work(long limit) {
        if (isOver()) {
            return;
        }
        long advances = archive.advances();
        long share = (long) Math.ceil(EVOLUTION_SHARE * (limit - ledger.spent()));
        boolean telling = share >= (long) TELLING_GENERATIONS * island.size();
        island.select(immigrants());
        evolution.run(List.of(island), ledger.spent() + share);
        if (archive.front().size() > 0) {
            refineCompromise(limit);
            visitNeighbours(limit);
        }
        if (archive.advances() == advances && telling) {
            advancesWhenIdle = advances;
        }
    }

    /** A sample of the front, with its ends: the other tasks add to it too. */
    private List<Candidate> immigrants() {
        List<Front.Member> members = archive.front().members();
        List<Candidate> immigrants = new ArrayList<>();
        for (int i = 0; i < members.size(); i += 1 + members.size() / (2 * island.size())) {
            immigrants.add(archive.candidate(members.get(i).trial()));
        }
        for (int i = 0; !members.isEmpty() && i < members.get(0).costs().length; i++) {
            immigrants.add(archive.best(Aim.end(i)));
        }
        return immigrants;
    }

    private void refineCompromise(long limit) {
        Extent extent = archive.front().extent();
        Merit nearness = candidate -> extent.shortfall(candidate.costs());
        Candidate compromise =
                archive.candidate(Front.compromise(archive.front().members()).trial());
        evolution.run(List.of(new Refinement(nearness, compromise, encoding, archive.scales())), limit);
    }

    /** On a grid, what evolution has missed of the front mostly lies next to what it has found. */
    private void visitNeighbours(long limit) {
        Neighbours neighbours = new Neighbours(encoding);
        boolean found = Double.isFinite(encoding.size());
        while (found && ledger.isBefore(limit)) {
            List<double[]> batch = new ArrayList<>();
            for (Front.Member member : archive.front().members()) {
                if (ledger.spent() + batch.size() < limit
                        && visited.add(member.trial().number())) {
                    batch.addAll(
                            neighbours.adjacent(encoding.genes(member.trial().design()), Aim.end(0)));
                }
            }
            ledger.evaluate(batch);
            found = !batch.isEmpty();
        }
    }

    @Override
    public boolean isOver() {
        return archive.advances() == advancesWhenIdle;
    }
}
