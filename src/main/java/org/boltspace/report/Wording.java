package org.boltspace.report;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Summary;
import org.boltspace.space.Column;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** The words and numbers that the page, the workbook and the index have in common. */
final class Wording {
    /** As {@link Variable#describe} has it. */
    private static final int VARIABLE_DIGITS = 5;

    /** A moment, an area or a volume: alone, after a number or in a header's brackets. */
    private static final Pattern COMPOUND_UNIT =
            Pattern.compile("(?<=^|[0-9] |\\[)(([kM]?N|lbf|kip)\\*(mm|m|in|ft)|(N/)?(mm|m|in)\\^[23])\\b");

    /** As on the charts, four digits stand together and more are set in threes. */
    private static final Pattern LONG_NUMBER = Pattern.compile("[-+]?[0-9]{5,}(\\.[0-9]+)?");

    private static final Pattern THOUSANDS = Pattern.compile("(?<=^[-+]?[0-9]{1,99})(?=([0-9]{3})+(\\.|$))");

    private Wording() {}

    static String method(Summary.Origin origin) {
        return switch (origin.method()) {
            case "sweep" -> "Sweep";
            case "box-behnken" -> "Box-Behnken design";
            case "central-composite" -> "Central composite design";
            case "latin-hypercube" -> "Latin hypercube";
            case "table" -> "Table of designs";
            case "genetic" -> "Genetic search";
            case "sensitivity" -> "Sensitivity analysis";
            case "scatter" -> "Scatter analysis";
            case "fit" -> "Fitted surface";
            case "check" -> "Design check";
            default -> origin.method();
        };
    }

    static String model(Summary.Origin origin) {
        return switch (origin.model()) {
            case "handbook" -> "Handbook";
            case "contact" -> "3-D contact";
            case "handbook and contact" -> "Handbook and 3-D contact";
            case "formula" -> "Formulas";
            case "data" -> "Your data";
            default -> origin.model();
        };
    }

    /** What the chosen design is to the reader. */
    static String role(Summary summary, Trial chosen) {
        if (summary.problem().variables().isEmpty()) {
            return "The design";
        } else if (!chosen.outcome().isFeasible()) {
            return "Nearest miss";
        } else if (!summary.counts().complete()) {
            return "Best design so far";
        }
        return summary.problem().goal().objectives().size() > 1 ? "Best compromise" : "Best design";
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String response(double value) {
        return Double.isInfinite(value) ? (value > 0 ? "∞" : "-∞") : Numbers.readable(value);
    }

    /** A variable's value, without its unit. */
    static String entry(Variable variable, double value) {
        return variable instanceof Variable.Choice ? variable.text(value) : Numbers.significant(value, VARIABLE_DIGITS);
    }

    /** A unit as it is printed: {@code N*mm^2} as N·mm². */
    static String unit(String unit) {
        return unit.replace('*', '·').replaceAll("\\^2(?![0-9.])", "²").replaceAll("\\^3(?![0-9.])", "³");
    }

    /** A sentence with its units as they are printed. */
    static String prose(String text) {
        return COMPOUND_UNIT.matcher(text).replaceAll(match -> unit(match.group()));
    }

    /** A column's plain name, and its unit in brackets. */
    static String heading(Column column) {
        return column.unit().isEmpty() ? column.label() : column.label() + " [" + unit(column.unit()) + "]";
    }

    /** A long number cut into thousands, which the page spaces without adding a character; any other text, whole. */
    static List<String> digitGroups(String text) {
        return LONG_NUMBER.matcher(text).matches() ? List.of(THOUSANDS.split(text)) : List.of(text);
    }

    static String duration(double seconds) {
        if (seconds < 100) {
            return Numbers.significant(seconds, 2) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
