package org.boltspace.handbook;

import org.boltspace.catalog.Strength;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Caution;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layer;
import org.boltspace.joint.LoadPath.State;
import org.boltspace.joint.Model;
import org.boltspace.joint.Response;

/** Where a design stands outside what the sources cover, as the bits of {@link Caution}s. */
final class Validity {
    /** In kelvin. By then aluminium alloys have lost a good part of their strength. */
    private static final double ROOM_TEMPERATURE_RANGE = 150;

    /** In metres: 1 1/2 in, the largest bolt in Shigley's table of endurance strengths. */
    private static final double LARGEST_ENDURANCE_SIZE = 0.0381;

    /** Shigley's endurance strengths are above this share of the tensile strength; a lower one is the user's own. */
    private static final double TABULATED_ENDURANCE = 0.15;

    /** In pascals. Every steel is stiffer, and the grades are those of steel bolts. */
    private static final double LEAST_STEEL_MODULUS = 170e9;

    private Validity() {}

    static long of(Assessment assessment) {
        long bits = assessment.path().cautions() | ofPreload(assessment) | ofShape(assessment);
        double greatestForce = assessment.preload().greatest();
        boolean alwaysGains = !assessment.loadings().isEmpty();
        for (int i = 0; i < assessment.loadings().size(); i++) {
            Loading loading = assessment.loadings().get(i);
            State tight = loading.peak(assessment.preload().greatest());
            greatestForce = Math.max(greatestForce, tight.boltForce());
            bits |= tight.cautions() | ofLoading(assessment, loading);
            alwaysGains &= loading.thermalChange() > 0;
        }
        Bolt bolt = assessment.joint().bolt();
        return bits
                | Caution.BOLT_YIELDS.when(Limits.above(
                        greatestForce,
                        bolt.strength().yieldStrength() * bolt.thread().stressArea()))
                | Caution.THERMAL_GAIN.when(alwaysGains)
                | Caution.HEAD_CRUSHES.when(greatestForce > Seat.crushingLoad(assessment.grip()));
    }

    private static long ofPreload(Assessment assessment) {
        Bolt bolt = assessment.joint().bolt();
        PreloadRange preload = assessment.preload();
        return Caution.GRADE_SIZE.when(!bolt.strength().listed())
                | Caution.BOLT_MATERIAL.when(bolt.material().modulus() < LEAST_STEEL_MODULUS
                        && Limits.above(
                                bolt.strength().tensile(), bolt.material().tensileStrength()))
                | Caution.PRELOAD_ABOVE_PROOF.when(Limits.above(preload.nominal(), bolt.proofLoad()))
                | Caution.YIELDS_IN_TIGHTENING.when(Limits.above(
                        assessment.value(Response.TIGHTENING_STRESS),
                        bolt.strength().yieldStrength()))
                | Caution.LONG_GRIP.when(preload.longGripGoverns());
    }

    private static long ofShape(Assessment assessment) {
        Joint joint = assessment.joint();
        Bolt bolt = joint.bolt();
        long bits = Caution.NO_WRENCH_ROOM.when(
                assessment.has(Response.WRENCH_CLEARANCE) && assessment.value(Response.WRENCH_CLEARANCE) < 0);
        for (int i = 0; i < assessment.grip().layers().size(); i++) {
            Layer layer = assessment.grip().layers().get(i);
            bits |= Caution.THICK_PLATE.when(
                    Limits.above(layer.thickness(), layer.material().thickest()));
        }
        if (joint.members() instanceof Flange flange) {
            bits |= Caution.PETERSEN_RANGE.when(Limits.above(flange.height(), Collapse.toeLever(flange)));
            bits |= Caution.WIDE_SPACING.when(Limits.above(flange.spacing(), Collapse.longestHinge(flange)));
            bits |= Caution.DEEP_ENGAGEMENT.when(bolt.tappedHole().isPresent()
                    && Limits.above(bolt.tappedHole().get().engagement(), flange.thickness()));
        }
        if (bolt.tappedHole().isPresent()) {
            Stripping threads = Stripping.of(bolt);
            bits |= Caution.SHORT_ENGAGEMENT.when(threads.activeLength() < threads.requiredLength());
        }
        return bits;
    }

    private static long ofLoading(Assessment assessment, Loading loading) {
        PreloadRange preload = assessment.preload();
        long bits = loading.peak(preload.least()).cautions()
                | Caution.PRELOAD_LOST.when(preload.least() > 0 && loading.inService(preload.least()) == 0)
                | Caution.TEMPERATURE.when(
                        Limits.above(Math.abs(loading.load().temperatureChange()), ROOM_TEMPERATURE_RANGE));
        double most = loading.bolts().mostTension().axial();
        double least = loading.bolts().leastTension().axial();
        double ratio = loading.load().ratio();
        if (ratio == 1 || (most == 0 && least == 0)) {
            return bits;
        }
        Joint joint = assessment.joint();
        Strength strength = joint.bolt().strength();
        return bits
                | Caution.DESIGN_PRELOAD.when(
                        assessment.path().pryingFactor() * Math.max(most, ratio * least) > preload.design())
                | Caution.NO_BOLT_BENDING.when(
                        assessment.path().model() == Model.HANDBOOK && joint.members() instanceof Flange)
                | Caution.ENDURANCE_SIZE.when(Limits.above(joint.bolt().diameter(), LARGEST_ENDURANCE_SIZE)
                        && joint.options().notchFactor().isEmpty()
                        && strength.endurance() > TABULATED_ENDURANCE * strength.tensile());
    }
}
