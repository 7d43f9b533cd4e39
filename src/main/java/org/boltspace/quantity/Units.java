package org.boltspace.quantity;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads units such as {@code kN*m}, {@code N/mm²}, {@code in-lb} and {@code 1/K}. */
public final class Units {
    /** A joining sign, a symbol and its power. A power may follow a length directly, as in mm2. */
    private static final Pattern FACTOR =
            Pattern.compile("([-*/. ]?)(% ?(?:of )?proof(?: load)?|°? ?[CF](?![\\p{L}\\d_])"
                    + "|[\\p{L}_]++|[%°\"])(?:\\^(-?\\d)(?![\\d.])|([234]))?(?![\\p{L}\\d_(])");

    /** In these, and only these, engineers write lb for the pound force. */
    private static final Pattern POUND_FORCE = Pattern.compile("lb\\*(in|ft)|(in|ft)\\*lb|lb/(in|ft)(\\^2)?");

    /** A unit and where it ends in the text. */
    record Match(Unit unit, int end) {}

    private Units() {}

    /** The unit that is the whole text; {@link Unit#ONE} for an empty text or a dash. */
    public static Unit parse(String text) {
        String plain = Typography.plain(text).strip().replaceAll(" ?([*/]) ?", "$1");
        if (plain.isEmpty() || plain.equals("-") || plain.equals("1")) {
            return Unit.ONE;
        }
        return match(plain, plain.startsWith("1/") ? 1 : 0)
                .filter(match -> match.end() == plain.length())
                .orElseThrow(() -> unknown(text))
                .unit();
    }

    /** The known symbols, from which other units are made with {@code *}, {@code /} and {@code ^}. */
    public static List<Unit> symbols() {
        return UnitSymbols.all();
    }

    static InputException unknown(String word) {
        List<String> known = symbols().stream().map(Unit::text).toList();
        return new InputException("\"" + word + "\" is not a known unit. "
                + Spelling.nearest(word, known)
                        .map(unit -> "Did you mean \"" + unit + "\"? ")
                        .orElse("")
                + "See `boltspace list units`.");
    }

    /** The longest unit that starts here, in text that is already {@linkplain Typography#plain plain}. */
    static Optional<Match> match(String text, int start) {
        Matcher factor = FACTOR.matcher(text);
        Unit unit = Unit.ONE;
        StringBuilder spelling = new StringBuilder();
        int end = start;
        while (factor.region(end, text.length()).lookingAt()) {
            String sign = factor.group(1);
            Optional<Unit> symbol = symbol(factor.group(2));
            if (symbol.isEmpty() || !joins(sign, unit, symbol.get(), end == start)) {
                break;
            }
            String powerText = factor.group(3) != null ? factor.group(3) : factor.group(4);
            int power = powerText == null ? 1 : Integer.parseInt(powerText);
            boolean divides = sign.equals("/");
            unit = unit.times(symbol.get(), divides ? -power : power);
            spelling.append(end == start ? (divides ? "1/" : "") : (divides ? "/" : "*"))
                    .append(symbol.get().text())
                    .append(power == 1 ? "" : "^" + power);
            end = factor.end();
        }
        if (end == start) {
            return Optional.empty();
        }
        String spelled = spelling.toString();
        return Optional.of(new Match(
                POUND_FORCE.matcher(spelled).matches() ? parse(spelled.replace("lb", "lbf")) : unit.spelled(spelled),
                end));
    }

    private static Optional<Unit> symbol(String word) {
        return UnitSymbols.find(
                word.endsWith("proof") || word.endsWith("proof load") ? "% proof" : word.replace(" ", ""));
    }

    /** A dash, a dot or a space joins only the two halves of a moment; elsewhere it is not part of the unit. */
    private static boolean joins(String sign, Unit before, Unit next, boolean first) {
        if (first) {
            return sign.isEmpty() || sign.equals("/");
        }
        Dimension product = before.dimension().times(next.dimension());
        return sign.equals("*")
                || sign.equals("/")
                || (!sign.isEmpty()
                        && !next.isRelative()
                        && (product.equals(Dimension.MOMENT)
                                || product.equals(Dimension.MASS.times(Dimension.LENGTH))));
    }
}
