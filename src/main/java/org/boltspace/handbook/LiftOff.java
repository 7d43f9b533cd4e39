package org.boltspace.handbook;

import org.boltspace.catalog.Material;
import org.boltspace.joint.Flange;

/** ISR's estimates of the load per bolt at which a flange opens as far as the bolt's centre line. */
record LiftOff(Flange flange, double boltDiameter) {
    /** 1 / (1 - phi) for members three times as stiff as the bolt. ISR's agreement with its finite elements rests on it. */
    private static final double SEPARATION_RATIO = 4.0 / 3;

    /** R = (T + D) tan 30, from the bolt to the toe's reaction (equation 5). */
    double toeReach() {
        return (flange.thickness() + boltDiameter) * Cone.TAN_30;
    }

    /** F = 4 P R / (3 (R + offset)) (equation 6). */
    double heelToe(double preload) {
        return SEPARATION_RATIO * preload * toeReach() / (toeReach() + flange.offset());
    }

    /**
     * Moment at the bolt circle over load, for an annular plate fixed at the bolt circle a, and guided and loaded at the
     * wall b: m = (a / 2) |1 - ln u / (u - 1)|, with u = (a / b)^2. It holds on either side of the wall.
     */
    double momentArm() {
        double a = flange.boltCircleRadius();
        double ratio = a / flange.wallRadius();
        double u = ratio * ratio;
        return a / 2 * Math.abs(1 - Math.log(u) / (u - 1));
    }

    /** F = (4/3) P / (1 + m pi / D): the bolt reacts the plate's moment at D / pi from its axis. */
    double boltMoment(double preload) {
        return SEPARATION_RATIO * preload / (1 + momentArm() * Math.PI / boltDiameter);
    }

    double mean(double preload) {
        return (heelToe(preload) + boltMoment(preload)) / 2;
    }

    /** M = F R N / 2, with R the wall's mid-plane radius (equation 4). */
    static double ringMoment(Flange flange, double boltLoad) {
        return boltLoad * flange.wallRadius() * flange.boltCount() / 2;
    }

    /** Whether the flange lies among ISR's runs, give or take the rounding of the spacing to a whole bolt. */
    boolean isCalibrated(Material boltMaterial) {
        double halfBolt = 0.5 / flange.boltCount();
        return !(Limits.outside(flange.spacing() / boltDiameter, 3 * (1 - halfBolt), 4 * (1 + halfBolt))
                || Limits.outside(flange.offset() / boltDiameter, 1.6, 3.25)
                || Limits.outside(flange.thickness() / boltDiameter, 1.25, 2.5)
                || Limits.outside(flange.height() / boltDiameter, 1.5, 2.5)
                || Limits.outside(flange.material().modulus() / boltMaterial.modulus(), 0.8, 1.25));
    }
}
