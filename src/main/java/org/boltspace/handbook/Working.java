package org.boltspace.handbook;

import static org.boltspace.handbook.Step.force;
import static org.boltspace.handbook.Step.length;
import static org.boltspace.handbook.Step.stress;
import static org.boltspace.quantity.Dimension.AREA;
import static org.boltspace.quantity.Dimension.EXPANSION;
import static org.boltspace.quantity.Dimension.LENGTH;
import static org.boltspace.quantity.Dimension.MASS;
import static org.boltspace.quantity.Dimension.STIFFNESS;
import static org.boltspace.quantity.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.catalog.Material;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layer;
import org.boltspace.joint.Model;
import org.boltspace.joint.Response;

/** The intermediate quantities that someone needs to follow a response by hand. */
final class Working {
    private final Assessment assessment;
    private final Joint joint;
    private final Bolt bolt;
    private final Grip grip;

    Working(Assessment assessment) {
        this.assessment = assessment;
        joint = assessment.joint();
        bolt = joint.bolt();
        grip = assessment.grip();
    }

    List<Step> of(Response response) {
        return switch (response) {
            case BOLT_COUNT ->
                joint.members() instanceof Flange flange
                        ? List.of(length("spacing", flange.spacing()), length("wall radius", flange.wallRadius()))
                        : List.of();
            case MASS ->
                List.of(
                        new Step("bolts", Mass.ofBolts(joint, grip), MASS),
                        new Step("members", Mass.ofMembers(joint), MASS));
            case WRENCH_CLEARANCE ->
                List.of(
                        length("socket", bolt.wrenchDiameter()),
                        length(
                                "across flats by " + bolt.thread().hardware().standard(),
                                bolt.thread().hardware().acrossFlats()));
            case STRESS_AREA ->
                List.of(
                        length("D", bolt.diameter()),
                        length("p", bolt.thread().pitch()),
                        length("ds", bolt.thread().stressDiameter()));
            case PRELOAD -> List.of(stress("Sp", bolt.strength().proof()), force("proof load", bolt.proofLoad()));
            case TIGHTENING_STRESS -> List.of(stress("Sy", bolt.strength().yieldStrength()));
            case BEARING_PRESSURE ->
                List.of(
                        new Step("area", Seat.bearingArea(bolt), AREA),
                        stress("limit", Seat.crushingLoad(grip) / Seat.bearingArea(bolt)));
            case BOLT_STIFFNESS, MEMBER_STIFFNESS, LOAD_FACTOR, PRYING_FACTOR, THERMAL_PRELOAD_CHANGE ->
                assessment.path().model() == Model.HANDBOOK ? springs(response) : List.of();
            case SEPARATION_LOAD -> temperature();
            case LIFT_OFF_HEEL_TOE -> List.of(length("R", liftOff().toeReach()));
            case LIFT_OFF_BOLT_MOMENT -> List.of(length("m", liftOff().momentArm()));
            case ULTIMATE_LOAD -> collapse();
            case ENGAGEMENT_REQUIRED -> threads();
            case MIN_SAFETY -> List.of();
            default ->
                switch (response.group()) {
                    case UNDER_LOAD -> new LoadWorking(assessment).underLoad(response);
                    case SAFETY -> new LoadWorking(assessment).safety(response);
                    default -> List.of();
                };
        };
    }

    private List<Step> springs(Response response) {
        if (response == Response.BOLT_STIFFNESS && bolt.stiffness().isEmpty()) {
            return List.of(
                    length("shank", grip.length() - grip.threadedLength()),
                    length("thread", grip.threadedLength()),
                    new Step("Ad", bolt.thread().shankArea(), AREA),
                    stress("E", bolt.material().modulus()));
        }
        if (response == Response.MEMBER_STIFFNESS
                && joint.options().memberStiffness().isEmpty()) {
            Cone cone = Cone.of(grip, joint.members());
            List<Step> steps = new ArrayList<>(List.of(
                    length("grip", grip.thickness()),
                    length("bearing face", bolt.bearingDiameter()),
                    length(cone.isCutShort() ? "cone cut short at" : "cone spreads to", cone.diameter())));
            materials().forEach(material -> steps.add(stress("E of " + material.name(), material.modulus())));
            return steps;
        }
        if (response == Response.LOAD_FACTOR && grip.washerCompliance() > 0) {
            return List.of(new Step("washers in series kw", 1 / grip.washerCompliance(), STIFFNESS));
        }
        if (response == Response.PRYING_FACTOR && joint.members() instanceof Flange flange) {
            return List.of(length("offset", flange.offset()), length("toe lever a", Collapse.toeLever(flange)));
        }
        if (response == Response.THERMAL_PRELOAD_CHANGE && assessment.value(response) != 0) {
            return expansion();
        }
        return List.of();
    }

    private List<Step> expansion() {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(
                "dT",
                assessment.worstLoading(Response.THERMAL_PRELOAD_CHANGE).load().temperatureChange(),
                TEMPERATURE));
        steps.add(new Step("alpha of the bolt", bolt.material().expansion(), EXPANSION));
        materials().forEach(material -> steps.add(new Step("of " + material.name(), material.expansion(), EXPANSION)));
        steps.add(new Step("sum", grip.thermalMismatch(), LENGTH.over(TEMPERATURE)));
        return steps;
    }

    private List<Material> materials() {
        return grip.layers().stream().map(Layer::material).distinct().toList();
    }

    private List<Step> temperature() {
        double change = assessment.slackestTemperature();
        return assessment.value(Response.THERMAL_PRELOAD_CHANGE) == 0
                ? List.of()
                : List.of(
                        new Step("dT", change, TEMPERATURE),
                        force("dP", assessment.path().thermalPreloadChange(change)));
    }

    private LiftOff liftOff() {
        return new LiftOff((Flange) joint.members(), bolt.diameter());
    }

    private List<Step> collapse() {
        Collapse collapse = assessment.collapse();
        return List.of(
                length("width c", Collapse.width((Flange) joint.members())),
                stress("fy", ((Flange) joint.members()).material().yieldStrength()),
                force("mode A", collapse.boltCapacity()),
                force("mode B", collapse.modeB()),
                force("mode C", collapse.modeC()));
    }

    private List<Step> threads() {
        Stripping threads = Stripping.of(bolt);
        String fit = bolt.thread().limits().fit();
        return List.of(
                length(fit + " shear area per length: hole", threads.holeArea()),
                length("bolt", threads.boltArea()),
                stress("shear strength: hole", threads.holeShearStrength()),
                stress("bolt", threads.boltShearStrength()),
                length("active engagement", threads.activeLength()));
    }
}
