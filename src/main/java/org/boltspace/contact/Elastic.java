package org.boltspace.contact;

import org.boltspace.catalog.Material;

/** An isotropic, linear elastic material: Young's modulus in Pa, and Poisson's ratio. */
record Elastic(double modulus, double poisson) {

    static Elastic of(Material material) {
        return new Elastic(material.modulus(), material.poisson());
    }

    double shearModulus() {
        return modulus / (2 * (1 + poisson));
    }

    /** Lamé's first parameter. */
    double lame() {
        return modulus * poisson / ((1 + poisson) * (1 - 2 * poisson));
    }

    Elastic scaled(double factor) {
        return new Elastic(modulus * factor, poisson);
    }
}
