package org.boltspace.contact;

import static org.boltspace.contact.Extrusion.FACE;
import static org.boltspace.contact.Extrusion.FREEDOMS;
import static org.boltspace.contact.Quad.CORNERS;

import java.util.Arrays;
import org.boltspace.contact.Equations.Brick;
import org.boltspace.contact.Mesh.Stack;
import org.boltspace.contact.Plan.Point;
import org.boltspace.contact.Plan.Section;

/**
 * Adds bricks to the lower triangle of a bordered stiffness matrix.
 *
 * <p>A {@link Border} row is either a set of nodal forces, or a pattern of displacement v, which enters as K v. By
 * virtual work, the row of a section's rotation answers with the moment on that section.
 */
final class Assembler {

    private final Mesh mesh;
    private final Sector sector;
    private final Equations equations;
    private final Quad[] quads;
    private final Extrusion[] extrusions;
    private final double wallArea;
    private final double bearingArea;

    private final double[] stiffness = new double[FREEDOMS * FREEDOMS];
    private final int[] rowOf = new int[FREEDOMS];
    private final double[][] patterns = new double[Border.COUNT][FREEDOMS];
    private final boolean[] inUse = new boolean[Border.COUNT];
    private final double[] forces = new double[FREEDOMS];

    Assembler(Mesh mesh, Equations equations) {
        this.mesh = mesh;
        this.equations = equations;
        sector = mesh.sector();
        quads = new Quad[mesh.stacks().size()];
        extrusions = new Extrusion[quads.length];
        for (int s = 0; s < quads.length; s++) {
            Stack stack = mesh.stacks().get(s);
            quads[s] = mesh.plan().quad(stack.cell());
            extrusions[s] = new Extrusion(quads[s], stack.part().material(sector), stack.part() != Part.FLANGE);
            for (int a = 0; a < CORNERS; a++) {
                Point point = mesh.point(stack.faces()[0][a]);
                if (point.plane() == Plan.Plane.BETWEEN_BOLTS) {
                    extrusions[s].turn(a, point.x() / point.radius(), point.y() / point.radius());
                }
            }
        }
        wallArea = mesh.plan().area(Plan.Zone.WALL);
        bearingArea = mesh.plan().area(Plan.Zone.BEARING);
    }

    /** Adds a brick to {@code rows}, in which equation e is row {@code place[e]}, and the border comes first. */
    void add(Brick brick, double[][] rows, int[] place) {
        Stack stack = mesh.stacks().get(brick.stack());
        int[] bottom = stack.faces()[brick.layer()];
        int[] top = stack.faces()[brick.layer() + 1];
        for (int i = 0; i < FACE; i++) {
            int below = equations.of(bottom[i / 3], i % 3);
            int above = equations.of(top[i / 3], i % 3);
            rowOf[i] = below == Equations.HELD ? Equations.HELD : place[below];
            rowOf[FACE + i] = above == Equations.HELD ? Equations.HELD : place[above];
        }
        extrusions[brick.stack()].stiffness(mesh.z(top[0]) - mesh.z(bottom[0]), stiffness);
        addStiffness(rows);

        for (int corner = 0; corner < 2 * CORNERS; corner++) {
            describe(stack, brick.layer(), corner);
        }
        addPatterns(rows);

        if (brick.layer() == stack.bricks() - 1) {
            if (stack.part() == Part.WALL) {
                addTraction(Border.LOAD, -1 / wallArea, quads[brick.stack()], rows);
            } else if (stack.part() == Part.FLANGE && stack.cell().zone() == Plan.Zone.BEARING) {
                addTraction(Border.SEAT, 1 / bearingArea, quads[brick.stack()], rows);
            }
        }
    }

    private void addStiffness(double[][] rows) {
        for (int i = 0; i < FREEDOMS; i++) {
            int row = rowOf[i];
            if (row != Equations.HELD) {
                for (int j = 0; j <= i; j++) {
                    int column = rowOf[j];
                    if (column != Equations.HELD) {
                        rows[Math.max(row, column)][Math.min(row, column)] += stiffness[i * FREEDOMS + j];
                    }
                }
            }
        }
    }

    /** Writes what each pattern does to one corner of a brick. */
    private void describe(Stack stack, int layer, int corner) {
        int node = stack.node(layer, corner);
        Point point = mesh.point(node);
        double z = mesh.z(node);
        int x = 3 * corner;
        if (stack.part().isBolt()) {
            double fromAxis = point.x() - sector.boltCircleRadius();
            // Only what departs from free expansion strains the bolt.
            Border misfit = stack.part() == Part.WASHER ? Border.WASHER_MISFIT : Border.BOLT_MISFIT;
            move(misfit, x, -fromAxis);
            move(misfit, x + 1, -point.y());
            move(misfit, x + 2, -z);
            if (z == 0) {
                move(Border.SHIFT, x + 2, -1);
                move(Border.BOLT_MOMENT, x + 2, sector.outward() * fromAxis);
            }
        } else if (stack.part() == Part.WALL) {
            if (layer == 0 && corner < CORNERS) {
                move(Border.WALL_MOMENT, x + 2, point.radius() - sector.wallRadius());
            }
        } else if (point.section() != Section.NONE && isTowardToe(stack, point)) {
            Border moment = point.section() == Section.WALL_FACE ? Border.ROOT_MOMENT : Border.HOLE_MOMENT;
            double radial = z - sector.thickness() / 2;
            boolean turned = point.plane() == Plan.Plane.BETWEEN_BOLTS;
            move(moment, x, turned ? radial : radial * point.x() / point.radius());
            move(moment, x + 1, turned ? 0 : radial * point.y() / point.radius());
        }
    }

    /** Whether a stack lies on the toe's side of the section through one of its corners. */
    private boolean isTowardToe(Stack stack, Point onSection) {
        return onSection.section() == Section.WALL_FACE
                ? stack.cell().zone() != Plan.Zone.WALL
                : stack.cell().beyondBolt();
    }

    private void move(Border border, int freedom, double displacement) {
        if (!inUse[border.ordinal()]) {
            inUse[border.ordinal()] = true;
            Arrays.fill(patterns[border.ordinal()], 0);
        }
        patterns[border.ordinal()][freedom] = displacement;
    }

    private void addPatterns(double[][] rows) {
        for (int b = Border.COUNT - 1; b >= 0; b--) {
            if (inUse[b]) {
                multiply(patterns[b]);
                for (int i = 0; i < FREEDOMS; i++) {
                    if (rowOf[i] != Equations.HELD) {
                        rows[rowOf[i]][b] += forces[i];
                    }
                }
                for (int other = 0; other <= b; other++) {
                    for (int i = 0; inUse[other] && i < FREEDOMS; i++) {
                        rows[b][other] += patterns[other][i] * forces[i];
                    }
                }
                inUse[b] = false;
            }
        }
    }

    private void multiply(double[] displacements) {
        for (int i = 0; i < FREEDOMS; i++) {
            double sum = stiffness[i * FREEDOMS + i] * displacements[i];
            for (int j = 0; j < i; j++) {
                sum += stiffness[i * FREEDOMS + j] * displacements[j];
                forces[j] += stiffness[i * FREEDOMS + j] * displacements[i];
            }
            forces[i] = sum;
        }
    }

    /** A uniform axial traction on the brick's top face. */
    private void addTraction(Border border, double traction, Quad quad, double[][] rows) {
        for (int a = 0; a < CORNERS; a++) {
            rows[rowOf[FACE + 3 * a + 2]][border.ordinal()] += traction * quad.share(a);
        }
    }
}
