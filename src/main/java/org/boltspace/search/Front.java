package org.boltspace.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Trial;
import org.jspecify.annotations.Nullable;

/**
 * The trials that no other beats, in a balanced k-d tree of their costs. Each node knows the box around its trials, so
 * a newcomer is compared with few of them however large the front grows.
 */
final class Front {
    private static final int LEAF_SIZE = 16;

    /** A node is rebuilt when one side holds more than this share of its trials. */
    private static final double LOPSIDED = 0.8;

    /** Best in the first objective first. */
    static final Comparator<Member> BY_COSTS = Comparator.comparing(Member::costs, Arrays::compare);

    record Member(double[] costs, Trial trial) {}

    private final int objectives;
    private final Node root;

    Front(int objectives) {
        this.objectives = objectives;
        root = new Node(List.of(), 0);
    }

    /** The objectives of a design that did not fail, signed so that less is better. */
    static double[] costs(Goal goal, Outcome outcome) {
        double[] costs = new double[goal.objectives().size()];
        for (int i = 0; i < costs.length; i++) {
            // Adding zero turns -0 into 0, so that the two tie.
            costs[i] = goal.objectives().get(i).cost(outcome) + 0.0;
        }
        return costs;
    }

    int size() {
        return root.size;
    }

    /** Whether some member is at least as good in every cost. */
    boolean covers(double[] costs) {
        return covering(costs) != null;
    }

    /** A member that is at least as good in every cost. */
    @Nullable
    Member covering(double[] costs) {
        return root.covering(costs);
    }

    /** Whether some member is at least as good in every cost, give or take a fraction of the front's extent. */
    boolean nearlyCovers(double[] costs, double fraction) {
        double[] eased = costs.clone();
        for (int i = 0; i < objectives; i++) {
            double extent = root.most[i] - root.least[i];
            eased[i] += Double.isFinite(extent) ? fraction * extent : 0;
        }
        return covers(eased);
    }

    /** Adds a trial that is not {@linkplain #covers covered}, and drops those that it beats. */
    void add(double[] costs, Trial trial) {
        root.dropBeaten(costs);
        root.insert(new Member(costs, trial));
    }

    /** Of a front that is not empty. */
    Extent extent() {
        return Extent.of(members().stream().map(Member::costs).toList());
    }

    /** The member nearest the ideal of every cost at its least, with each cost measured in its extent. */
    static Member compromise(List<Member> members) {
        Extent extent = Extent.of(members.stream().map(Member::costs).toList());
        return Collections.min(
                members,
                Comparator.<Member>comparingDouble(member -> extent.shortfall(member.costs))
                        .thenComparing(BY_COSTS));
    }

    /** In the order of the tree, in which members near each other in the list mostly have like costs. */
    List<Member> members() {
        List<Member> members = new ArrayList<>(size());
        root.collect(members);
        return members;
    }

    static boolean noWorse(double[] one, double[] other) {
        for (int i = 0; i < one.length; i++) {
            if (one[i] > other[i]) {
                return false;
            }
        }
        return true;
    }

    /** A leaf has members; any other node has two sides, divided at a value of one cost. */
    private final class Node {
        private final double[] least = new double[objectives];
        private final double[] most = new double[objectives];
        private final List<Member> members = new ArrayList<>();
        private Node[] sides = {};
        private int axis;
        private double divide;
        private int size;

        Node(List<Member> all, int axis) {
            build(all, axis);
        }

        private void build(List<Member> all, int newAxis) {
            axis = newAxis;
            members.clear();
            if (all.size() <= LEAF_SIZE) {
                sides = new Node[0];
                members.addAll(all);
            } else {
                all.sort(Comparator.comparingDouble(member -> member.costs[axis]));
                int half = all.size() / 2;
                int next = (axis + 1) % objectives;
                divide = all.get(half).costs[axis];
                sides = new Node[] {new Node(all.subList(0, half), next), new Node(all.subList(half, all.size()), next)
                };
            }
            measure();
        }

        private void measure() {
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(most, Double.NEGATIVE_INFINITY);
            size = members.size();
            for (Member member : members) {
                enclose(member.costs, member.costs);
            }
            for (Node side : sides) {
                enclose(side.least, side.most);
                size += side.size;
            }
        }

        private void enclose(double[] low, double[] high) {
            for (int i = 0; i < objectives; i++) {
                least[i] = Math.min(least[i], low[i]);
                most[i] = Math.max(most[i], high[i]);
            }
        }

        @Nullable
        Member covering(double[] costs) {
            if (size == 0 || !noWorse(least, costs)) {
                return null;
            }
            if (sides.length > 0) {
                int near = sideOf(costs);
                Member found = sides[near].covering(costs);
                return found != null ? found : sides[1 - near].covering(costs);
            }
            for (Member member : members) {
                if (noWorse(member.costs, costs)) {
                    return member;
                }
            }
            return null;
        }

        private int sideOf(double[] costs) {
            return costs[axis] < divide ? 0 : 1;
        }

        boolean dropBeaten(double[] costs) {
            if (size == 0 || !noWorse(costs, most)) {
                return false;
            }
            boolean dropped = sides.length == 0 && members.removeIf(member -> noWorse(costs, member.costs));
            for (Node side : sides) {
                dropped |= side.dropBeaten(costs);
            }
            if (dropped) {
                measure();
            }
            return dropped;
        }

        void insert(Member member) {
            boolean crowded = sides.length == 0
                    ? size >= 2 * LEAF_SIZE
                    : Math.max(sides[0].size, sides[1].size) > LOPSIDED * size;
            if (crowded) {
                List<Member> all = new ArrayList<>(size);
                collect(all);
                build(all, axis);
            }
            if (sides.length == 0) {
                members.add(member);
            } else {
                sides[sideOf(member.costs)].insert(member);
            }
            enclose(member.costs, member.costs);
            size++;
        }

        void collect(List<Member> into) {
            into.addAll(members);
            for (Node side : sides) {
                side.collect(into);
            }
        }
    }
}
