package org.boltspace.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The head of a column.
 *
 * @param name as written, without the unit
 * @param unit what stood in brackets after the name, as in {@code Mx [kN·m]} or {@code Fz (kN)}; else empty
 */
public record Heading(String name, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?) ?(?:\\[([^\\[\\]]*)]|\\(([^()]*)\\))");

    /** Longer than any real heading; such text is kept whole, as the name. */
    private static final int LONGEST = 300;

    static Heading parse(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            return new Heading(text, "");
        }
        String unit = (parts.group(2) != null ? parts.group(2) : parts.group(3)).strip();
        return new Heading(parts.group(1), unit.equals("-") ? "" : unit);
    }

    /** Whether this is the name, give or take letter case and spaces, hyphens or underscores. */
    public boolean isNamed(String other) {
        return key(name).equals(key(other));
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ _-]", "");
    }
}
