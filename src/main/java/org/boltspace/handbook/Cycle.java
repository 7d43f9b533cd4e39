package org.boltspace.handbook;

import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.LoadPath.State;

/** One bolt through the cycle of one load case. */
record Cycle(Joint joint, LoadPath path, LoadCase load, BoltShare bolt) {
    /** On the thread's root diameter. */
    double stressRange(double preload) {
        return Fatigue.range(joint.bolt().thread().rootDiameter(), at(preload, 1), at(preload, load.ratio()));
    }

    Fatigue fatigue(double preload) {
        return Fatigue.of(joint, at(preload, 0), at(preload, 1), at(preload, load.ratio()));
    }

    private State at(double preload, double scale) {
        return path.state(preload, load.temperatureChange(), scale * bolt.axial());
    }
}
