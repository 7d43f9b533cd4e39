package org.boltspace.handbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boltspace.joint.Resultant;
import org.boltspace.joint.Ring;

/**
 * Loads on a ring, in closed form. Nobody knows how a ring is clocked, so the peak of the moment, its trough and the
 * peak of the shear are each taken to fall on a bolt, and that bolt to have the peak shear too.
 */
final class RingGroup implements BoltGroup {
    private final Ring ring;
    private final Resultant load;

    /** The tension from the moment at its peak: 2 M / (R N) (ISR, equation 4). */
    private final double swing;

    /** The unit vector to the first bolt. */
    private final double towardX;

    private final double towardY;
    private final BoltShare peak;
    private final BoltShare trough;

    /** The moment arrives at {@code loadRadius}, which on a flange is the wall's. */
    RingGroup(Ring ring, double loadRadius, Resultant load) {
        this.ring = ring;
        this.load = load;
        double moment = load.moment();
        double shear = load.shear();
        swing = 2 * moment / (loadRadius * ring.count());
        if (moment > 0) {
            towardX = -load.momentY() / moment;
            towardY = load.momentX() / moment;
        } else if (shear > 0 && load.torsion() != 0) {
            towardX = Math.signum(load.torsion()) * load.shearY() / shear;
            towardY = -Math.signum(load.torsion()) * load.shearX() / shear;
        } else {
            towardX = 1;
            towardY = 0;
        }
        peak = new BoltShare(
                1,
                ring.radius() * towardX,
                ring.radius() * towardY,
                load.axial() / ring.count() + swing,
                (shear + Math.abs(load.torsion()) / ring.radius()) / ring.count(),
                0); // only the size of this shear is known
        trough = swing == 0
                ? peak
                : new BoltShare(ring.count() / 2 + 1, -peak.x(), -peak.y(), peak.axial() - 2 * swing, peak.shearX(), 0);
    }

    @Override
    public BoltShare mostTension() {
        return peak;
    }

    @Override
    public BoltShare leastTension() {
        return trough;
    }

    @Override
    public BoltShare mostShear() {
        return peak;
    }

    @Override
    public BoltShare weakest(ToDoubleFunction<BoltShare> safety) {
        return peak;
    }

    @Override
    public List<BoltShare> shares() {
        int count = ring.count();
        double twist = load.torsion() / ring.polarMoment();
        List<BoltShare> shares = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            double cos = cosineOfTurns(i, count);
            double sin = cosineOfTurns(4L * i + 3L * count, 4L * count);
            double x = ring.radius() * (towardX * cos - towardY * sin) + 0.0;
            double y = ring.radius() * (towardY * cos + towardX * sin) + 0.0;
            double shearX = load.shearX() / count - twist * y;
            double shearY = load.shearY() / count + twist * x;
            shares.add(new BoltShare(i + 1, x, y, load.axial() / count + swing * cos, shearX, shearY));
        }
        return shares;
    }

    /** Exactly zero at a right angle, so that a bolt on an axis is shown on it. */
    private static double cosineOfTurns(long parts, long whole) {
        return 4 * parts % (2 * whole) == whole ? 0 : Math.cos(2 * Math.PI * parts / whole);
    }
}
