package org.boltspace.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boltspace.catalog.Material;
import org.boltspace.contact.Mesh.Stack;
import org.boltspace.contact.Plan.Plane;
import org.boltspace.contact.Plan.Point;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;

/** The part of a CalculiX deck before its steps: mesh, materials, supports and contact. Numbers start at 1. */
final class CalculixModel {

    /** Millimetres in a metre. */
    static final double MM = 1e3;

    /** Pascals in a megapascal. */
    private static final double MPA = 1e6;

    /** The contact springs are this many times as stiff as the flange is through its thickness. */
    private static final double PENALTY = 1000;

    /** The springs that measure the bolt's force and moment are about this many times as stiff as the bolt. */
    private static final double GAUGE = 1e4;

    private final Joint joint;
    private final Mesh mesh;
    private final Sector sector;
    private final Cards cards;
    private final List<Integer> underside = new ArrayList<>();
    private final List<Integer> wallTop = new ArrayList<>();
    private int lastNode;
    private int lastElement;

    CalculixModel(Joint joint, Mesh mesh, Cards cards) {
        this.joint = joint;
        this.mesh = mesh;
        this.cards = cards;
        sector = mesh.sector();
    }

    /** The area that carries the load, in mm². */
    double wallArea() {
        return mesh.plan().area(Plan.Zone.WALL) * MM * MM;
    }

    void write() {
        cards.keyword("NODE, NSET=NALL");
        for (int node = 0; node < mesh.nodes().size(); node++) {
            node(mesh.point(node).x(), mesh.point(node).y(), mesh.z(node));
        }
        nodeSet(
                "HEEL",
                node -> mesh.isFaying(node)
                        && mesh.nodes().get(node).point() == mesh.plan().heel());
        for (Part part : Part.values()) {
            part(part);
        }
        cards.keyword("ELSET, ELSET=WALLTOP").members(wallTop);
        symmetry();
        cut();
        floor();
        cards.keyword("INITIAL CONDITIONS, TYPE=TEMPERATURE").data("NALL", 0.0);
    }

    private void part(Part part) {
        List<Stack> stacks =
                mesh.stacks().stream().filter(stack -> stack.part() == part).toList();
        if (stacks.isEmpty()) {
            return;
        }
        cards.keyword("ELEMENT, TYPE=C3D8I, ELSET=" + part);
        for (Stack stack : stacks) {
            if (part == Part.FLANGE) {
                underside.add(lastElement + 1);
            }
            for (int layer = 0; layer < stack.bricks(); layer++) {
                brick(IntStream.concat(IntStream.of(stack.faces()[layer]), IntStream.of(stack.faces()[layer + 1])));
            }
            if (part == Part.WALL) {
                wallTop.add(lastElement);
            }
        }
        if (part == Part.SHANK_CORE && sector.bolt().threadLength() > 0) {
            cards.comment("The moduli of the shank's core and rim give it the axial and bending stiffness of a");
            cards.comment("bolt with thread in the grip. Take its stresses from its force and moment.");
        }
        Elastic elastic = part.material(sector);
        cards.keyword("MATERIAL, NAME=" + part);
        cards.keyword("ELASTIC").data(elastic.modulus() / MPA, elastic.poisson());
        cards.keyword("EXPANSION").data(material(part).expansion());
        cards.keyword("SOLID SECTION, ELSET=" + part + ", MATERIAL=" + part);
    }

    private Material material(Part part) {
        return switch (part) {
            case FLANGE, WALL -> ((Flange) joint.members()).material();
            case WASHER -> joint.bolt().washer().orElseThrow().material();
            case HEAD, SHANK_CORE, SHANK_RIM -> joint.bolt().material();
        };
    }

    private void symmetry() {
        cards.comment("Symmetry on the plane through the bolt, and on the plane between bolts.");
        nodeSet("THROUGHBOLT", node -> mesh.point(node).plane() == Plane.THROUGH_BOLT);
        nodeSet("BETWEENBOLTS", node -> mesh.point(node).plane() == Plane.BETWEEN_BOLTS);
        cards.keyword("TRANSFORM, NSET=BETWEENBOLTS, TYPE=C").data(0, 0, 0, 0, 0, 1);
        cards.keyword("BOUNDARY").data("THROUGHBOLT", 2, 2);
        cards.data("BETWEENBOLTS", 2, 2);
    }

