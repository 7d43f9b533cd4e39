package org.boltspace.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltspace.contact.Elimination.Branch;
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

    /** Nodes are ordered in groups, to keep the graph small. A gap is a group of its own. */
    private final int[] groupOf;

    private final int[] weights;
    private final int[] firstOfGroup;
    private final Front[] frontOfGroup;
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
        frontOfGroup = new Front[weights.length];

        Branch tree = couplings().tree();
        for (int i = 0; i < faying.length; i++) {
            firstOfGroup[i] = Border.COUNT + i;
        }
        count = Border.COUNT + faying.length;
        root = number(tree);
        for (int freedom = 0; freedom < equationOf.length; freedom++) {
            if (equationOf[freedom] != HELD) {
                equationOf[freedom] += firstOfGroup[groupOf[freedom / 3]];
            }
        }
        for (int i = 0; i < faying.length; i++) {
            equationOf[3 * faying[i] + 2] = firstOfGroup[i];
        }
        placeBricks();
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

    /** Makes a group of each vertical line of flange or bolt, and of each wall node, and numbers within the groups. */
    private int[] group() {
        int points = mesh.plan().points().size();
        int[] groupOfLine = new int[2 * points];
        int[] sizes = new int[faying.length + groupOf.length];
        Arrays.fill(sizes, 0, faying.length, 1);
        int groups = faying.length;
        for (int node = 0; node < groupOf.length; node++) {
            Part part = mesh.nodes().get(node).part();
            int line = mesh.nodes().get(node).point() + (part.isBolt() ? points : 0);
            if (part == Part.WALL || groupOfLine[line] == 0) {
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

    private Elimination couplings() {
        Elimination graph = new Elimination(weights, faying.length);
        for (Stack stack : mesh.stacks()) {
            for (int layer = 0; layer < stack.bricks(); layer++) {
                int[] groups = new int[3 * Quad.CORNERS];
                for (int a = 0; a < Quad.CORNERS; a++) {
                    int bottom = stack.faces()[layer][a];
                    groups[3 * a] = groupOf[bottom];
                    groups[3 * a + 1] = groupOf[stack.faces()[layer + 1][a]];
                    groups[3 * a + 2] = mesh.isFaying(bottom) ? Arrays.binarySearch(faying, bottom) : groupOf[bottom];
                }
                graph.couple(groups);
            }
        }
        return graph;
    }

    /** Numbers a branch's pivots before its children's, so that a front's own equations are its highest. */
    private Front number(Branch branch) {
        int boundary = Border.COUNT;
        for (int group : branch.boundary) {
            boundary += weights[group];
        }
        int firstPivot = count;
        for (int group : branch.pivots) {
            firstOfGroup[group] = count;
            count += weights[group];
        }
        int[] equations = new int[boundary + count - firstPivot];
        Arrays.setAll(equations, i -> i);
        int at = Border.COUNT;
        for (int group : branch.boundary) {
            for (int i = 0; i < weights[group]; i++) {
                equations[at++] = firstOfGroup[group] + i;
            }
        }
        Arrays.sort(equations, 0, at);
        for (int equation = firstPivot; equation < count; equation++) {
            equations[at++] = equation;
        }
        Front front = new Front(equations, boundary, new ArrayList<>(), new ArrayList<>());
        for (int group : branch.pivots) {
            frontOfGroup[group] = front;
        }
        for (Branch child : branch.children) {
            front.children().add(number(child));
        }
        return front;
    }

    /** A brick is assembled where the first of its nodes is eliminated. */
    private void placeBricks() {
        for (int s = 0; s < mesh.stacks().size(); s++) {
            Stack stack = mesh.stacks().get(s);
            for (int layer = 0; layer < stack.bricks(); layer++) {
                int first = 0;
                for (int corner = 0; corner < 2 * Quad.CORNERS; corner++) {
                    int group = groupOf[stack.faces()[layer + corner / Quad.CORNERS][corner % Quad.CORNERS]];
                    if (firstOfGroup[group] > firstOfGroup[first]) {
                        first = group;
                    }
                }
                frontOfGroup[first].bricks().add(new Brick(s, layer));
            }
        }
    }
}
