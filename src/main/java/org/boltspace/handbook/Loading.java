package org.boltspace.handbook;

import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.LoadPath.State;
import org.boltspace.joint.Response;
import org.boltspace.joint.Resultant;
import org.jspecify.annotations.Nullable;

/** The joint under one load case: its forces at nominal preload, and its margins at the worst. */
final class Loading {
    private final Assessment assessment;
    private final Joint joint;
    private final Grip grip;
    private final LoadPath path;
    private final PreloadRange preload;
    private final LoadCase load;
    private final Resultant resultant;
    private final BoltGroup bolts;
    private final double thermalChange;
    private @Nullable Cycle nominal;
    private @Nullable BoltFatigue fatigue;

    Loading(Assessment assessment, LoadCase load) {
        this.assessment = assessment;
        this.load = load;
        joint = assessment.joint();
        grip = assessment.grip();
        path = assessment.path();
        preload = assessment.preload();
        resultant = joint.resultant(load);
        bolts = BoltGroup.of(joint.members(), resultant);
        thermalChange = path.thermalPreloadChange(load.temperatureChange());
    }

    LoadCase load() {
        return load;
    }

    BoltGroup bolts() {
        return bolts;
    }

    double thermalChange() {
        return thermalChange;
    }

    /** A response under load. */
    double value(Response response) {
        return switch (response) {
            case BOLT_LOAD -> bolts.mostTension().axial();
            case BOLT_SHEAR -> bolts.mostShear().shear();
            case BOLT_FORCE -> nominal().peak().boltForce();
            case BOLT_FORCE_RISE ->
                nominal().peak().boltForce() - nominal().rest().boltForce();
            case BOLT_MOMENT_RISE ->
                nominal().peak().boltMoment() - nominal().rest().boltMoment();
            case CLAMP_FORCE -> nominal().peak().clampForce();
            case HEEL_GAP -> nominal().peak().heelGap();
            case STRESS_RANGE -> stressRange();
            case FATIGUE_USAGE -> fatigue().usage();
            case FLANGE_STRESS ->
                FlangeBending.of(grip)
                        .stress(
                                inService(preload.nominal()),
                                bolts.leastTension().axial());
            case DOWEL_LOAD ->
                DowelShear.load(joint.dowels().orElseThrow(), joint.members().layout(), resultant);
            default -> throw new IllegalArgumentException(response.key() + " is not a response under load");
        };
    }

    /** Both sides of a safety. */
    Margin margin(Response safety) {
        BoltShare worst = bolts.mostTension();
        double temperature = load.temperatureChange();
        return switch (safety) {
            case SEPARATION_SAFETY ->
                new Margin(path.separationLoad(preload.least(), temperature), worst.axial(), worst);
            case LIFT_OFF_SAFETY -> new Margin(path.liftOffLoad(preload.least(), temperature), worst.axial(), worst);
            case SLIP_SAFETY -> slip();
            case PROOF_SAFETY -> new Margin(joint.bolt().proofLoad(), greatestBoltForce(), worst);
            case FATIGUE_SAFETY -> fatigue().margin();
            case FLANGE_SAFETY -> flangeMargin();
            case THREAD_SAFETY -> new Margin(Stripping.of(joint.bolt()).load(), greatestBoltForce(), worst);
            case DOWEL_SAFETY ->
                new Margin(DowelShear.capacity(joint.dowels().orElseThrow()), value(Response.DOWEL_LOAD), worst);
            case ULTIMATE_SAFETY -> new Margin(assessment.collapse().load(), worst.axial(), worst);
            default -> throw new IllegalArgumentException(safety.key() + " is not a single safety");
        };
    }

    /** The bolt with most tension, under load. */
    State peak(double assemblyPreload) {
        return path.state(
                assemblyPreload, load.temperatureChange(), bolts.mostTension().axial());
    }

    /** Welch's equation 7, with the joint's own load factor, prying and separation. No relief is counted on. */
    private double greatestBoltForce() {
        double tension = Math.max(0, bolts.mostTension().axial());
        return path.state(preload.greatest(), load.temperatureChange(), tension).boltForce();
    }

    private Margin slip() {
        BoltShare bolt = bolts.weakest(share -> Margin.safety(friction(share), share.shear()));
        return new Margin(friction(bolt), bolt.shear(), bolt);
    }

    /** mu (P - F) (Welch, equation 13). Of a compression, only the members' share adds to the clamping. */
    private double friction(BoltShare bolt) {
        double relief = bolt.axial() > 0 ? bolt.axial() : (1 - path.loadFactor()) * bolt.axial();
        return joint.options().friction() * Math.max(0, inService(preload.least()) - relief);
    }

    /** Tension relieves the plate, but the joint may be at this temperature before the load comes. */
    private Margin flangeMargin() {
        FlangeBending bending = FlangeBending.of(grip);
        BoltShare bolt = bolts.leastTension();
        double stress = bending.stress(inService(preload.greatest()), Math.min(0, bolt.axial()));
        return new Margin(bending.plate().material().yieldStrength(), stress, bolt);
    }

    /** The preload at this load case's temperature. */
    double inService(double assemblyPreload) {
        return Math.max(0, assemblyPreload + thermalChange);
    }

    /** The bolt with most tension, at nominal preload. */
    private Cycle nominal() {
        if (nominal == null) {
            nominal =
                    Cycle.of(path, preload.nominal(), load, bolts.mostTension().axial());
        }
        return nominal;
    }

    private double stressRange() {
        double range = nominal().stressRange(joint);
        double least = bolts.leastTension().axial();
        return least >= 0
                ? range
                : Math.max(range, Cycle.of(path, preload.nominal(), load, least).stressRange(joint));
    }

    BoltFatigue fatigue() {
        if (fatigue == null) {
            fatigue = BoltFatigue.of(joint, path, preload, load, bolts);
        }
        return fatigue;
    }
}