    private void cut() {
        cards.comment("The shank's cut stays plane. One node draws it down, and one keeps it from tilting.");
        cards.comment("Each is held through a stiff spring, whose force is that of the whole bolt.");
        double diameter = sector.bolt().diameter() * MM;
        double stiff = GAUGE * sector.bolt().material().modulus() / MPA * diameter;
        int force = gauge("BOLTFORCE", stiff);
        int moment = gauge("BOLTMOMENT", stiff * diameter * diameter);
        cards.keyword("EQUATION");
        for (int node : nodes(mesh::isCut)) {
            double towardToe = sector.outward() * (mesh.point(node - 1).x() - sector.boltCircleRadius()) * MM;
            if (towardToe == 0) {
                cards.data(2);
                cards.data(node, 3, 1, force, 3, 2);
            } else {
                cards.data(3);
                cards.data(node, 3, 1, force, 3, 2, moment, 3, -2 * towardToe);
            }
        }
        cards.keyword("BOUNDARY").data("BOLTMOMENT", 3, 3);
    }

    /** A spring along z from a node of the named set to a new node, which is returned. */
    private int gauge(String name, double stiffness) {
        cards.keyword("NODE, NSET=" + name);
        int held = node(sector.boltCircleRadius(), 0, 0);
        cards.keyword("NODE");
        int free = node(sector.boltCircleRadius(), 0, 0);
        cards.keyword("ELEMENT, TYPE=SPRING2, ELSET=" + name).data(++lastElement, held, free);
        cards.keyword("SPRING, ELSET=" + name).data(3, 3);
        cards.data(stiffness);
        cards.keyword("BOUNDARY").data(held, 1, 2);
        cards.data(free, 1, 2);
        return free;
    }

    /** One held brick, wider than the flange on every side. */
    private void floor() {
        double margin = sector.bolt().diameter();
        List<Point> points = mesh.plan().points();
        double left = points.stream().mapToDouble(Point::x).min().orElseThrow() - margin;
        double right = points.stream().mapToDouble(Point::x).max().orElseThrow() + margin;
        double back = points.stream().mapToDouble(Point::y).max().orElseThrow() + margin;
        cards.comment("The other flange is this one's mirror image, so the faying plane is a rigid, smooth floor.");
        cards.keyword("NODE, NSET=FLOOR");
        int first = lastNode;
        for (double z : new double[] {-margin, 0}) {
            node(left, -margin, z);
            node(right, -margin, z);
            node(right, back, z);
            node(left, back, z);
        }
        cards.keyword("ELEMENT, TYPE=C3D8, ELSET=FLOOR");
        brick(IntStream.range(first, lastNode));
        cards.keyword("MATERIAL, NAME=FLOOR");
        cards.keyword("ELASTIC").data(sector.flange().modulus() / MPA, 0.0);
        cards.keyword("SOLID SECTION, ELSET=FLOOR, MATERIAL=FLOOR");
        cards.keyword("BOUNDARY").data("FLOOR", 1, 3);
        cards.keyword("ELSET, ELSET=UNDERSIDE").members(underside);
        cards.keyword("SURFACE, NAME=FAYING").data("UNDERSIDE", "S1");
        cards.keyword("SURFACE, NAME=FLOORTOP").data("FLOOR", "S2");
        cards.keyword("SURFACE INTERACTION, NAME=SMOOTH");
        cards.keyword("SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR")
                .data(PENALTY * sector.flange().modulus() / MPA / (sector.thickness() * MM));
        cards.keyword("CONTACT PAIR, INTERACTION=SMOOTH, TYPE=SURFACE TO SURFACE")
                .data("FAYING", "FLOORTOP");
    }

    private int node(double x, double y, double z) {
        cards.data(++lastNode, x * MM, y * MM, z * MM);
        return lastNode;
    }

    private void brick(IntStream nodes) {
        cards.data(IntStream.concat(IntStream.of(++lastElement), nodes.map(node -> node + 1))
                .boxed()
                .toArray());
    }

    private void nodeSet(String name, IntPredicate member) {
        cards.keyword("NSET, NSET=" + name).members(nodes(member));
    }

    private List<Integer> nodes(IntPredicate member) {
        return IntStream.range(0, mesh.nodes().size())
                .filter(member)
                .mapToObj(node -> node + 1)
                .toList();
    }
}
