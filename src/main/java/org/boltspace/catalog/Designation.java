package org.boltspace.catalog;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Typography;
import org.jspecify.annotations.Nullable;

/** A thread's designation as someone typed it. A tolerance class is accepted, and ignored. */
record Designation(String text) {
    private static final String NUMBER = "\\d{1,4}(?:\\.\\d{1,6})?|\\.\\d{1,6}";
    private static final Pattern METRIC = Pattern.compile(
            "M ?(?<size>" + NUMBER + ")(?: ?[X-] ?(?<pitch>" + NUMBER + "))?(?:[ -]+(?:\\d[E-H]/?){1,4})?");
    private static final Pattern UNIFIED = Pattern.compile("(?:(?:#|NO\\.?) ?(?<gauge>\\d{1,2})"
            + "|(?:(?<whole>\\d)[ -]{1,2})?(?<over>\\d{1,2})/(?<under>[1-9]\\d?)|(?<plain>" + NUMBER + "))"
            + " ?(?<inch>\"|IN)?(?: ?[X-] ?(?<count>" + NUMBER + "))?"
            + "(?:[ -]*UN[RJ]?(?<series>C|F|EF|S)?)?(?:[ -]+[123][AB](?:/[123]B)?)?");

    /** The largest numbered size, #12. */
    private static final int LAST_GAUGE = 12;

    /** A bare "1-8" is in inches and "4-40" is numbered: no numbered size has fewer threads per inch than this. */
    private static final int LEAST_GAUGE_COUNT = 24;

    /** Nor has any whole-inch size more than this. */
    private static final int MOST_INCH_COUNT = 32;

    /** The coarsest standard threads have a pitch of a quarter of the diameter. More is most likely a bolt's length. */
    private static final double COARSEST = 0.26;

    /** In metres. Below this pitch the tolerances leave the flanks no overlap. */
    private static final double FINEST_PITCH = 0.0003;

    /** In metres: the end of ISO 965-1. */
    private static final double LARGEST_DIAMETER = 0.355;

    ScrewThread thread() {
        String plain = String.join(" ", Typography.plain(text).strip().split(" +"))
                .toUpperCase(Locale.ROOT)
                .replace('*', 'X')
                .replace(',', '.');
        Matcher metric = METRIC.matcher(plain);
        if (metric.matches()) {
            return metric(Double.parseDouble(metric.group("size")), metric.group("pitch"));
        }
        Matcher unified = UNIFIED.matcher(plain);
        if (unified.matches()) {
            return unified(unified);
        }
        throw refuse("Write it like \"M10\", \"M10x1.25\", \"5/16-24\", \"1 1/8-7\" or \"#10-32\".");
    }

    private ScrewThread metric(double diameter, @Nullable String typedPitch) {
        Optional<Double> coarse = Series.METRIC.size(diameter).map(row -> row.number("coarse"));
        String size = "M" + Numbers.exact(diameter);
        double pitch = typedPitch != null
                ? Double.parseDouble(typedPitch)
                : coarse.orElseThrow(() -> refuse("No coarse pitch is listed for it: give one, as in \"M10x1.25\"."));
        String name = coarse.equals(Optional.of(pitch)) ? size : size + "x" + Numbers.exact(pitch);
        return checked(name, Series.METRIC, diameter, pitch);
    }

    private ScrewThread unified(Matcher parts) {
        double typed = diameter(parts);
        Optional<Row> size = Series.UNIFIED.size(typed);
        double diameter = size.map(row -> row.number("diameter")).orElse(typed);
        String series = parts.group("series");
        Optional<Double> standard = "C".equals(series) || "F".equals(series)
                ? size.map(row -> row.number("C".equals(series) ? "coarse" : "fine"))
                : Optional.empty();
        double count = parts.group("count") != null
                ? Double.parseDouble(parts.group("count"))
                : standard.orElseThrow(
                        () -> refuse("Give the threads per inch, as in \"1/4-20\", or \"M10\" for metric."));
        boolean formerFine = diameter == 1 && count == 14; // still sold as UNF
        if (standard.isPresent() && standard.get() != count && !formerFine) {
            throw refuse("UN" + series + " has " + Numbers.exact(standard.get()) + " threads per inch at this size.");
        }
        String name = size.map(row -> row.text("size")).orElseGet(() -> Numbers.significant(diameter, 6));
        return checked(name + "-" + Numbers.exact(count), Series.UNIFIED, diameter, 1 / count);
    }

    /** In inches. */
    private double diameter(Matcher parts) {
        if (parts.group("gauge") != null) {
            return gauge(Integer.parseInt(parts.group("gauge")));
        }
        if (parts.group("over") != null) {
            double fraction = Double.parseDouble(parts.group("over")) / Double.parseDouble(parts.group("under"));
            return parts.group("whole") == null ? fraction : Integer.parseInt(parts.group("whole")) + fraction;
        }
        double number = Double.parseDouble(parts.group("plain"));
        if (parts.group("inch") != null || parts.group("plain").contains(".")) {
            return number;
        }
        boolean numbered = number != 1;
        if (parts.group("count") != null) {
            double count = Double.parseDouble(parts.group("count"));
            numbered = number == 1 ? count > MOST_INCH_COUNT : count >= LEAST_GAUGE_COUNT;
        }
        return numbered ? gauge((int) number) : number;
    }

    private double gauge(int number) {
        if (number > LAST_GAUGE) {
            throw refuse("Numbered sizes end at #12. A metric size begins with M.");
        }
        return (60 + 13 * number) / 1000.0;
    }

    private ScrewThread checked(String name, Series series, double diameter, double pitch) {
        if (!(pitch <= COARSEST * diameter)) {
            throw refuse("Its pitch is too coarse for its diameter. Leave out the bolt's length: the grip sets it.");
        }
        if (pitch * series.unit < FINEST_PITCH || diameter * series.unit > LARGEST_DIAMETER) {
            throw refuse("The pitch must be 0.3 mm or more (80 threads per inch), and the diameter 355 mm or less.");
        }
        return ScrewThread.of(name, series, diameter, pitch);
    }

    private InputException refuse(String remedy) {
        return new InputException("Cannot read \"" + text + "\" as a thread size. " + remedy);
    }
}
