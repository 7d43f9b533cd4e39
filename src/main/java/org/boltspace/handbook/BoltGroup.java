package org.boltspace.handbook;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Members;
import org.boltspace.joint.Points;
import org.boltspace.joint.Resultant;
import org.boltspace.joint.Ring;

/** One set of loads shared among equal bolts by their lever arms (Welch, equations 1 and 8 to 10). */
sealed interface BoltGroup permits RingGroup, PointGroup {
    static BoltGroup of(Members members, Resultant load) {
        if (members instanceof Flange flange) {
            return new RingGroup(flange.layout(), flange.wallRadius(), load);
        }
        return members.layout() instanceof Ring ring
                ? new RingGroup(ring, ring.radius(), load)
                : new PointGroup((Points) members.layout(), load);
    }

    BoltShare mostTension();

    BoltShare leastTension();

    BoltShare mostShear();

    /** The bolt that is lowest in a safety which falls as tension or shear grows. */
    BoltShare weakest(ToDoubleFunction<BoltShare> safety);

    /** Every bolt, by number. */
    List<BoltShare> shares();
}
