package org.boltspace.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.contact.Plan.Cell;
import org.boltspace.contact.Plan.Point;

/** The plan, extruded into bricks. The faying plane is z = 0. Parts are bonded where they share a level. */
final class Mesh {

    /** A node: a point of the plan, at a height. {@code part} is the first part that used it. */
    record Node(int point, double z, Part part) {}

    /** The bricks of one part on one cell: {@code faces[i]} are the four nodes of level i, from the bottom up. */
    record Stack(Cell cell, Part part, int[][] faces) {

        int bricks() {
            return faces.length - 1;
        }

        /** One of a brick's eight corners: the bottom face's, then the top's. */
        int node(int layer, int corner) {
            return faces[layer + corner / Quad.CORNERS][corner % Quad.CORNERS];
        }
    }

    /** A height, and the node that each point of the plan has there, or -1. */
    private record Level(double z, int[] nodes) {}

    /** The flange's top and bottom layers are the thinner of these parts of the bolt's diameter and its own thickness. */
    private static final double SKIN_BY_DIAMETER = 0.17;

    private static final double SKIN_BY_THICKNESS = 0.14;
    private static final double LAYER_GROWTH = 1.6;

    /** The wall's first layer, in wall thicknesses. Stress peaks in the sharp corner at its foot. */
    private static final double WALL_FOOT = 0.08;

    private static final double WALL_GROWTH = 1.4;

    /** In bolt diameters. A plain washer is one layer, and a sleeve is several. */
    private static final double WASHER_LAYER = 0.3;

    /** Head and shank each have a thin layer at the corner between them, and a thick one for the rest. */
    private static final int BOLT_LAYERS = 2;

    private static final double BOLT_GROWTH = 2.7;

    private final Sector sector;
    private final Plan plan;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Stack> stacks = new ArrayList<>();

    Mesh(Sector sector, Resolution resolution) {
        this.sector = sector;
        plan = PlanMesher.mesh(sector, resolution);
        Sector.Fastener bolt = sector.bolt();

        double skin = Math.min(SKIN_BY_DIAMETER * bolt.diameter(), SKIN_BY_THICKNESS * sector.thickness());
        Grading through = resolution.refine(Grading.between(skin, skin, LAYER_GROWTH));
        Level top = level(sector.thickness());
        Level[] flange = below(top, through.stations(sector.thickness()));

        double decay = Math.sqrt(sector.wallRadius() * sector.wallThickness());
        Grading upWall = resolution.refine(Grading.from(WALL_FOOT * sector.wallThickness(), WALL_GROWTH, decay));
        Level[] wall = above(top, upWall.stations(sector.wallHeight()));

        double washerThickness = sector.washer().thickness();
        double slice = WASHER_LAYER * bolt.diameter();
        Grading upWasher = resolution.refine(Grading.between(slice, slice, LAYER_GROWTH));
        Level[] washer = above(top, washerThickness > 0 ? upWasher.stations(washerThickness) : new double[1]);
        Level underHead = washer[washer.length - 1];
        Level[] head = above(underHead, resolution.divide(bolt.headHeight(), BOLT_LAYERS, BOLT_GROWTH));
        Level[] shank = below(underHead, resolution.divide(underHead.z(), BOLT_LAYERS, BOLT_GROWTH));

        for (Cell cell : plan.cells()) {
            if (cell.zone().isFlange()) {
                extrude(cell, Part.FLANGE, flange);
            }
        }
        for (Cell cell : plan.cells()) {
            switch (cell.zone()) {
                case CORE -> extrude(cell, Part.SHANK_CORE, shank);
                case RIM -> extrude(cell, Part.SHANK_RIM, shank);
                case BEARING, BRIM -> extrude(cell, Part.WASHER, washer);
                case WALL -> extrude(cell, Part.WALL, wall);
                case CLEARANCE, PLATE -> {}
            }
            if (cell.zone().compareTo(Plan.Zone.BEARING) <= 0) {
                extrude(cell, Part.HEAD, head);
            }
        }
    }

    Sector sector() {
        return sector;
    }

    Plan plan() {
        return plan;
    }

    List<Node> nodes() {
        return nodes;
    }

    List<Stack> stacks() {
        return stacks;
    }

    Point point(int node) {
        return plan.points().get(nodes.get(node).point());
    }

    double z(int node) {
        return nodes.get(node).z();
    }

    /** The nodes of the faying surface, ascending. */
    int[] faying() {
        return IntStream.range(0, nodes.size()).filter(this::isFaying).toArray();
    }

    /** Whether a node is on the flange's faying surface. */
    boolean isFaying(int node) {
        return z(node) == 0 && nodes.get(node).part() == Part.FLANGE;
    }

    /** Whether a node is on the cut through the shank. */
    boolean isCut(int node) {
        return z(node) == 0 && nodes.get(node).part().isBolt();
    }

    private Level level(double z) {
        int[] none = new int[plan.points().size()];
        Arrays.fill(none, -1);
        return new Level(z, none);
    }

    private Level[] above(Level base, double[] rises) {
        Level[] levels = new Level[rises.length];
        levels[0] = base;
        for (int i = 1; i < rises.length; i++) {
            levels[i] = level(base.z() + rises[i]);
        }
        return levels;
    }

    private Level[] below(Level top, double[] depths) {
        Level[] levels = new Level[depths.length];
        levels[depths.length - 1] = top;
        for (int i = 1; i < depths.length; i++) {
            levels[depths.length - 1 - i] = level(top.z() - depths[i]);
        }
        return levels;
    }

    private void extrude(Cell cell, Part part, Level[] levels) {
        if (levels.length < 2) {
            return;
        }
        int[][] faces = new int[levels.length][Quad.CORNERS];
        for (int i = 0; i < levels.length; i++) {
            int[] known = levels[i].nodes();
            for (int a = 0; a < Quad.CORNERS; a++) {
                int point = cell.corners()[a];
                if (known[point] < 0) {
                    known[point] = nodes.size();
                    nodes.add(new Node(point, levels[i].z(), part));
                }
                faces[i][a] = known[point];
            }
        }
        stacks.add(new Stack(cell, part, faces));
    }
}
