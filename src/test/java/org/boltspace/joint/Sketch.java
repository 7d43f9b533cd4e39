package org.boltspace.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.boltspace.catalog.Grade;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Strength;

/** A joint for a test to alter, in SI units. It begins as one bolt through two steel plates, with an exact preload. */
public final class Sketch {
    public static final double MM = 0.001;
    public static final double INCH = 0.0254;
    public static final double LBF = 4.4482216152605;
    public static final double KSI = 1000 * LBF / (INCH * INCH);
    public static final Material STEEL = Material.named("steel");

    public final ScrewThread thread;
    public Strength strength;
    public Material boltMaterial = STEEL;
    public double hole;
    public double bearingDiameter;
    public double threadInGrip;
    public Optional<Bolt.Washer> washer = Optional.empty();
    public Optional<Bolt.TappedHole> tappedHole = Optional.empty();
    public OptionalDouble boltStiffness = OptionalDouble.empty();
    public Preload.Given given = Preload.Given.FORCE;
    public double preload;
    public Friction tighteningFriction = new Friction.NutFactor(0.2);
    public double scatter;
    public double relaxation;
    public double longGripRelaxation;
    public Members members;
    public Options.StiffnessMethod method = Options.StiffnessMethod.SHIGLEY;
    public OptionalDouble memberStiffness = OptionalDouble.empty();
    public OptionalDouble loadFactor = OptionalDouble.empty();
    public Options.FatigueCriterion fatigue = Options.FatigueCriterion.GOODMAN;
    public OptionalDouble notchFactor = OptionalDouble.empty();
    public final List<LoadCase> loads = new ArrayList<>();

    public Sketch(String size, String grade) {
        thread = ScrewThread.parse(size);
        strength = Grade.parse(grade).strength(thread.diameter());
        hole = thread.hardware().hole();
        bearingDiameter = thread.hardware().bearingDiameter();
        preload = 0.75 * strength.proof() * thread.stressArea();
        plates(points(0, 0));
    }

    /** Run 5 of ISR's trade study. The paper gives no wall thickness or bolt count: these are 3/8 in and 38. */
    public static Sketch isrRun5() {
        Sketch sketch = new Sketch("5/16-24", "SAE 5").preload(5220 * LBF);
        sketch.members = new Flange(
                STEEL, Flange.Side.EXTERNAL, 6.625 * INCH, 0.8125 * INCH, 0.375 * INCH, 0.625 * INCH, 0.625 * INCH, 38);
        return sketch;
    }

    /** From x, y, x, y and so on, in millimetres. */
    public static Layout points(double... millimetres) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < millimetres.length; i += 2) {
            points.add(new Point(millimetres[i] * MM, millimetres[i + 1] * MM));
        }
        return Layout.of(points);
    }

    /** Two wide steel plates, each 1.5 D thick. */
    public Sketch plates(Layout layout) {
        Layer plate = new Layer(1.5 * thread.diameter(), STEEL, false);
        members = new Pattern(layout, List.of(plate, plate), Double.POSITIVE_INFINITY, Optional.empty());
        return this;
    }

    /** An external steel flange, in millimetres. */
    public Sketch flange(double radius, double offset, double wall, double thickness, double height, int count) {
        members = new Flange(
                STEEL, Flange.Side.EXTERNAL, radius * MM, offset * MM, wall * MM, thickness * MM, height * MM, count);
        return this;
    }

    /** Of 8 mm, with a yield strength of 600 MPa. */
    public Sketch dowels(Point... points) {
        members = new Pattern(
                members.layout(),
                members.layers(),
                members.nearestEdge(),
                Optional.of(new Pattern.Dowels(List.of(points), 8 * MM, 600e6)));
        return this;
    }

    public Sketch preload(double force) {
        given = Preload.Given.FORCE;
        preload = force;
        return this;
    }

    public Sketch loadFactor(double value) {
        loadFactor = OptionalDouble.of(value);
        return this;
    }

    /** Adds a load case that goes on and off. */
    public Sketch load(double axial, double shearX, double shearY, double momentX, double momentY, double torsion) {
        loads.add(new LoadCase(name(), axial, shearX, shearY, momentX, momentY, torsion, 0, 0, 0, Optional.empty()));
        return this;
    }

    /** Adds a load case of this tension on every bolt. */
    public Sketch pull(double perBolt, double ratio, double temperatureChange) {
        double axial = perBolt * members.layout().count();
        loads.add(new LoadCase(name(), axial, 0, 0, 0, 0, 0, 0, temperatureChange, ratio, Optional.empty()));
        return this;
    }

    public Sketch pull(double perBolt) {
        return pull(perBolt, 0, 0);
    }

    private String name() {
        return "case " + (loads.size() + 1);
    }

    public Joint joint() {
        return new Joint(
                new Bolt(
                        thread,
                        strength,
                        boltMaterial,
                        hole,
                        bearingDiameter,
                        thread.hardware().headHeight(),
                        threadInGrip,
                        thread.hardware().wrenchDiameter(),
                        washer,
                        tappedHole,
                        boltStiffness),
                new Preload(given, preload, tighteningFriction, scatter, relaxation, longGripRelaxation),
                members,
                new Options(0.2, method, memberStiffness, loadFactor, fatigue, notchFactor, OptionalDouble.empty()),
                loads);
    }
}
