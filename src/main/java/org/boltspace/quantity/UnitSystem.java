package org.boltspace.quantity;

import java.util.Map;

/** The units that results are given in. */
public enum UnitSystem {
    METRIC("N", "kg", "mm", "K", Map.of(Dimension.MOMENT, "N*m", Dimension.STRESS, "MPa", Dimension.DENSITY, "kg/m^3")),
    INCH("lbf", "lb", "in", "°F", Map.of(Dimension.STRESS, "psi"));

    private final String force;
    private final String mass;
    private final String length;
    private final String temperature;
    private final Map<Dimension, String> named;

    UnitSystem(String force, String mass, String length, String temperature, Map<Dimension, String> named) {
        this.force = force;
        this.mass = mass;
        this.length = length;
        this.temperature = temperature;
        this.named = named;
    }

    /** The unit of any dimension: its everyday one if it has one, else a product of the base units. */
    public Unit unitOf(Dimension dimension) {
        String name = named.get(dimension);
        if (name != null) {
            return Units.parse(name);
        }
        Dimension rest = dimension.over(Dimension.FORCE.pow(dimension.forcePower()));
        double scale = scale(force, dimension.forcePower())
                * scale(mass, rest.mass())
                * scale(length, rest.length())
                * scale(temperature, rest.temperature());
        return new Unit(dimension.spell(force, mass, length, temperature), dimension, scale, 0, 0);
    }

    private static double scale(String symbol, double power) {
        return Math.pow(UnitSymbols.find(symbol).orElseThrow().scale(), power);
    }
}
