package org.boltspace.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.boltspace.space.Goal;
import org.boltspace.space.Trial;
import org.jspecify.annotations.Nullable;

/**
 * The designs that no other beats among any number that pass, in bounded memory. Of designs that tie in every objective
 * it keeps the first.
 *
 * <p>The front is exact until it outgrows its limit. From then on it keeps one design in each unbeaten cell of a grid
 * over the objectives, and the best in each objective. A design takes over a cell only by beating its holder, and cells
 * only ever merge, so no design that is kept is beaten by one that was dropped.
 */
public final class BoundedFront implements Consumer<Trial> {
    private final Goal goal;
    private final int limit;
    private final Front.@Nullable Member[] ends;

    /** Of a cell, in each objective: a power of two, or 0 while values are told apart exactly. */
    private final double[] widths;

    private Front cells;
    private double cellsAcross;

    /** The costs of a design that lately beat another. In a sweep it mostly beats the next one too. */
    private double @Nullable [] lastWinner;

    /** @param limit the most designs to keep, besides the best in each objective */
    public BoundedFront(Goal goal, int limit) {
        this.goal = goal;
        this.limit = limit;
        ends = new Front.Member[goal.objectives().size()];
        widths = new double[ends.length];
        cells = new Front(ends.length);
        cellsAcross = limit;
    }

    /** Takes a design that meets the requirements. */
    @Override
    public void accept(Trial trial) {
        double[] costs = Front.costs(goal, trial.outcome());
        if (lastWinner != null && Front.noWorse(lastWinner, costs)) {
            return;
        }
        for (int i = 0; i < ends.length; i++) {
            Front.Member end = ends[i];
            if (end == null
                    || costs[i] < end.costs()[i]
                    || (costs[i] == end.costs()[i] && Arrays.compare(costs, end.costs()) < 0)) {
                ends[i] = new Front.Member(costs, trial);
            }
        }
        place(costs, trial);
        while (cells.size() > limit) {
            coarsen();
        }
    }

    /** Whether designs that no other beats may have been left out. */
    public boolean isThinned() {
        return cellsAcross < limit;
    }

    /** Best in the first objective first. */
    public List<Trial> trials() {
        return members().stream().map(Front.Member::trial).toList();
    }

    /** The best in each objective; empty if the front is. */
    public List<Trial> ends() {
        return Arrays.stream(ends)
                .filter(Objects::nonNull)
                .map(Front.Member::trial)
                .toList();
    }

    /** Of a front that is not empty: the design nearest the best of every objective. */
    public Trial compromise() {
        return Front.compromise(members()).trial();
    }

    private List<Front.Member> members() {
        TreeSet<Front.Member> members = new TreeSet<>(Front.BY_COSTS);
        Arrays.stream(ends).filter(Objects::nonNull).forEach(members::add);
        cells.members().forEach(cell -> members.add(new Front.Member(costsOf(cell), cell.trial())));
        return new ArrayList<>(members);
    }

    private void place(double[] costs, Trial trial) {
        double[] cell = isThinned() ? cellOf(costs) : costs;
        Front.Member rival = cells.covering(cell);
        if (rival != null) {
            double[] held = costsOf(rival);
            lastWinner = held;
            if (Front.noWorse(held, costs) || !Front.noWorse(costs, held)) {
                return;
            }
        }
        cells.add(cell, trial);
    }

    private double[] cellOf(double[] costs) {
        double[] cell = new double[costs.length];
        for (int i = 0; i < cell.length; i++) {
            cell[i] = widths[i] == 0 ? costs[i] : Math.floor(costs[i] / widths[i]);
        }
        return cell;
    }

    private double[] costsOf(Front.Member cell) {
        return Front.costs(goal, cell.trial().outcome());
    }

    private void coarsen() {
        Extent extent = Extent.of(members().stream().map(Front.Member::costs).toList());
        cellsAcross /= 2;
        for (int i = 0; i < widths.length; i++) {
            double width = extent.most()[i] / cellsAcross - extent.least()[i] / cellsAcross;
            if (width > 0) {
                widths[i] = Math.max(widths[i], Math.scalb(1.0, Math.getExponent(width)));
            }
        }
        List<Front.Member> held = cells.members();
        held.sort(Comparator.comparingLong(cell -> cell.trial().number()));
        cells = new Front(widths.length);
        held.forEach(cell -> place(costsOf(cell), cell.trial()));
    }
}
