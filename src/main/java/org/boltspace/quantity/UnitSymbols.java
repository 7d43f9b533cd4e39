package org.boltspace.quantity;

import static org.boltspace.quantity.Dimension.FORCE;
import static org.boltspace.quantity.Dimension.LENGTH;
import static org.boltspace.quantity.Dimension.MASS;
import static org.boltspace.quantity.Dimension.MOMENT;
import static org.boltspace.quantity.Dimension.NONE;
import static org.boltspace.quantity.Dimension.STRESS;
import static org.boltspace.quantity.Dimension.TEMPERATURE;
import static org.boltspace.quantity.Dimension.TIME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The single words that units are made of. The inch and the pound are the international ones of 1959, and exact. */
final class UnitSymbols {
    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237;
    private static final double GRAVITY = 9.80665;
    private static final double POUND_FORCE = POUND * GRAVITY;
    private static final double PSI = POUND_FORCE / (INCH * INCH);

    /** Real units that we do not have, and that differ from one of ours by letter case alone. */
    private static final Set<String> LOOK_ALIKES = Set.of("mN", "mNm", "mPa", "Mm", "Mn");

    private static final Map<String, Unit> BY_LOWER_CASE = new HashMap<>();
    private static final List<Unit> PREFERRED = new ArrayList<>();

    static {
        add(LENGTH, 1e-3, "mm");
        add(LENGTH, 1e-2, "cm");
        add(LENGTH, 1, "m");
        add(LENGTH, 1e-6, "um", "micron");
        add(LENGTH, INCH, "in", "inch", "inches", "\"");
        add(LENGTH, 12 * INCH, "ft", "foot", "feet");
        add(new Unit("D", LENGTH, 1, 1, 0));
        add(FORCE, 1, "N");
        add(FORCE, 1e3, "kN");
        add(FORCE, 1e6, "MN");
        add(FORCE, GRAVITY, "kgf");
        add(FORCE, POUND_FORCE, "lbf");
        add(FORCE, 1e3 * POUND_FORCE, "kip", "kips", "klbf");
        add(FORCE, 1e6 * POUND_FORCE, "Mlbf");
        add(new Unit("% proof", FORCE, 0.01, 0, 1));
        add(MOMENT, 1, "Nm");
        add(MOMENT, 1e-3, "Nmm");
        add(MOMENT, 1e3, "kNm");
        add(MOMENT, 1e6, "MNm");
        add(STRESS, 1, "Pa");
        add(STRESS, 1e3, "kPa");
        add(STRESS, 1e6, "MPa");
        add(STRESS, 1e9, "GPa");
        add(STRESS, 1e5, "bar");
        add(STRESS, PSI, "psi");
        add(STRESS, 1e3 * PSI, "ksi", "kpsi");
        add(STRESS, 1e6 * PSI, "Mpsi", "Msi");
        add(MASS, 1e-3, "g");
        add(MASS, 1, "kg");
        add(MASS, 1e3, "tonne");
        add(MASS, POUND, "lb", "lbs", "lbm");
        add(TEMPERATURE, 1, "K");
        add(TEMPERATURE, 1, "°C", "degC", "C");
        add(TEMPERATURE, 5.0 / 9, "°F", "degF", "F");
        add(TIME, 1, "s", "sec", "second", "seconds");
        add(TIME, 60, "min", "minute", "minutes");
        add(TIME, 3600, "h", "hr", "hour", "hours");
        add(NONE, 0.01, "%");
        add(NONE, 1e-6, "ppm");
        add(NONE, 1, "rad");
        add(NONE, Math.PI / 180, "deg", "°");
    }

    private UnitSymbols() {}

    private static void add(Dimension dimension, double scale, String symbol, String... aliases) {
        add(new Unit(symbol, dimension, scale, 0, 0), aliases);
    }

    private static void add(Unit unit, String... aliases) {
        PREFERRED.add(unit);
        BY_LOWER_CASE.put(unit.text().toLowerCase(Locale.ROOT), unit);
        for (String alias : aliases) {
            BY_LOWER_CASE.put(alias.toLowerCase(Locale.ROOT), unit);
        }
    }

    /** The unit for a word in any letter case, under its preferred spelling. */
    static Optional<Unit> find(String word) {
        return LOOK_ALIKES.contains(word)
                ? Optional.empty()
                : Optional.ofNullable(BY_LOWER_CASE.get(word.toLowerCase(Locale.ROOT)));
    }

    static List<Unit> all() {
        return List.copyOf(PREFERRED);
    }
}
