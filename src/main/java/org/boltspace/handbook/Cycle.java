package org.boltspace.handbook;

import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.LoadPath.State;

/** One bolt at one preload: with no load, under its load, and at the other end of the load's cycle. */
record Cycle(State rest, State peak, State other) {
    static Cycle of(LoadPath path, double preload, LoadCase load, double boltLoad) {
        double temperature = load.temperatureChange();
        State rest = path.state(preload, temperature, 0);
        State peak = path.state(preload, temperature, boltLoad);
        State other = load.ratio() == 0 ? rest : path.state(preload, temperature, load.ratio() * boltLoad);
        return new Cycle(rest, peak, other);
    }

    /** On the thread's root diameter. */
    double stressRange(Joint joint) {
        return Fatigue.range(joint.bolt().thread().rootDiameter(), peak, other);
    }

    Fatigue fatigue(Joint joint) {
        return Fatigue.of(joint, rest, peak, other);
    }
}
