package org.boltspace.handbook;

import org.boltspace.joint.Flange;
import org.boltspace.joint.Layer;
import org.boltspace.joint.Layout;
import org.boltspace.joint.Members;
import org.boltspace.joint.Options.StiffnessMethod;
import org.boltspace.joint.Points;

/**
 * The material that one bolt compresses: two cones of 30 degrees that spread from the bearing faces and meet in the
 * middle of the grip, bored to the bolt's nominal diameter.
 *
 * @param fullDiameter where the cones would meet in a wide plate
 * @param diameter the widest that they get here; a cone that is cut short goes on as a cylinder
 */
record Cone(Grip grip, double fullDiameter, double diameter) {
    static final double TAN_30 = 1 / Math.sqrt(3);

    /** Poisson's ratio, A and B of Wileman's fits for grey iron, steel, copper and aluminium (Shigley, table 8-8). */
    private static final double[][] WILEMAN = {
        {0.211, 0.77871, 0.61616}, {0.291, 0.78715, 0.62873}, {0.326, 0.79568, 0.63553}, {0.334, 0.79670, 0.63816}
    };

    /** Edges and neighbours leave the cone an ellipse, for which the circle of the same area stands. */
    static Cone of(Grip grip, Members members) {
        double face = grip.bolt().bearingDiameter();
        double full = face + grip.thickness() * TAN_30;
        double along;
        double across;
        if (members instanceof Flange flange) {
            along = Math.min(full, flange.spacing());
            across = Math.min(full / 2, flange.height())
                    + Math.min(full / 2, flange.offset() + flange.wallThickness() / 2);
        } else {
            Layout layout = members.layout();
            double toEdges = Math.min(full, 2 * members.nearestEdge());
            along = Math.min(toEdges, layout.closestSpacing());
            across = layout instanceof Points points && !points.inLine() ? along : toEdges;
        }
        return new Cone(grip, full, along == across ? along : Math.sqrt(along * across));
    }

    boolean isCutShort() {
        return Limits.below(diameter, fullDiameter);
    }

    /** 1 / km. */
    double compliance(StiffnessMethod method) {
        return switch (method) {
            case SHIGLEY -> shigley();
            case JUVINALL -> juvinall();
            case WILEMAN -> wileman();
        };
    }

    /** Each layer's slice of either cone, in series. */
    private double shigley() {
        double whole = grip.thickness();
        double oneCone = frustum(whole / 2);
        double compliance = 0;
        double depth = 0;
        double above = 0;
        for (int i = 0; i < grip.layers().size(); i++) {
            Layer layer = grip.layers().get(i);
            depth += layer.thickness();
            double through = depth == whole / 2
                    ? oneCone
                    : depth < whole / 2 ? frustum(depth) : 2 * oneCone - frustum(whole - depth);
            compliance += (through - above) / layer.material().modulus();
            above = through;
        }
        return compliance;
    }

    /**
     * E / k from a bearing face of diameter D down to depth t: ln[(2 t tan 30 + D - d)(D + d) / ((2 t tan 30 + D + d)(D
     * - d))] / (pi d tan 30), with the cylinder below it (Shigley, equation 8-19; Chaitanya, equation 7).
     */
    private double frustum(double depth) {
        if (depth <= 0) {
            return 0;
        }
        double d = grip.bolt().diameter();
        double face = grip.bolt().bearingDiameter();
        double base = Math.min(face + 2 * depth * TAN_30, diameter);
        double cylinder = depth - (base - face) / (2 * TAN_30);
        return Math.log((base - d) * (face + d) / ((base + d) * (face - d))) / (Math.PI * d * TAN_30)
                + cylinder / Circles.ring(base, d);
    }

    /** A sleeve of area (pi / 4) [((3 d + g tan 30) / 2)^2 - d^2] for a grip g (Chaitanya, equations 9 and 10). */
    private double juvinall() {
        double d = grip.bolt().diameter();
        double sleeve = (3 * d + grip.thickness() * TAN_30) / 2;
        return thicknessOverModulus() / Circles.ring(isCutShort() ? Math.min(sleeve, diameter) : sleeve, d);
    }

    /** k = E d A exp(B d / g), by the fit whose Poisson's ratio is nearest (Shigley, equation 8-23). */
    private double wileman() {
        double poisson = 0;
        for (Layer layer : grip.layers()) {
            poisson += layer.material().poisson() * layer.thickness() / grip.thickness();
        }
        double[] fit = WILEMAN[0];
        for (double[] other : WILEMAN) {
            if (Math.abs(other[0] - poisson) < Math.abs(fit[0] - poisson)) {
                fit = other;
            }
        }
        double d = grip.bolt().diameter();
        double modulus = grip.thickness() / thicknessOverModulus();
        return 1 / (modulus * d * fit[1] * Math.exp(fit[2] * d / grip.thickness()));
    }

    private double thicknessOverModulus() {
        double sum = 0;
        for (Layer layer : grip.layers()) {
            sum += layer.thickness() / layer.material().modulus();
        }
        return sum;
    }
}
