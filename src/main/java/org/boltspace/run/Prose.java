package org.boltspace.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.IntStream;
import org.boltspace.handbook.Check;
import org.boltspace.joint.LoadCase;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Phrases;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;

/** Names and numbers as they stand in a sentence. */
public final class Prose {
    private Prose() {}

    /** A response with its unit. Only a safety that nothing loads is infinite. */
    public static String value(Column column, double value) {
        return Double.isInfinite(value) ? "not loaded" : column.withUnit(Numbers.readable(value));
    }

    /** Rounded down, so that a safety just short of 1 never reads as 1. */
    static String safety(double value) {
        return value >= 1000
                ? Numbers.readable(value)
                : BigDecimal.valueOf(Numbers.tidy(value))
                        .setScale(value < 10 ? 3 : 1, RoundingMode.FLOOR)
                        .toPlainString();
    }

    /** "in load case "gust", at bolt 3". */
    static String where(Check check) {
        return (check.load().equals(LoadCase.AS_TIGHTENED)
                        ? "as tightened"
                        : "in load case \"" + check.load().name() + "\"")
                + (check.bolt().isPresent() ? ", at bolt " + check.bolt().getAsInt() : "");
    }

    /** "1 design", "12,000 designs". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "bolt size M10 and flange thickness 12 mm". */
    public static String design(Problem problem, double[] design) {
        return Phrases.list(IntStream.range(0, design.length)
                .mapToObj(i -> problem.variables().get(i).column().inSentence() + " "
                        + problem.variables().get(i).describe(design[i]))
                .toList());
    }

    /** "0.4 s", "3 min 20 s", "2 h 5 min". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (seconds < 10) {
            return Numbers.significant(Math.max(seconds, 0.01), seconds < 1 ? 1 : 2) + " s";
        } else if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }
}
