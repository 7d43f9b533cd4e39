package org.boltspace.joint;

/** The forces and moments of a load case, pressure included, at the bolts' centroid. */
public record Resultant(double axial, double shearX, double shearY, double momentX, double momentY, double torsion) {
    static Resultant of(LoadCase load, Point centroid, double pressureDiameter) {
        double x = 0;
        double y = 0;
        double z = 0;
        if (load.at().isPresent()) {
            x = load.at().get().x() - centroid.x();
            y = load.at().get().y() - centroid.y();
            z = load.at().get().z();
        }
        return new Resultant(
                load.axial() + load.pressure() * Math.PI / 4 * pressureDiameter * pressureDiameter,
                load.shearX(),
                load.shearY(),
                load.momentX() + y * load.axial() - z * load.shearY(),
                load.momentY() + z * load.shearX() - x * load.axial(),
                load.torsion() + x * load.shearY() - y * load.shearX());
    }

    public double shear() {
        return Math.sqrt(shearX * shearX + shearY * shearY);
    }

    /** The size of the moment that tips the joint. */
    public double moment() {
        return Math.sqrt(momentX * momentX + momentY * momentY);
    }
}
