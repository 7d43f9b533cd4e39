package org.boltspace.handbook;

/** Areas of round sections, from their diameters. */
final class Circles {
    private Circles() {}

    static double area(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }

    static double ring(double outside, double inside) {
        return area(outside) - area(inside);
    }
}
