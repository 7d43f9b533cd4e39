package org.boltspace.contact;

import java.util.List;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;

/** The largest error of each kind, as a signed share of its tolerance. */
record Errors(double liftOff, double force, double moment, double gap) {

    static final Errors NONE = new Errors(0, 0, 0, 0);

    /** {@code right} are at half of the lift-off load, and then from lift-off upward. */
    static Errors of(Joint joint, LoadPath path, double liftOff, List<Answers> right) {
        double ratio = path.liftOffLoad(joint.nominalPreload(), 0) / liftOff;
        Errors errors = new Errors((ratio - 1) / Answers.LIFT_OFF_TOLERANCE, 0, 0, 0);
        for (int i = 0; i < right.size(); i++) {
            Answers theirs = right.get(i);
            Answers ours = Answers.of(joint, path, 0, theirs.load());
            errors = errors.and(new Errors(
                    0,
                    ours.forceError(theirs, joint),
                    ours.momentError(theirs, joint),
                    i == 0 ? 0 : ours.gapError(theirs)));
        }
        return errors;
    }

    Errors and(Errors other) {
        return new Errors(
                larger(liftOff, other.liftOff),
                larger(force, other.force),
                larger(moment, other.moment),
                larger(gap, other.gap));
    }

    double worst() {
        return Math.abs(larger(larger(liftOff, force), larger(moment, gap)));
    }

    private static double larger(double a, double b) {
        return Double.isNaN(a) || Math.abs(a) >= Math.abs(b) ? a : b;
    }
}
