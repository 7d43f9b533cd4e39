package org.boltspace.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.contact.Mesh.Stack;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.LoadPath.State;
import org.junit.jupiter.api.Test;

/** What must hold for any flange that can be built. */
class ContactPropertiesTest {

    private final ContactModel model = new ContactModel(Fineness.DEFAULT);

    @Test
    void noElementIsInvertedOnEitherMesh() {
        RandomFlanges random = new RandomFlanges(1);
        for (int i = 0; i < 1000; i++) {
            Joint joint = random.extreme().joint();
            Mesh mesh = new Mesh(Sector.of(joint), i % 4 == 0 ? Resolution.FINE : Resolution.DEFAULT);
            double area = 0;
            for (Stack stack : mesh.stacks()) {
                Quad quad = mesh.plan().quad(stack.cell());
                boolean rises = IntStream.range(0, stack.bricks())
                        .allMatch(layer -> mesh.z(stack.node(layer, 4)) > mesh.z(stack.node(layer, 0)));
                assertThat(quad.isConvex() && rises).as("flange %d", i).isTrue();
                area += stack.part() == Part.FLANGE ? quad.area() : 0;
            }
            assertThat(area).as("flange %d", i).isCloseTo(halfPitchArea(joint), withinPercentage(5));
        }
    }

    @Test
    void ordinaryFlangesAreInBalance() {
        RandomFlanges random = new RandomFlanges(2);
        for (int i = 0; i < 100; i++) {
            Joint joint = random.ordinary().joint();
            assertBalance(joint, "flange " + i, 1e-7);
            LoadPath path = model.loadPath(joint);
            assertThat(path.liftOffLoad(1, 0)).isBetween(0.1, 1.5);
            assertThat(path.pryingFactor()).isGreaterThanOrEqualTo(1 - 1e-6);
        }
    }

    /** Foil and plastic are among them. Such a flange may solve to a contact that has no lift-off or no stiffness. */
    @Test
    void extremeFlangesAreInBalanceOrTooFlexibleToHaveAnAnswer() {
        RandomFlanges random = new RandomFlanges(3);
        int answered = 0;
        for (int i = 0; i < 150; i++) {
            Draft draft = random.extreme();
            try {
                assertBalance(draft.joint(), "flange " + i, 1e-4);
                answered++;
            } catch (ContactException e) {
                assertThat(e).as("flange %d", i).hasMessageContaining("try a thicker");
                double asSteel = draft.thickness * Math.cbrt(draft.flange.modulus() / Draft.STEEL.modulus());
                assertThat(asSteel).as("flange %d", i).isLessThan(draft.bearingDiameter / 2);
            }
        }
        assertThat(answered).isGreaterThan(75);
    }

    /** On a very large ring the hoop forces carry next to no moment, so plane statics must hold. */
    @Test
    void theToeTheBoltAndTheWallCarryTheMomentOfTheLoad() {
        Joint joint = Draft.joint(draft -> {
            draft.boltCircleRadius = 50_000;
            draft.boltCount = 9000;
        });
        Flange flange = (Flange) joint.members();
        ContactPath path = model.path(joint);
        double half = path.liftOffLoad(joint.nominalPreload(), 0) / 2;
        double shift = path.solution().shift(joint.nominalPreload());
        Curve.Piece piece = path.solution().unitCurve().piece(shift, half);
        double wall = Math.abs(piece.at(Border.WALL_MOMENT, shift, half));
        double toe = model.fayingSurface(joint, 0, 2 * half).nodes().stream()
                .mapToDouble(node -> node.pressure() * node.area() * node.x())
                .sum();

        assertThat(toe + piece.at(Border.BOLT_MOMENT, shift, half) + wall)
                .isCloseTo(half * flange.offset(), withinPercentage(0.2));
        assertThat(Math.abs(piece.at(Border.ROOT_MOMENT, shift, half)))
                .isCloseTo(half * flange.wallThickness() / 2 - wall, withinPercentage(1));
    }

