package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;

/** Quests of one kind, pursued side by side. */
record Quests(List<Quest> quests, double weight, Archive archive, Ledger ledger, Evolution evolution) implements Task {
    /** The part of a turn that goes to evolution; refinement has the rest. */
    private static final double EVOLUTION_SHARE = 0.6;

    /** Less the first time: on a small budget, a polish of almost any design gains more than a few generations. */
    private static final double FIRST_EVOLUTION_SHARE = 0.15;

    /** An island that cannot have about this many generations will not settle. */
    private static final int GENERATIONS = 60;

    @Override
    public void work(long limit) {
        long start = ledger.spent();
        long enough = limit - (long) ((1 - EVOLUTION_SHARE) * (1 - EVOLUTION_SHARE) * (limit - start));
        while (ledger.isBefore(enough) && !isOver()) {
            double part = quests.stream().allMatch(Quest::isFresh) ? FIRST_EVOLUTION_SHARE : EVOLUTION_SHARE;
            long share = (long) Math.ceil(part * (limit - ledger.spent()));
            evolution.run(quests.stream().map(Quest::island).toList(), ledger.spent() + share);
            exchange();
            evolution.run(
                    quests.stream()
                            .flatMap(quest -> quest.refinements().stream())
                            .toList(),
                    limit);
            quests.forEach(quest -> quest.review((double) ledger.remaining() / GENERATIONS / quests.size()));
        }
    }

    /** Tries each label on the best design of all, and on those of the labels beside it. */
    private void exchange() {
        List<double[]> borrowed = new ArrayList<>();
        for (int i = 0; i < quests.size(); i++) {
            Aim aim = quests.get(i).aim();
            Aim before = quests.get(Math.max(i - 1, 0)).aim();
            Aim after = quests.get(Math.min(i + 1, quests.size() - 1)).aim();
            for (Aim lender : List.of(Aim.end(0), before, after)) {
                Candidate best = archive.best(lender);
                if (!best.isFailed()) {
                    borrowed.add(aim.hold(best.genes().clone()));
                }
            }
        }
        ledger.evaluate(borrowed);
    }

    @Override
    public boolean isOver() {
        return quests.stream().allMatch(Quest::isOver);
    }
}
