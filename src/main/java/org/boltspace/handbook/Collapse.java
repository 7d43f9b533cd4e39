package org.boltspace.handbook;

import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;

/**
 * The plastic capacity of one bolt's segment of an L-flange by Petersen's mechanisms, without partial factors. In his
 * symbols a is the toe's lever, b the offset, c the segment's width, s the wall's thickness and t the flange's.
 *
 * @param boltCapacity Ft
 * @param modeB the bolt breaks once a hinge has formed at the wall
 * @param modeC hinges form at the wall and at the bolt holes
 * @param wallCapacity Npl = c s fy
 * @param shearCapacity Vpl = c t fy / sqrt 3
 */
record Collapse(double boltCapacity, double modeB, double modeC, double wallCapacity, double shearCapacity) {
    /** The toe's reaction lies no farther from the bolt than this many offsets, however high the flange. */
    static final double LONGEST_LEVER = 1.25;

    /** The share of its tensile strength that a pried bolt is trusted with: k2 of EN 1993-1-8, table 3.4. */
    private static final double BOLT_EFFICIENCY = 0.9;

    static double toeLever(Flange flange) {
        return Math.min(flange.height(), LONGEST_LEVER * flange.offset());
    }

    /**
     * The longest hinge that one bolt can form: the lesser of the circular and the open pattern of yield lines round a
     * lone bolt (EN 1993-1-8, table 6.4), with the offset as their lever.
     */
    static double longestHinge(Flange flange) {
        return Math.min(2 * Math.PI * flange.offset(), 4 * flange.offset() + 1.25 * flange.height());
    }

    /** c: one bolt's share of the wall, as far as that bolt can reach. */
    static double width(Flange flange) {
        return Math.min(2 * Math.PI * flange.wallRadius() / flange.boltCount(), longestHinge(flange));
    }

    /** B: F (a + b) = Ft a + Mpl3. C: F b = Mpl2 + Mpl3, with Mpl2 = (c - hole) t^2 fy / 4. */
    static Collapse of(Flange flange, Bolt bolt) {
        double breaking =
                BOLT_EFFICIENCY * bolt.strength().tensile() * bolt.thread().stressArea();
        if (bolt.tappedHole().isPresent()) {
            breaking = Math.min(breaking, Stripping.of(bolt).load());
        }
        double a = toeLever(flange);
        double b = flange.offset();
        double t = flange.thickness();
        double s = flange.wallThickness();
        double fy = flange.material().yieldStrength();
        double c = width(flange);
        double atHoles = (Math.min(flange.spacing(), longestHinge(flange)) - bolt.hole()) * t * t * fy / 4;
        Hinge hinge = new Hinge(c * s * s * fy / 4, c * s * fy, c * t * t * fy / 4, c * t * fy / Math.sqrt(3));
        return new Collapse(
                breaking, hinge.load(a + b, breaking * a), hinge.load(b, atHoles), hinge.tension(), hinge.shear());
    }

    double load() {
        return Math.min(boltCapacity, Math.min(modeB, modeC));
    }

    UltimateMode mode() {
        double load = load();
        if (load == boltCapacity) {
            return UltimateMode.A;
        }
        if (load == wallCapacity) {
            return UltimateMode.WALL;
        }
        if (load == shearCapacity) {
            return UltimateMode.SHEAR;
        }
        return load == modeB ? UltimateMode.B : UltimateMode.C;
    }

    /** The hinge at the wall, Mpl3: in the wall, weakened by tension, or in the flange, weakened by shear. */
    private record Hinge(double wallMoment, double tension, double flangeMoment, double shear) {
        /** Solves F lever = moment + Mpl3(F). */
        double load(double lever, double moment) {
            return Math.min(inWall(lever, moment), inFlange(lever, moment));
        }

        /** Mpl3 = Mpl (1 - (F / Npl)^2). */
        private double inWall(double lever, double moment) {
            double whole = moment + wallMoment;
            double root = Math.sqrt(lever * lever + 4 * whole * wallMoment / (tension * tension));
            return Math.min(tension, 2 * whole / (lever + root));
        }

        /** Mpl3 = Mpl sqrt(1 - (F / Vpl)^2). */
        private double inFlange(double lever, double moment) {
            if (moment >= shear * lever) {
                return shear;
            }
            double arm = flangeMoment / shear;
            double squares = lever * lever + arm * arm;
            return (lever * moment + arm * Math.sqrt(squares * shear * shear - moment * moment)) / squares;
        }
    }
}
