package org.boltspace.study;

import java.util.Arrays;
import java.util.Locale;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Spelling;

/** Names as people type them: in any letter case, with spaces, hyphens or underscores. */
final class Words {
    private Words() {}

    /** The spelling that keys are declared in: {@code wall_thickness}. */
    static String key(String typed) {
        return typed.strip()
                .toLowerCase(Locale.ROOT)
                .replace('-', '_')
                .replace('–', '_')
                .replace(' ', '_');
    }

    /** The spelling of a constant in a study file: {@code box-behnken}. */
    static String text(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant of this name; any other name is refused with a remedy. */
    static <E extends Enum<E>> E choose(String typed, E[] constants) {
        for (E constant : constants) {
            if (key(constant.name()).equals(key(typed))) {
                return constant;
            }
        }
        throw new InputException("\"" + typed + "\" is not known here. "
                + Spelling.remedy(
                        typed, Arrays.stream(constants).map(Words::text).toList()));
    }
}
