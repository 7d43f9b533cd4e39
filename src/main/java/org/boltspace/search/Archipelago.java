package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;

/** Islands that evolve side by side, so that their children make one batch. Those that have settled rest. */
final class Archipelago implements Island {
    private record Brood(Island island, int size) {}

    private final List<? extends Island> islands;
    private final List<Brood> broods = new ArrayList<>();

    Archipelago(List<? extends Island> islands) {
        this.islands = islands;
    }

    @Override
    public List<Candidate> members() {
        List<Candidate> members = new ArrayList<>();
        islands.forEach(island -> members.addAll(island.members()));
        return members;
    }

    @Override
    public List<double[]> breed() {
        List<double[]> children = new ArrayList<>();
        broods.clear();
        for (Island island : islands) {
            if (!island.isSettled()) {
                List<double[]> brood = island.breed();
                broods.add(new Brood(island, brood.size()));
                children.addAll(brood);
            }
        }
        return children;
    }

    @Override
    public void select(List<Candidate> children) {
        int from = 0;
        for (Brood brood : broods) {
            brood.island.select(children.subList(from, from + brood.size));
            from += brood.size;
        }
    }

    @Override
    public boolean isSettled() {
        return islands.stream().allMatch(Island::isSettled);
    }
}
