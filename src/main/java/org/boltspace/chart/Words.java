package org.boltspace.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Phrases;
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

    private static final int DIGITS = 4;
    private static final Pattern OWNER = Pattern.compile(" \\(([^()]+)\\)$");
    private static final Pattern WORD = Pattern.compile("[a-z]{4,}");
    private static final char NO_BREAK = '\u00a0';
    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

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
        return quantity(value, unit, DIGITS);
    }

    static String quantity(double value, String unit, int digits) {
        Multiple multiple = Multiple.named(unit, Math.abs(value));
        double rounded = Double.parseDouble(Numbers.significant(multiple.scaled(value), digits));
        boolean plain = Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e7;
        return joined(plain ? number(rounded, digits) : number(rounded), multiple.unit());
    }

    /** A number and its unit, if it has one, never to be parted. */
    static String joined(String number, String unit) {
        return unit.isEmpty() ? number : number + NO_BREAK + unit;
    }

    static String value(Variable variable, double entry) {
        if (variable instanceof Variable.Choice) {
            return variable.text(entry);
        }
        return joined(number(entry, 5), unit(variable.column().unit()));
    }

    static String unit(String unit) {
        return unit.replace('*', '·')
                .replace("^2", "²")
                .replace("^3", "³")
                .replace("degC", "°C")
                .replace("degF", "°F");
    }

    /** An axis's label. A name that ends in brackets gives them up to the unit. */
    static String label(Column column, Multiple multiple) {
        String unit = multiple.unit().equals("D") ? "bolt" + NO_BREAK + "diameters" : multiple.unit();
        return unit.isEmpty() ? name(column) : OWNER.matcher(name(column)).replaceFirst(", $1") + " (" + unit + ")";
    }

    /** A name at the start of a line. A word such as "cost" gains a capital, but a symbol such as "x1" or "tau" does not. */
    static String name(Column column) {
        return WORD.matcher(column.label()).matches() ? capital(column.label()) : column.label();
    }

    static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A variable with its value, within a sentence. */
    static String setting(Variable variable, double entry) {
        if (variable.name().equals(View.MODEL)) {
            return "the " + variable.text(entry) + " model";
        }
        boolean plain = variable.column().label().equals(variable.name());
        return variable.column().inSentence() + (plain ? NO_BREAK + "=" + NO_BREAK : NO_BREAK) + value(variable, entry);
    }

    /** Several responses at the head of a title. */
    static String subject(List<Column> columns) {
        List<String> names =
                new ArrayList<>(columns.stream().map(Column::inSentence).toList());
        names.set(0, name(columns.get(0)));
        return columns.size() > 3
                ? names.get(0) + " and " + (columns.size() - 1) + " more responses"
                : Phrases.list(names);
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

    /** Only a perfect fit reads as 1. */
    static String r2(double r2) {
        return "R²" + NO_BREAK + "=" + NO_BREAK + fixed(r2 < 1 - 1e-10 ? Math.min(r2, 0.9999) : 1, 4);
    }

    /** The sentence that owns up to a list cut short; empty if it is whole. */
    static String leading(int shown, int all) {
        return shown == all ? "" : "The largest " + shown + " of " + all + " are shown.";
    }

    static String limit(String requirement) {
        return "Limit: " + requirement;
    }

    /** The sentences that are not empty, one after another. */
    static String sentences(String... sentences) {
        return Arrays.stream(sentences).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** A requirement as the user wrote it, with its signs set properly. */
    static String requirement(String text) {
        return text.replace("<=", "≤").replace(">=", "≥");
    }

    /** As 10⁶ or 3×10⁻⁴. */
    static String scientific(String mantissa, int power) {
        return (mantissa.equals("1") ? "" : mantissa + "×") + powerOfTen(power);
    }

    static String powerOfTen(int power) {
        StringBuilder text = new StringBuilder("10");
        for (char digit : Integer.toString(power).toCharArray()) {
            text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0'));
        }
        return text.toString();
    }

    /** The exponent of a {@link #powerOfTen} in ordinary digits. */
    static String lowered(String exponent) {
        return exponent.chars()
                .mapToObj(raised -> raised == '⁻' ? "−" : Integer.toString(SUPERSCRIPTS.indexOf(raised)))
                .collect(Collectors.joining());
    }

    private static String typeset(String plain) {
        int exponent = plain.indexOf('e');
        if (exponent > 0) {
            return scientific(typeset(plain.substring(0, exponent)), Integer.parseInt(plain.substring(exponent + 1)));
        }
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
