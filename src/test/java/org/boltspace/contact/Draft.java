package org.boltspace.contact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Strength;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Friction;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Options;
import org.boltspace.joint.Preload;

/** A flange for a test to change as it likes, in mm and N. It starts as an ordinary steel one with M10 bolts. */
final class Draft {

    static final double MM = 1e-3;
    static final Material STEEL = material(205e9, 0.3, 12e-6);
    static final Material ALUMINIUM = material(71e9, 0.33, 23e-6);

    String size = "M10";
    double hole = 11;
    double bearingDiameter = 15;
    double headHeight = 6.4;
    double threadInGrip;
    double washerThickness;
    double washerDiameter = 20;
    int boltCount = 36;
    double boltCircleRadius = 200;

    /** Negative for an internal flange. */
    double offset = 20;

    double wallThickness = 8;
    double thickness = 15;
    double height = 18;
    double preload = 25_000;
    Material flange = STEEL;
    Material bolt = STEEL;
    Material washer = STEEL;

    static Joint joint(Consumer<Draft> changes) {
        Draft draft = new Draft();
        changes.accept(draft);
        return draft.joint();
    }

    static Material material(double modulus, double poisson, double expansion) {
        return new Material("test", modulus, poisson, expansion, 7850, 350e6, 500e6, "test");
    }

    Joint joint() {
        return new Joint(
                new Bolt(
                        ScrewThread.parse(size),
                        new Strength(830e6, 940e6, 1040e6, 160e6, true),
                        bolt,
                        hole * MM,
                        bearingDiameter * MM,
                        headHeight * MM,
                        threadInGrip * MM,
                        bearingDiameter * MM,
                        washerThickness > 0
                                ? Optional.of(new Bolt.Washer(washerThickness * MM, washerDiameter * MM, washer))
                                : Optional.empty(),
                        Optional.empty(),
                        OptionalDouble.empty()),
                new Preload(Preload.Given.FORCE, preload, new Friction.NutFactor(0.2), 0, 0, 0),
                new Flange(
                        flange,
                        offset > 0 ? Flange.Side.EXTERNAL : Flange.Side.INTERNAL,
                        boltCircleRadius * MM,
                        Math.abs(offset) * MM,
                        wallThickness * MM,
                        thickness * MM,
                        height * MM,
                        boltCount),
                options(OptionalDouble.empty(), OptionalDouble.empty()),
                List.of());
    }

    static Options options(OptionalDouble memberStiffness, OptionalDouble loadFactor) {
        return new Options(
                0.2,
                Options.StiffnessMethod.SHIGLEY,
                memberStiffness,
                loadFactor,
                Options.FatigueCriterion.GOODMAN,
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }
}
