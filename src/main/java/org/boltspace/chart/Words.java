package org.boltspace.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boltspace.quantity.Numbers;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Variable;

/** Numbers, units and names as a journal prints them. */
final class Words {
    static final String MISSES = "Misses a requirement";

    private static final Map<String, String> MEASURES = Map.of(
            "N",
            "Force",
            "lbf",
            "Force",
            "N*m",
            "Moment",
            "lbf*in",
            "Moment",
            "MPa",
            "Stress",
            "psi",
            "Stress",
            "mm",
            "Length",
            "in",
            "Length",
            "N/mm",
            "Stiffness",
            "lbf/in",
            "Stiffness");

    private static final char NO_BREAK = '\u00a0';
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** ISO 80000 lets a number of four digits go ungrouped. */
    private static final int MOST_UNGROUPED = 4;

    private Words() {}

    /** Four significant digits, or the whole part. */
    static String number(double value) {
        return typeset(Numbers.readable(value));
    }

    static String number(double value, int digits) {
        return typeset(Numbers.significant(value, digits));
    }

    static String fixed(double value, int decimals) {
        return typeset(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
    }

    static String count(long count, String noun) {
        return typeset(Long.toString(count)) + NO_BREAK + noun + (count == 1 ? "" : "s");
    }

    static String percent(double share) {
        return number(100 * share, 3) + "%";
    }

    static String quantity(double value, String unit) {
        return unit.isEmpty() ? number(value) : number(value) + NO_BREAK + unit(unit);
    }

    static String value(Variable variable, double entry) {
        if (variable instanceof Variable.Choice) {
            return variable.text(entry);
        }
        String unit = variable.column().unit();
        return number(entry, 5) + (unit.isEmpty() ? "" : NO_BREAK + unit(unit));
    }

    static String unit(String unit) {
        return unit.replace('*', '·')
                .replace("^2", "²")
                .replace("^3", "³")
                .replace("degC", "°C")
                .replace("degF", "°F");
    }

    /** An axis's label, for numbers that were divided by a power of ten. */
    static String label(Column column, int power) {
        String unit = column.unit().equals("D") ? "bolt" + NO_BREAK + "diameters" : unit(column.unit());
        String scaled = power == 0 ? unit : ("×10" + superscript(power) + NO_BREAK + unit).replaceAll("\u00a0$", "");
        return scaled.isEmpty() ? column.label() : column.label() + " (" + scaled + ")";
    }

    /** A name within a sentence: "Flange thickness" loses its capital, but "X1", "ISO size" and "Temp" keep theirs. */
    static String inSentence(Column column) {
        String label = column.label();
        boolean prose = !label.equals(column.name()) && label.length() > 1 && Character.isLowerCase(label.charAt(1));
        return prose ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
    }

    static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A variable with its value, within a sentence. */
    static String setting(Variable variable, double entry) {
        boolean plain = variable.column().label().equals(variable.name());
        return inSentence(variable.column()) + (plain ? " = " : " ") + value(variable, entry);
    }

    /** Several responses at the head of a title. */
    static String subject(List<Column> columns) {
        List<String> names =
                new ArrayList<>(columns.stream().map(Words::inSentence).toList());
        names.set(0, columns.get(0).label());
        return columns.size() > 3 ? names.get(0) + " and " + (columns.size() - 1) + " more responses" : list(names);
    }

    /** What to call an axis that responses of one unit share: the word that they end with, or what the unit measures. */
    static Column common(List<Column> columns) {
        Column first = columns.get(0);
        if (columns.size() == 1) {
            return first;
        }
        String last = first.label().substring(first.label().lastIndexOf(' ') + 1);
        boolean shared = columns.stream().allMatch(column -> column.label().endsWith(" " + last));
        return new Column("", first.unit(), shared ? capital(last) : MEASURES.getOrDefault(first.unit(), "Value"));
    }

    /** The sentence that says which model gave the numbers. */
    static String model(String model, Problem problem) {
        return "From " + modelName(model, problem) + ".";
    }

    static String modelName(String model, Problem problem) {
        if (problem.variables().stream().anyMatch(variable -> variable.name().equals(View.MODEL))) {
            return "the handbook and contact models";
        }
        return switch (model) {
            case "formula" -> "the study's formulas";
            case "data" -> "the table of data";
            default -> "the " + model + " model";
        };
    }

    /** Rounded down, so that only a perfect fit reads as 1. */
    static String r2(double r2) {
        return "R²" + NO_BREAK + "=" + NO_BREAK + fixed(Math.floor(1e4 * r2 + 1e-6) / 1e4, 4);
    }

    /** The sentence that owns up to a list cut short; empty if it is whole. */
    static String leading(int shown, int all) {
        return shown == all ? "" : "The largest " + shown + " of " + all + " are shown.";
    }

    static String limit(String requirement) {
        return "Limit: " + requirement;
    }

    /** "a", "a and b", "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The sentences that are not empty, one after another. */
    static String sentences(String... sentences) {
        return Arrays.stream(sentences).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** A requirement as the user wrote it, with its signs set properly. */
    static String requirement(String text) {
        return text.replace("<=", "≤").replace(">=", "≥");
    }

    private static String superscript(int power) {
        StringBuilder text = new StringBuilder();
        for (char digit : Integer.toString(power).toCharArray()) {
            text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0'));
        }
        return text.toString();
    }

    private static String typeset(String plain) {
        StringBuilder text = new StringBuilder(plain.replace('-', '−'));
        int start = plain.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < plain.length() && Character.isDigit(plain.charAt(end))) {
            end++;
        }
        if (end - start > MOST_UNGROUPED) {
            for (int at = end - 3; at > start; at -= 3) {
                text.insert(at, NO_BREAK);
            }
        }
        return text.toString();
    }
}
