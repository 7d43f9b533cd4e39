package org.boltspace.handbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltspace.joint.Caution;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.Response;
import org.jspecify.annotations.Nullable;

/** The responses of one design, each worked out when it is asked for. For one thread at a time. */
public final class Assessment {
    /** The safeties that {@link Response#MIN_SAFETY} is the least of. */
    static final List<Response> SAFETIES = Arrays.stream(Response.values())
            .filter(response -> response.group() == Response.Group.SAFETY && response != Response.MIN_SAFETY)
            .toList();

    private static final int RESPONSE_COUNT = Response.values().length;

    private final Joint joint;
    private final Grip grip;
    private final LoadPath path;
    private final PreloadRange preload;
    private final List<Loading> loadings;
    private final int needsMet;
    private final double[] values = new double[RESPONSE_COUNT];

    /** A bit for each of the values that has been worked out. */
    private long known;

    private @Nullable Collapse collapse;
    private @Nullable Loading asTightened;

    Assessment(Joint joint, Grip grip, LoadPath path) {
        this.joint = joint;
        this.grip = grip;
        this.path = path;
        needsMet = Response.Need.metBy(joint, path.model());
        preload = PreloadRange.of(joint, grip);
        loadings = new ArrayList<>(joint.loads().size());
        for (int i = 0; i < joint.loads().size(); i++) {
            LoadCase load = joint.loads().get(i);
            loadings.add(new Loading(this, load));
            if (load.ratio() < 0 || load.ratio() > 1) { // else the cycle's other end is the milder one
                loadings.add(new Loading(this, load.otherEnd()));
            }
        }
    }

    public Joint joint() {
        return joint;
    }

    /** Bolt and clamp force against load, for the force-sharing and force-displacement diagrams. */
    public LoadPath path() {
        return path;
    }

    /** Whether the joint and the model give this response; {@link Response#whyUnavailable} says why not. */
    public boolean has(Response response) {
        return response.isAvailable(needsMet);
    }

    /** A response that this design {@link #has}, in SI units. A safety that nothing loads is infinite. */
    public double value(Response response) {
        int index = response.ordinal();
        if ((known & (1L << index)) == 0) {
            values[index] = workOut(response);
            known |= 1L << index;
        }
        return values[index];
    }

    private double workOut(Response response) {
        return switch (response.group()) {
            case DESIGN -> design(response);
            case LOAD_SHARING -> loadSharing(response);
            case BOLT_CAPACITY, RING_CAPACITY -> capacity(response);
            case UNDER_LOAD -> underLoad(response);
            case SAFETY -> response == Response.MIN_SAFETY ? leastSafety() : safety(response);
        };
    }

    /** The bits of the {@link Caution}s that this design raises. */
    public long cautions() {
        return Validity.of(this);
    }

    /** The working behind the responses, for people to read. A sweep has no need of it. */
    public Explanation explain() {
        return new Explanation(this);
    }

    Grip grip() {
        return grip;
    }

    PreloadRange preload() {
        return preload;
    }

    /** The load cases, each followed by the other end of its cycle where that may be the worse. */
    List<Loading> loadings() {
        return loadings;
    }

    /** Of a flange. */
    Collapse collapse() {
        if (collapse == null) {
            collapse = Collapse.of((Flange) joint.members(), joint.bolt());
        }
        return collapse;
    }

    private double design(Response response) {
        return switch (response) {
            case BOLT_COUNT -> joint.members().layout().count();
            case MASS -> Mass.ofBolts(joint, grip) + Mass.ofMembers(joint);
            case WRENCH_CLEARANCE -> Seat.wrenchClearance(joint);
            case STRESS_AREA -> joint.bolt().thread().stressArea();
            case PRELOAD -> preload.nominal();
            case PRELOAD_MIN -> preload.least();
            case PRELOAD_MAX -> preload.greatest();
            case DESIGN_PRELOAD -> preload.design();
            case TORQUE -> preload.nominal() * joint.preload().friction().torqueArm(joint.bolt());
            case TIGHTENING_STRESS -> joint.preload().tighteningStress(joint.bolt(), preload.greatest());
            case BEARING_PRESSURE -> preload.greatest() / Seat.bearingArea(joint.bolt());
            default -> throw misplaced(response);
        };
    }

