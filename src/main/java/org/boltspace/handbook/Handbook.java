package org.boltspace.handbook;

import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;

/** Checks a joint that has no {@link Joint#fault}. */
public final class Handbook {
    private Handbook() {}

    /** By closed forms alone. */
    public static Assessment assess(Joint joint) {
        Grip grip = Grip.of(joint);
        return new Assessment(joint, grip, new Springs(joint, grip));
    }

    /** With another model's load path, which then gives the stiffnesses, the bolt's forces and the opening loads. */
    public static Assessment assess(Joint joint, LoadPath path) {
        return new Assessment(joint, Grip.of(joint), path);
    }
}
