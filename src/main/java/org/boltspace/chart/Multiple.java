package org.boltspace.chart;

import java.util.Map;

/**
 * The multiple of a unit in which numbers of some size are short.
 *
 * @param power of ten, by which the numbers are divided
 * @param unit as printed: "kN" where the multiple has a name, and else "×10³ lbf·in"
 */
record Multiple(int power, String unit) {
    /** By power of ten, the multiples that engineers use. */
    private static final Map<String, Map<Integer, String>> NAMED = Map.of(
            "N", Map.of(3, "kN", 6, "MN"),
            "N*m", Map.of(3, "kN·m", 6, "MN·m"),
            "N/mm", Map.of(3, "kN/mm", 6, "MN/mm"),
            "psi", Map.of(3, "ksi"));

    static Multiple plain(String unit) {
        return new Multiple(0, Words.unit(unit));
    }

    /** For numbers that stand apart from their unit, as on an axis. */
    static Multiple of(String unit, double size) {
        Multiple named = named(unit, size);
        double longest = unit.isEmpty() ? 1e6 : 1e5;
        if (named.power != 0 || size == 0 || (size >= 1e-3 && size < longest)) {
            return named;
        }
        int power = 3 * (int) Math.floor(Math.log10(size) / 3);
        return new Multiple(power, Words.joined("×" + Words.powerOfTen(power), named.unit));
    }

    /** A multiple with a name, or else the unit itself. */
    static Multiple named(String unit, double size) {
        int power = size >= 1e10 || size < 1e4 ? 0 : size >= 1e7 ? 6 : 3;
        String name = NAMED.getOrDefault(unit, Map.of()).get(power);
        return name == null ? plain(unit) : new Multiple(power, name);
    }

    double scaled(double value) {
        return value / Math.pow(10, power);
    }
}