    private double loadSharing(Response response) {
        return switch (response) {
            case BOLT_STIFFNESS -> path.boltStiffness();
            case MEMBER_STIFFNESS -> path.memberStiffness();
            case LOAD_FACTOR -> path.loadFactor();
            case PRYING_FACTOR -> path.pryingFactor();
            case THERMAL_PRELOAD_CHANGE ->
                loadings.isEmpty() ? 0 : worstLoading(response).thermalChange();
            default -> throw misplaced(response);
        };
    }

    /** The temperature change of the load case that leaves least preload, at which the capacities are given. */
    double slackestTemperature() {
        if (loadings.isEmpty()) {
            return 0;
        }
        Loading slackest = loadings.get(0);
        for (int i = 1; i < loadings.size(); i++) {
            slackest = loadings.get(i).thermalChange() < slackest.thermalChange() ? loadings.get(i) : slackest;
        }
        return slackest.load().temperatureChange();
    }

    private double capacity(Response response) {
        double temperature = slackestTemperature();
        if (response == Response.SEPARATION_LOAD) {
            return path.separationLoad(preload.nominal(), temperature);
        }
        Flange flange = (Flange) joint.members();
        LiftOff estimate = new LiftOff(flange, joint.bolt().diameter());
        double inService = Math.max(0, preload.nominal() + path.thermalPreloadChange(temperature));
        return switch (response) {
            case LIFT_OFF_LOAD -> path.liftOffLoad(preload.nominal(), temperature);
            case LIFT_OFF_HEEL_TOE -> estimate.heelToe(inService);
            case LIFT_OFF_BOLT_MOMENT -> estimate.boltMoment(inService);
            case LIFT_OFF_MOMENT -> LiftOff.ringMoment(flange, value(Response.LIFT_OFF_LOAD));
            case ULTIMATE_LOAD -> collapse().load();
            default -> throw misplaced(response);
        };
    }

    private double underLoad(Response response) {
        if (response == Response.ENGAGEMENT_REQUIRED) {
            return Stripping.of(joint.bolt()).requiredLength();
        }
        return worstLoading(response).value(response);
    }

    /** The load case that gives a response under load, or the thermal change of preload. Of equals, the first. */
    Loading worstLoading(Response response) {
        Loading worst = loadings.get(0);
        double greatest = loadings.size() == 1 ? 0 : severity(worst, response);
        for (int i = 1; i < loadings.size(); i++) {
            double severity = severity(loadings.get(i), response);
            if (severity > greatest) {
                greatest = severity;
                worst = loadings.get(i);
            }
        }
        return worst;
    }

    private static double severity(Loading loading, Response response) {
        return switch (response) {
            case THERMAL_PRELOAD_CHANGE -> Math.abs(loading.thermalChange());
            case BOLT_MOMENT_RISE -> Math.abs(loading.value(response));
            case CLAMP_FORCE -> -loading.value(response);
            default -> loading.value(response);
        };
    }

    private double leastSafety() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SAFETIES.size(); i++) {
            if (has(SAFETIES.get(i))) {
                least = Math.min(least, value(SAFETIES.get(i)));
            }
        }
        return least;
    }

    private double safety(Response safety) {
        double least = safetyAsTightened(safety);
        for (int i = 0; i < loadings.size(); i++) {
            least = Math.min(least, loadings.get(i).margin(safety).safety());
        }
        return least;
    }

    /** Cold may relieve what the preload alone does, but every joint has first to survive its tightening. */
    private double safetyAsTightened(Response safety) {
        return switch (safety) {
            case PROOF_SAFETY, FLANGE_SAFETY, THREAD_SAFETY ->
                asTightened().margin(safety).safety();
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** The joint with no load on it. */
    Loading asTightened() {
        if (asTightened == null) {
            asTightened = new Loading(this, LoadCase.AS_TIGHTENED);
        }
        return asTightened;
    }

    private static IllegalArgumentException misplaced(Response response) {
        return new IllegalArgumentException("No formula for " + response.key());
    }
}
