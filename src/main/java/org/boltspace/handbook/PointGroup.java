package org.boltspace.handbook;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boltspace.joint.Point;
import org.boltspace.joint.Points;
import org.boltspace.joint.Resultant;

/**
 * Loads on bolts anywhere. Tension is Fz / n + p x + q y about the centroid, where p Sxx + q Sxy = -My and p Sxy + q Syy
 * = Mx: unsymmetric bending, which keeps equilibrium where Welch's turned axes (equations 2 to 4) do not.
 */
final class PointGroup implements BoltGroup {
    /** A tension this small beside the terms that sum to it is rounding, and the bolt is on the neutral axis. */
    private static final double ROUNDING = 1e-12;

    private final BoltShare[] shares;
    private BoltShare mostTension;
    private BoltShare leastTension;
    private BoltShare mostShear;

    PointGroup(Points bolts, Resultant load) {
        int count = bolts.count();
        double polar = bolts.polarMoment();
        double p = 0;
        double q = 0;
        if (!bolts.inLine()) {
            double determinant = bolts.xx() * bolts.yy() - bolts.xy() * bolts.xy();
            p = -(bolts.yy() * load.momentY() + bolts.xy() * load.momentX()) / determinant;
            q = (bolts.xx() * load.momentX() + bolts.xy() * load.momentY()) / determinant;
        } else if (count > 1) { // only the moment across the line; one about it is a fault
            p = (bolts.xy() * load.momentX() - bolts.xx() * load.momentY()) / (polar * polar);
            q = (bolts.yy() * load.momentX() - bolts.xy() * load.momentY()) / (polar * polar);
        }
        double twist = count > 1 ? load.torsion() / polar : 0;
        double noise = ROUNDING * (Math.abs(p) + Math.abs(q)) * Math.sqrt(polar);
        shares = new BoltShare[count];
        for (int i = 0; i < count; i++) {
            Point bolt = bolts.points().get(i);
            double x = bolt.x() - bolts.centroid().x();
            double y = bolt.y() - bolts.centroid().y();
            double axial = load.axial() / count + p * x + q * y;
            double shearX = load.shearX() / count - twist * y;
            double shearY = load.shearY() / count + twist * x;
            shares[i] = new BoltShare(i + 1, bolt.x(), bolt.y(), Math.abs(axial) <= noise ? 0 : axial, shearX, shearY);
        }
        mostTension = shares[0];
        leastTension = shares[0];
        mostShear = shares[0];
        for (BoltShare share : shares) {
            mostTension = share.axial() > mostTension.axial() ? share : mostTension;
            leastTension = share.axial() < leastTension.axial() ? share : leastTension;
            mostShear = share.shear() > mostShear.shear() ? share : mostShear;
        }
    }

    @Override
    public BoltShare mostTension() {
        return mostTension;
    }

    @Override
    public BoltShare leastTension() {
        return leastTension;
    }

    @Override
    public BoltShare mostShear() {
        return mostShear;
    }

    @Override
    public BoltShare weakest(ToDoubleFunction<BoltShare> safety) {
        BoltShare weakest = mostShear;
        double least = safety.applyAsDouble(weakest);
        for (BoltShare share : shares) {
            double value = safety.applyAsDouble(share);
            if (value < least) {
                least = value;
                weakest = share;
            }
        }
        return weakest;
    }

    @Override
    public List<BoltShare> shares() {
        return List.of(shares);
    }
}
