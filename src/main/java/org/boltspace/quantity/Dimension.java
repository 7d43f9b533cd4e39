package org.boltspace.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The powers of mass, length, time and temperature in a quantity. Temperatures are always differences. */
public record Dimension(double mass, double length, double time, double temperature) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(1, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1);
    public static final Dimension AREA = LENGTH.pow(2);
    public static final Dimension FORCE = new Dimension(1, 1, -2, 0);
    public static final Dimension MOMENT = FORCE.times(LENGTH);
    public static final Dimension STRESS = FORCE.over(AREA);
    public static final Dimension STIFFNESS = FORCE.over(LENGTH);
    public static final Dimension DENSITY = MASS.over(LENGTH.pow(3));
    public static final Dimension EXPANSION = NONE.over(TEMPERATURE);

    private static final Map<Dimension, String> NAMES = Map.ofEntries(
            Map.entry(NONE, "a plain number"),
            Map.entry(MASS, "a mass"),
            Map.entry(LENGTH, "a length"),
            Map.entry(TIME, "a time"),
            Map.entry(TEMPERATURE, "a temperature difference"),
            Map.entry(AREA, "an area"),
            Map.entry(FORCE, "a force"),
            Map.entry(MOMENT, "a moment"),
            Map.entry(STRESS, "a stress"),
            Map.entry(STIFFNESS, "a stiffness"),
            Map.entry(DENSITY, "a density"),
            Map.entry(EXPANSION, "an expansion coefficient"));

    /** Rounds the powers, so that a cube root cubed equals what it came from and there is no negative zero. */
    public Dimension {
        mass = tidy(mass);
        length = tidy(length);
        time = tidy(time);
        temperature = tidy(temperature);
    }

    private static double tidy(double power) {
        final double parts = 720_720; // divisible by every whole number up to 16
        return Math.rint(power * parts) / parts + 0.0;
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                mass + other.mass, length + other.length, time + other.time, temperature + other.temperature);
    }

    public Dimension over(Dimension other) {
        return times(other.pow(-1));
    }

    public Dimension pow(double power) {
        return new Dimension(mass * power, length * power, time * power, temperature * power);
    }

    /** For messages: "a force", or "a quantity in kg*m^3" where there is no everyday name. */
    public String describe() {
        return Optional.ofNullable(NAMES.get(this)).orElseGet(() -> "a quantity in " + spell("N", "kg", "m", "K"));
    }

    /** The power of force when this is spelled with force and length rather than mass and time; else 0. */
    double forcePower() {
        return -time / 2 == Math.rint(time / -2) && mass != 0 ? -time / 2 : 0;
    }

    /** Spells a unit of this dimension from the given base units, such as {@code N*mm^2/kg}. */
    String spell(String forceUnit, String massUnit, String lengthUnit, String temperatureUnit) {
        Dimension rest = over(FORCE.pow(forcePower()));
        String[] symbols = {forceUnit, massUnit, lengthUnit, "s", temperatureUnit};
        double[] powers = {forcePower(), rest.mass, rest.length, rest.time, rest.temperature};
        List<String> above = new ArrayList<>();
        StringBuilder below = new StringBuilder();
        for (int i = 0; i < powers.length; i++) {
            double size = Math.abs(powers[i]);
            String term = symbols[i] + (size == 1 ? "" : "^" + Numbers.significant(size, 6));
            if (powers[i] > 0) {
                above.add(term);
            } else if (powers[i] < 0) {
                below.append('/').append(term);
            }
        }
        return (above.isEmpty() && !below.isEmpty() ? "1" : String.join("*", above)) + below;
    }
}
