package org.boltspace.handbook;

import java.util.OptionalInt;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.Response;

/**
 * A safety where it is least. Its value is capacity over demand, both at the worst preload, or infinite if nothing
 * loads it.
 *
 * @param load one of the joint's load cases, its {@link LoadCase#otherEnd}, or {@link LoadCase#AS_TIGHTENED}
 * @param bolt its {@link BoltShare#number}; empty for a dowel's check, and where all the bolts fare alike
 */
public record Check(Response safety, double value, Step capacity, Step demand, LoadCase load, OptionalInt bolt) {
    public boolean isLoaded() {
        return Double.isFinite(value);
    }

    public boolean passes() {
        return value >= 1;
    }
}
