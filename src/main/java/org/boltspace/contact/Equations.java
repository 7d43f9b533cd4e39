package org.boltspace.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.boltspace.contact.Mesh.Stack;

/**
 * Numbers a mesh's unknowns for condensation: first the {@link Border}, then the gap of each faying node, then all the
 * others, so that the last is eliminated first.
 */
final class Equations {

    /** The equation of a freedom that a support or the cut prescribes. */
    static final int HELD = -1;

    /**
     * One dense step of the elimination.
     *
     * @param equations ascending; all but the first {@code boundary} are eliminated here
     * @param bricks those that are assembled here
     */
    record Front(int[] equations, int boundary, List<Front> children, List<Brick> bricks) {}

    /** A brick, by its stack's place in the mesh and its own place in the stack. */
    record Brick(int stack, int layer) {}

    private final Mesh mesh;
    private final int[] faying;
    private final int[] equationOf;

    /** Nodes are ordered in groups, to keep the graph small. */
    private final int[] groupOf;

    private final int[] weights;
    private final int[] firstOfGroup;

    /** The bricks of which a group is the first to be eliminated. */
    private final List<List<Brick>> bricksOfGroup = new ArrayList<>();

    private final Front root;
    private int count;

    Equations(Mesh mesh) {
        this.mesh = mesh;
        int nodes = mesh.nodes().size();
        faying = mesh.faying();
        equationOf = new int[3 * nodes];
        groupOf = new int[nodes];
        weights = group();
        firstOfGroup = new int[weights.length];

        Branch tree = Branch.tree(couplings(), weights);
        count = Border.COUNT + faying.length;
        number(tree);
        for (int freedom = 0; freedom < equationOf.length; freedom++) {
            if (equationOf[freedom] != HELD) {
                equationOf[freedom] += firstOfGroup[groupOf[freedom / 3]];
            }
        }
        for (int i = 0; i < faying.length; i++) {
            equationOf[3 * faying[i] + 2] = Border.COUNT + i;
        }
        placeBricks();
        root = front(tree);
    }

    /** The nodes of the faying surface, in the order of their equations. */
    int[] faying() {
        return faying;
    }

    /** The equation of a node's x, y or z, or {@link #HELD}. Between bolts, x is radial and y tangential. */
    int of(int node, int direction) {
        return equationOf[3 * node + direction];
    }

    int count() {
        return count;
    }

    Front root() {
        return root;
    }

    /**
     * Makes a group of each vertical line of flange or bolt, and numbers within the groups. A node of the wall, or one
     * that bonds the flange to what stands on it, is a group of its own: else that would be coupled to whole lines.
     */
    private int[] group() {
        int points = mesh.plan().points().size();
        boolean[] alone = new boolean[groupOf.length];
        for (Stack stack : mesh.stacks()) {
            for (int node : stack.faces()[0]) {
                alone[node] |=
                        stack.part() != Part.FLANGE && mesh.nodes().get(node).part() == Part.FLANGE;
            }
        }
        int[] groupOfLine = new int[2 * points];
        Arrays.fill(groupOfLine, -1);
        int[] sizes = new int[groupOf.length];
        int groups = 0;
        for (int node = 0; node < groupOf.length; node++) {
            Part part = mesh.nodes().get(node).part();
            int line = mesh.nodes().get(node).point() + (part.isBolt() ? points : 0);
            if (alone[node] || part == Part.WALL || groupOfLine[line] < 0) {
                groupOfLine[line] = groups++;
            }
            int group = groupOfLine[line];
            groupOf[node] = group;
            equationOf[3 * node] = sizes[group]++;
            equationOf[3 * node + 1] = mesh.point(node).plane() == Plan.Plane.NONE ? sizes[group]++ : HELD;
            equationOf[3 * node + 2] = mesh.z(node) == 0 ? HELD : sizes[group]++;
        }
        return Arrays.copyOf(sizes, groups);
    }

    private FillGraph couplings() {
        FillGraph graph = new FillGraph(weights);
        int[] groups = new int[2 * Quad.CORNERS];
        for (Stack stack : mesh.stacks()) {
            for (int layer = 0; layer < stack.bricks(); layer++) {
                for (int corner = 0; corner < groups.length; corner++) {
                    groups[corner] = groupOf[stack.node(layer, corner)];
                }
                graph.couple(groups);
            }
        }
        return graph;
    }

    /** Numbers a branch's pivots before its children's, so that a front's own equations are its highest. */
    private void number(Branch branch) {
        for (int group : branch.pivots) {
            firstOfGroup[group] = count;
            count += weights[group];
        }
        for (Branch child : branch.children) {
            number(child);
        }
    }

    /** A brick is assembled where the first of its nodes is eliminated. */
    private void placeBricks() {
        for (int group = 0; group < weights.length; group++) {
            bricksOfGroup.add(new ArrayList<>());
        }
        for (int s = 0; s < mesh.stacks().size(); s++) {
            Stack stack = mesh.stacks().get(s);
            for (int layer = 0; layer < stack.bricks(); layer++) {
                int first = groupOf[stack.node(layer, 0)];
                for (int corner = 1; corner < 2 * Quad.CORNERS; corner++) {
                    int group = groupOf[stack.node(layer, corner)];
                    if (firstOfGroup[group] > firstOfGroup[first]) {
                        first = group;
                    }
                }
                bricksOfGroup.get(first).add(new Brick(s, layer));
            }
        }
    }

    private Front front(Branch branch) {
        BitSet members = new BitSet(count);
        members.set(0, Border.COUNT);
        for (int group : branch.boundary) {
            members.set(firstOfGroup[group], firstOfGroup[group] + weights[group]);
        }
        List<Front> children = new ArrayList<>();
        for (Branch below : branch.children) {
            Front child = front(below);
            children.add(child);
            for (int i = Border.COUNT; child.equations()[i] < Border.COUNT + faying.length; i++) {
                members.set(child.equations()[i]);
            }
        }
        List<Brick> bricks = new ArrayList<>();
        int pivots = 0;
        for (int group : branch.pivots) {
            members.set(firstOfGroup[group], firstOfGroup[group] + weights[group]);
            pivots += weights[group];
            bricks.addAll(bricksOfGroup.get(group));
        }
        for (Brick brick : bricks) {
            Stack stack = mesh.stacks().get(brick.stack());
            if (stack.part() == Part.FLANGE && brick.layer() == 0) {
                for (int node : stack.faces()[0]) {
                    members.set(of(node, 2));
                }
            }
        }
        int[] equations = members.stream().toArray();
        return new Front(equations, equations.length - pivots, children, bricks);
    }
}
