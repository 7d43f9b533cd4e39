package org.boltspace.contact;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.LoadPath.State;

/** What one solver says of a flange under one load, in SI units. Rises are from the tightened state. */
record Answers(double load, double forceRise, double momentRise, double heelGap) {

    static final double LIFT_OFF_TOLERANCE = 0.03;

    static Answers of(Joint joint, LoadPath path, double temperatureChange, double load) {
        State tight = path.state(joint.nominalPreload(), 0, 0);
        State state = path.state(joint.nominalPreload(), temperatureChange, load);
        return new Answers(
                load, state.boltForce() - tight.boltForce(), state.boltMoment() - tight.boltMoment(), state.heelGap());
    }

    /** At the loads of the reference solutions, for this lift-off load. */
    static List<Answers> roundLiftOff(Joint joint, LoadPath path, double liftOff) {
        List<Answers> answers = new ArrayList<>();
        for (double multiple : new double[] {0.5, 1, 1.3, 1.8}) {
            answers.add(of(joint, path, 0, multiple * liftOff));
        }
        return answers;
    }

    /** The error as a share of its tolerance: 5%, plus 0.1% of the preload. */
    double forceError(Answers right, Joint joint) {
        return (forceRise - right.forceRise) / (0.05 * Math.abs(right.forceRise) + 0.001 * joint.nominalPreload());
    }

    /** The error as a share of its tolerance: 7%, plus 0.0002 x preload x diameter. */
    double momentError(Answers right, Joint joint) {
        double floor = 0.0002 * joint.nominalPreload() * joint.bolt().diameter();
        return (momentRise - right.momentRise) / (0.07 * Math.abs(right.momentRise) + floor);
    }

    /** The error as a share of its tolerance of 7%, which holds from lift-off upward. */
    double gapError(Answers right) {
        return (heelGap - right.heelGap) / (0.07 * right.heelGap);
    }
}
