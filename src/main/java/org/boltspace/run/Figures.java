package org.boltspace.run;

import java.util.List;
import java.util.Locale;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Phrases;

/** Statistics as they stand in a sentence or a table. */
final class Figures {
    /** More items than this would bury the sentence. */
    private static final int MOST_LISTED = 6;

    private Figures() {}

    /** A share from 0 to 1, to two significant digits, or to as many as tell it from 100%. */
    static String percent(double share) {
        return percent(share, 2);
    }

    static String percent(double share, int fewestDigits) {
        int digits = fewestDigits;
        while (share < 1
                && digits < 15
                && Numbers.significant(100 * share, digits).equals("100")) {
            digits++;
        }
        return Numbers.significant(100 * share, digits) + "%";
    }

    /** With so many decimal places, and no sign on a zero. */
    static String decimals(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value).replaceAll("^-(?=[0.]+$)", "");
    }

    /** As {@link Phrases#list}, but a long list ends in "and 12 more". */
    static String some(List<String> items) {
        return items.size() > MOST_LISTED + 1
                ? String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more"
                : Phrases.list(items);
    }
}