    /** EJML holds the nodes that we found closed, and solves for every displacement. */
    @Test
    void aSolveOfTheWholeMatrixFindsTheSameContact() {
        Joint joint = Draft.joint(draft -> {
            draft.flange = Draft.ALUMINIUM;
            draft.washerThickness = 2;
        });
        ContactPath path = model.path(joint);
        double load = 1.2 * path.liftOffLoad(joint.nominalPreload(), 60);
        Seating seating = path.seating(joint.nominalPreload(), 60);
        List<FayingSurface.Node> nodes = model.fayingSurface(joint, 60, load).nodes();
        Mesh mesh = new Mesh(Sector.of(joint), Resolution.DEFAULT);
        Equations equations = new Equations(mesh);
        boolean[] closed = new boolean[equations.count()];
        for (int i = 0; i < nodes.size(); i++) {
            closed[Border.COUNT + i] = nodes.get(i).pressure() > 0;
        }
        double[] border = new double[Border.COUNT];
        border[Border.SHIFT.ordinal()] = seating.shift();
        border[Border.BOLT_MISFIT.ordinal()] = seating.boltMisfit();
        border[Border.WASHER_MISFIT.ordinal()] = seating.washerMisfit();
        border[Border.LOAD.ordinal()] = load / 2;

        SparseSystem system = new SparseSystem(mesh, equations);
        double[] displacements = system.displacements(border, closed);
        double[] forces = system.forces(displacements);

        for (int i = 0; i < nodes.size(); i++) {
            FayingSurface.Node node = nodes.get(i);
            assertThat(2 * displacements[Border.COUNT + i]).isCloseTo(node.gap(), within(1e-11));
            assertThat(forces[Border.COUNT + i]).isCloseTo(node.pressure() * node.area(), within(1e-3));
        }
        State state = path.state(joint.nominalPreload(), 60, load);
        assertThat(2 * forces[Border.SHIFT.ordinal()]).isCloseTo(state.boltForce(), withinPercentage(1e-5));
        assertThat(2 * forces[Border.BOLT_MOMENT.ordinal()]).isCloseTo(state.boltMoment(), withinPercentage(1e-4));
    }

    /** The curve gives the bolt's force, and a separate search at that one load gives the contact forces. */
    private void assertBalance(Joint joint, String name, double tolerance) {
        LoadPath path = model.loadPath(joint);
        double preload = joint.nominalPreload();
        assertThat(path.state(preload, 0, 0).boltForce()).as(name).isCloseTo(preload, within(tolerance * preload));
        double liftOff = path.liftOffLoad(preload, 0);
        assertThat(liftOff).as(name).isBetween(0.0, path.separationLoad(preload, 0));
        for (double[] state : new double[][] {{0, -0.2}, {0, 0}, {0, 0.4}, {0, 3}, {40, 0.5}}) {
            double load = state[1] * preload;
            double force = path.state(preload, state[0], load).boltForce();
            List<FayingSurface.Node> nodes =
                    model.fayingSurface(joint, state[0], load).nodes();
            assertThat(nodes)
                    .as(name)
                    .allMatch(node -> node.pressure() >= 0 && node.gap() >= 0 && node.pressure() * node.gap() == 0);
            double contact = 2
                    * nodes.stream()
                            .mapToDouble(node -> node.pressure() * node.area())
                            .sum();
            // A slack bolt is reported with no force, where the bonded one of the solution would push.
            assertThat(force)
                    .as(name)
                    .isCloseTo(Math.max(0, contact + load), within(tolerance * Math.max(preload, force)));
        }
    }

    private static double halfPitchArea(Joint joint) {
        Flange flange = (Flange) joint.members();
        double ring = Math.PI * Math.abs(Math.pow(flange.toeRadius(), 2) - Math.pow(flange.heelRadius(), 2));
        return (ring / flange.boltCount() - Math.PI * Math.pow(joint.bolt().hole(), 2) / 4) / 2;
    }
}
