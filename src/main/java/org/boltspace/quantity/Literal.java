package org.boltspace.quantity;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with the unit it was written in: {@code 12 mm}, {@code 5/16"}, {@code 1-1/4 in}, {@code 0.2}. */
public record Literal(double number, Unit unit) {
    private static final Pattern DECIMAL = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)(?:- ?| +))?(\\d+)/(\\d+)(?![\\d.])");
    private static final Pattern WITH_COMMA = Pattern.compile("\\d[\\d.]*+,\\d[\\d,.]*+");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern RECIPROCAL = Pattern.compile(" +1(?=/)| *(?=/)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}°_][\\p{L}\\d_.]*");

    /** A literal and where it ends in the text. */
    record Match(Literal literal, int end) {}

    /**
     * What the surroundings of a number allow.
     *
     * @param fraction false after / or ^, where the digits belong to that operator
     * @param comma false among a function's arguments, where a comma parts them
     */
    record Context(Scope scope, boolean fraction, boolean comma) {}

    /** The literal that is the whole text, sign and all; empty if the text is a longer expression. */
    public static Optional<Literal> parse(String text) {
        String plain = Typography.plain(text).strip();
        boolean negative = plain.startsWith("-");
        String rest = negative || plain.startsWith("+") ? plain.substring(1).strip() : plain;
        return match(rest, 0, new Context(Scope.EMPTY, true, true))
                .filter(match -> match.end() == rest.length())
                .map(Match::literal)
                .map(literal -> negative ? new Literal(0 - literal.number, literal.unit) : literal);
    }

    /** The number in another unit, if a constant factor leads there. Zero is zero in every unit. */
    public Optional<Double> in(Unit other) {
        if (unit.convertsTo(other)) {
            return Optional.of(
                    unit.scale() == other.scale() ? number : Numbers.tidy(number * unit.scale() / other.scale()));
        }
        return number == 0 && (unit.equals(Unit.ONE) || unit.dimension().equals(other.dimension()))
                ? Optional.of(0.0)
                : Optional.empty();
    }

    Term term(Scope scope) {
        return Term.constant(number, Dimension.NONE).times(scope.one(unit));
    }

    /** The unsigned literal that starts here, in text that is already {@linkplain Typography#plain plain}. */
    static Optional<Match> match(String text, int start, Context context) {
        Matcher fraction = FRACTION.matcher(text).region(start, text.length());
        if (context.fraction() && fraction.lookingAt()) {
            double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
            double whole = fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1));
            Optional<Units.Match> unit = unitAfter(text, fraction.end(), context.scope());
            if (unit.isPresent() && (fraction.group(1) == null || part < 1)) {
                return Optional.of(finish(whole + part, unit, fraction.end()));
            }
        }
        Matcher comma = WITH_COMMA.matcher(text).region(start, text.length());
        Matcher decimal = DECIMAL.matcher(text).region(start, text.length());
        boolean hasComma = context.comma() && comma.lookingAt();
        if (!hasComma && !decimal.lookingAt()) {
            return Optional.empty();
        }
        int end = hasComma ? comma.end() : decimal.end();
        double number = Double.parseDouble(hasComma ? withoutCommas(comma.group()) : decimal.group());
        Optional<Units.Match> unit = unitAfter(text, end, context.scope());
        Matcher word = WORD.matcher(text).region(skipSpaces(text, end), text.length());
        if (unit.isEmpty() && word.lookingAt()) {
            throw context.scope().has(word.group()) || word.group().equals("pi")
                    ? new InputException("A word after a number is a unit, and \"" + word.group()
                            + "\" is not one. To multiply, write * between them.")
                    : Units.unknown(word.group());
        }
        return Optional.of(finish(number, unit, end));
    }

    private static Match finish(double number, Optional<Units.Match> unit, int numberEnd) {
        if (!Double.isFinite(number)) {
            throw new InputException("This number is too large, or divides by zero. Check its digits.");
        }
        return new Match(
                new Literal(number, unit.map(Units.Match::unit).orElse(Unit.ONE)),
                unit.map(Units.Match::end).orElse(numberEnd));
    }

    private static Optional<Units.Match> unitAfter(String text, int numberEnd, Scope scope) {
        Matcher reciprocal = RECIPROCAL.matcher(text).region(numberEnd, text.length());
        if (!reciprocal.lookingAt()) {
            return Units.match(text, skipSpaces(text, numberEnd));
        }
        // 12e-6/K is an expansion coefficient, unless the user has a K of their own.
        return Units.match(text, reciprocal.end())
                .filter(match -> match.unit().dimension().equals(Dimension.EXPANSION)
                        && !scope.has(text.substring(reciprocal.end() + 1, match.end())));
    }

    private static String withoutCommas(String digits) {
        boolean thousands = THOUSANDS.matcher(digits).matches();
        boolean decimalComma = digits.matches("\\d+,\\d+");
        if (thousands && decimalComma) {
            throw new InputException(
                    "The comma in " + digits + " could be a decimal comma or part the thousands. Write "
                            + digits.replace(",", "") + " or " + digits.replace(',', '.') + ".");
        } else if (!thousands && !decimalComma) {
            throw new InputException(
                    digits + " is not a number that can be read safely. Use a decimal point and no commas.");
        }
        return digits.replace(",", thousands ? "" : ".");
    }

    static int skipSpaces(String text, int from) {
        while (from < text.length() && text.charAt(from) == ' ') {
            from++;
        }
        return from;
    }
}
