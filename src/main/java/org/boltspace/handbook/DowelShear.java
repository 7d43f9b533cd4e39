package org.boltspace.handbook;

import org.boltspace.joint.Layout;
import org.boltspace.joint.Pattern.Dowels;
import org.boltspace.joint.Point;
import org.boltspace.joint.Resultant;

/** Dowels that share the shear with the bolts as equals (Welch, equations 14 to 16). */
final class DowelShear {
    private DowelShear() {}

    /** On the worst dowel. The dowels move the centroid, so the torsion is moved with it. */
    static double load(Dowels dowels, Layout bolts, Resultant load) {
        int count = bolts.count() + dowels.points().size();
        Point origin = bolts.centroid();
        double shiftX = 0;
        double shiftY = 0;
        double polar = bolts.polarMoment();
        for (Point dowel : dowels.points()) {
            double x = dowel.x() - origin.x();
            double y = dowel.y() - origin.y();
            shiftX += x / count;
            shiftY += y / count;
            polar += x * x + y * y;
        }
        polar -= count * (shiftX * shiftX + shiftY * shiftY);
        double twist = (load.torsion() - shiftX * load.shearY() + shiftY * load.shearX()) / polar;
        double worst = 0;
        for (Point dowel : dowels.points()) {
            double shearX = load.shearX() / count - twist * (dowel.y() - origin.y() - shiftY);
            double shearY = load.shearY() / count + twist * (dowel.x() - origin.x() - shiftX);
            worst = Math.max(worst, shearX * shearX + shearY * shearY);
        }
        return Math.sqrt(worst);
    }

    /** In single shear, at yield / sqrt 3. */
    static double capacity(Dowels dowels) {
        return Circles.area(dowels.diameter()) * dowels.yieldStrength() / Math.sqrt(3);
    }
}
