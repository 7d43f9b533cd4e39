package org.boltspace.handbook;

import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.LoadPath;

/**
 * The fatigue of the worst bolt in a load case, over the scatter of its preload.
 *
 * @param cycle the one with the least safety
 * @param usage the greatest, which need not be that cycle's
 */
record BoltFatigue(BoltShare bolt, Fatigue cycle, double safety, double usage) {
    /** The range grows with the size of a bolt's load, so the most pulled or the most pushed bolt is the worst. */
    static BoltFatigue of(Joint joint, LoadPath path, PreloadRange preload, LoadCase load, BoltGroup bolts) {
        BoltFatigue pulled = of(joint, path, preload, load, bolts.mostTension());
        return bolts.leastTension().axial() >= 0
                ? pulled
                : pulled.orWorse(of(joint, path, preload, load, bolts.leastTension()));
    }

    /** A low preload lets the joint open and a high one raises the mean stress, so either may be the worse. */
    private static BoltFatigue of(Joint joint, LoadPath path, PreloadRange preload, LoadCase load, BoltShare bolt) {
        Fatigue slack = Cycle.of(path, preload.least(), load, bolt.axial()).fatigue(joint);
        Fatigue tight = Cycle.of(path, preload.greatest(), load, bolt.axial()).fatigue(joint);
        double slackSafety = slack.safety();
        double tightSafety = tight.safety();
        return new BoltFatigue(
                bolt,
                slackSafety < tightSafety ? slack : tight,
                Math.min(slackSafety, tightSafety),
                Math.max(slack.usage(), tight.usage()));
    }

    private BoltFatigue orWorse(BoltFatigue other) {
        BoltFatigue worse = other.safety < safety ? other : this;
        return new BoltFatigue(worse.bolt, worse.cycle, worse.safety, Math.max(usage, other.usage));
    }

    Margin margin() {
        return new Margin(cycle.amplitude() > 0 ? safety * cycle.amplitude() : 0, cycle.amplitude(), bolt);
    }
}
