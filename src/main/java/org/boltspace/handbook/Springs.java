package org.boltspace.handbook;

import org.boltspace.joint.Caution;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layer;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.Model;
import org.boltspace.joint.Options;

/** The handbook's load path: bolt and members as springs in parallel, with a flange as a rigid lever on them. */
final class Springs implements LoadPath {
    private final Joint joint;
    private final Cone cone;
    private final double boltCompliance;
    private final double memberCompliance;
    private final double loadFactor;
    private final double pryingFactor;
    private final double preloadPerKelvin;
    private final double liftOffPerPreload;

    Springs(Joint joint, Grip grip) {
        Options options = joint.options();
        this.joint = joint;
        cone = Cone.of(grip, joint.members());
        boltCompliance = joint.bolt().stiffness().isPresent()
                ? 1 / joint.bolt().stiffness().getAsDouble()
                : grip.boltCompliance();
        memberCompliance = options.memberStiffness().isPresent()
                ? 1 / options.memberStiffness().getAsDouble()
                : cone.compliance(options.stiffnessMethod());
        double loop = boltCompliance + memberCompliance + grip.washerCompliance();
        loadFactor = options.loadFactor().orElse(memberCompliance / loop); // Chaitanya, equation 11
        preloadPerKelvin = grip.thermalMismatch() / loop; // Chaitanya, equation 5
        if (joint.members() instanceof Flange flange) {
            pryingFactor = 1 + flange.offset() / Collapse.toeLever(flange); // Chaitanya, equation 12
            liftOffPerPreload = new LiftOff(flange, joint.bolt().diameter()).mean(1);
        } else {
            pryingFactor = 1;
            liftOffPerPreload = 1 / (1 - loadFactor);
        }
    }

    @Override
    public Model model() {
        return Model.HANDBOOK;
    }

    @Override
    public double boltStiffness() {
        return 1 / boltCompliance;
    }

    @Override
    public double memberStiffness() {
        return 1 / memberCompliance;
    }

    @Override
    public double loadFactor() {
        return loadFactor;
    }

    @Override
    public double pryingFactor() {
        return pryingFactor;
    }

    @Override
    public double thermalPreloadChange(double temperatureChange) {
        return preloadPerKelvin * temperatureChange + 0.0; // no negative zero
    }

    /** (P + dP) / (prying (1 - phi)): Chaitanya, equation 13, and Lee's separation load where nothing pries. */
    @Override
    public double separationLoad(double preload, double temperatureChange) {
        return preloadAt(preload, temperatureChange) / (pryingFactor * (1 - loadFactor));
    }

    @Override
    public double liftOffLoad(double preload, double temperatureChange) {
        return liftOffPerPreload * preloadAt(preload, temperatureChange);
    }

    /** Chaitanya, equation 14. Compression passes through the heel and does not pry, and a bolt cannot push. */
    @Override
    public State state(double preload, double temperatureChange, double load) {
        double onAxis = load > 0 ? pryingFactor * load : load;
        double closed = preloadAt(preload, temperatureChange) + loadFactor * onAxis;
        double boltForce = Math.max(0, Math.max(closed, onAxis));
        return new State(boltForce, 0, boltForce - onAxis, 0, 0);
    }

    @Override
    public long cautions() {
        boolean wileman = joint.options().stiffnessMethod() == Options.StiffnessMethod.WILEMAN
                && joint.options().memberStiffness().isEmpty();
        return Caution.WILEMAN_RANGE.when(wileman && !suitsWileman())
                | Caution.LIFT_OFF_RANGE.when(joint.members() instanceof Flange flange
                        && !new LiftOff(flange, joint.bolt().diameter())
                                .isCalibrated(joint.bolt().material()));
    }

    private double preloadAt(double preload, double temperatureChange) {
        return Math.max(0, preload + thermalPreloadChange(temperatureChange));
    }

    private boolean suitsWileman() {
        Grip grip = cone.grip();
        for (Layer layer : grip.layers()) {
            if (layer.material().modulus() != grip.layers().get(0).material().modulus()) {
                return false;
            }
        }
        return !cone.isCutShort()
                && grip.tappedDepth() == 0
                && !Limits.outside(grip.thickness() / joint.bolt().diameter(), 0.5, 10);
    }
}
