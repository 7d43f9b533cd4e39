package org.boltspace.contact;

import java.util.function.Function;
import org.boltspace.contact.Curve.Piece;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Caution;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.Model;

/** Reads a whole bolt's answers from the solution of half a pitch of one flange. */
final class ContactPath implements LoadPath {

    /** A curve, and the multiple of its seating that is wanted. */
    private record Scaled(Curve curve, double scale) {}

    private final Joint joint;
    private final Bolt bolt;
    private final Flange flange;
    private final Solution solution;
    private final Function<Seating, Curve> heated;

    /** {@code heated} gives the curve of a seating that has a misfit. */
    ContactPath(Joint joint, Solution solution, Function<Seating, Curve> heated) {
        this.joint = joint;
        this.solution = solution;
        this.heated = heated;
        bolt = joint.bolt();
        flange = (Flange) joint.members();
    }

    @Override
    public Model model() {
        return Model.CONTACT;
    }

    /** With its head, nut and washers. */
    @Override
    public double boltStiffness() {
        return 1 / (2 * solution.shift(1) * (1 - solution.flangeShare()));
    }

    @Override
    public double memberStiffness() {
        return 1 / (2 * solution.shift(1) * solution.flangeShare());
    }

    @Override
    public double loadFactor() {
        return solution.flangeShare();
    }

    @Override
    public double pryingFactor() {
        return solution.unitCurve().last().at(Border.SHIFT, 0, 1);
    }

    /** At the nominal preload, so never a loss of more than that. */
    @Override
    public double thermalPreloadChange(double temperatureChange) {
        double preload = joint.nominalPreload();
        return state(preload, temperatureChange, 0).boltForce()
                - state(preload, 0, 0).boltForce();
    }

    @Override
    public double separationLoad(double preload, double temperatureChange) {
        Scaled scaled = curve(preload, temperatureChange);
        return 2 * scaled.scale() * scaled.curve().separation();
    }

    @Override
    public double liftOffLoad(double preload, double temperatureChange) {
        Scaled scaled = curve(preload, temperatureChange);
        return 2 * scaled.scale() * scaled.curve().liftOff();
    }

    @Override
    public State state(double preload, double temperatureChange, double load) {
        Scaled scaled = curve(preload, temperatureChange);
        double scale = scaled.scale();
        double half = load / 2;
        Piece piece = scaled.curve().piece(scale, half);
        double force = 2 * piece.at(Border.SHIFT, scale, half);
        double moment = 2 * piece.at(Border.BOLT_MOMENT, scale, half);
        double heelGap = 2 * piece.heelGap(scale, half);
        long cautions = Caution.FLANGE_YIELDS.when(
                flangeStress(piece, scale, half) > flange.material().yieldStrength());
        if (force < 0) {
            // The bonded head would push. A real bolt hangs slack.
            return new State(0, 0, Math.max(0, -load), heelGap, cautions | Caution.HEAD_LIFTS.bit());
        }
        cautions |= Caution.BOLT_YIELDS.when(
                boltStress(force, moment) > bolt.strength().yieldStrength());
        cautions |= Caution.HEAD_LIFTS.when(Math.abs(moment) > force * kern());
        return new State(force, moment, Math.max(0, force - load), heelGap, cautions);
    }

    @Override
    public long cautions() {
        return Caution.COARSE_MESH.when(!solution.resolves());
    }

    Solution solution() {
        return solution;
    }

    Seating seating(double preload, double temperatureChange) {
        double expansion = flange.material().expansion();
        double ofWasher =
                bolt.washer().isPresent() ? bolt.washer().get().material().expansion() : expansion;
        return new Seating(
                solution.shift(preload),
                (bolt.material().expansion() - expansion) * temperatureChange,
                (ofWasher - expansion) * temperatureChange);
    }

    private Scaled curve(double preload, double temperatureChange) {
        Seating seating = seating(preload, temperatureChange);
        return seating.hasMisfit()
                ? new Scaled(heated.apply(seating), 1)
                : new Scaled(solution.unitCurve(), seating.shift());
    }

    /** Tension and bending on the stress diameter. */
    private double boltStress(double force, double moment) {
        return (force + 8 * Math.abs(moment) / bolt.thread().stressDiameter())
                / bolt.thread().stressArea();
    }

    /** How far off the axis the bolt's force may act before one edge of the bearing ring has no pressure. */
    private double kern() {
        double outside = bolt.bearingDiameter();
        return (outside * outside + bolt.hole() * bolt.hole()) / (8 * outside);
    }

    /** The greatest nominal stress at the foot of the wall, in the flange beside the wall, or between the holes. */
    private double flangeStress(Piece piece, double scale, double load) {
        double angle = Math.PI / flange.boltCount();
        double wall = flange.wallThickness();
        double wallWidth = angle * flange.wallRadius();
        double rootWidth = angle * (flange.wallRadius() + flange.side().sign() * wall / 2);
        double netWidth = (flange.spacing() - bolt.hole()) / 2;
        double inWall = bending(piece.at(Border.WALL_MOMENT, scale, load), wallWidth, wall)
                + Math.abs(load) / (wallWidth * wall);
        double atRoot = bending(piece.at(Border.ROOT_MOMENT, scale, load), rootWidth, flange.thickness());
        double atHoles = bending(piece.at(Border.HOLE_MOMENT, scale, load), netWidth, flange.thickness());
        return Math.max(inWall, Math.max(atRoot, atHoles));
    }

    private static double bending(double moment, double width, double depth) {
        return 6 * Math.abs(moment) / (width * depth * depth);
    }
}
