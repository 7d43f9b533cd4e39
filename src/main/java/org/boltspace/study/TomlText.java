package org.boltspace.study;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boltspace.quantity.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses TOML that may have been through a word processor, and explains its syntax errors. */
final class TomlText {
    /** Room for a pattern of the most bolts allowed, with comments, many times over. */
    static final int MOST_CHARACTERS = 1_000_000;

    private static final int MOST_QUOTED = 70;

    /** Whatever is not in these is valid TOML, and is matched only to be stepped over. */
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "\"\"\"(?s:.*?)\"\"\"",
            "'''(?s:.*?)'''",
            "\"([^\"\\\\\\n]*\\d) ?\"\"",
            "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"",
            "'[^'\\n]*+'",
            "#.*+",
            "[“”„«]([^“”»\\n]*+[”]?)[“”»]",
            "[‘’‚]([^‘’\\n]*+)[‘’]",
            "([\\u2212\\u2013])",
            "([\\u00a0\\u2000-\\u200b\\u202f\\u3000\\ufeff])"));

    private static final int INCH_MARKED = 1;
    private static final int CURLY_DOUBLE = 2;
    private static final int CURLY_SINGLE = 3;
    private static final int MINUS = 4;
    private static final int SPACE = 5;

    private TomlText() {}

    /** The parsed text. Its syntax errors are thrown together. */
    static TomlParseResult parse(String text, String file) {
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(file + ": a study may have " + MOST_CHARACTERS + " characters, and this has "
                    + text.length() + ". Check that it is the file you meant; put load cases in a table of their own.");
        }
        TomlParseResult result = Toml.parse(text);
        if (!result.hasErrors()) {
            return result;
        }
        result = Toml.parse(straighten(text));
        Mistakes mistakes = new Mistakes();
        List<String> lines = text.lines().toList();
        int previous = 0;
        for (TomlParseError error : result.errors()) {
            int number = error.position().line();
            String line = number <= lines.size() ? lines.get(number - 1).strip() : "";
            if (number != previous) {
                mistakes.add(Place.in(file, number), explain(String.valueOf(error.getMessage()), line));
            }
            previous = number;
        }
        mistakes.throwAny();
        return result;
    }

    /** Mends curly quotes, inch marks, typographic minus signs and odd spaces outside strings. */
    static String straighten(String text) {
        return TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(straighten(token)));
    }

    private static String straighten(MatchResult token) {
        if (token.group(INCH_MARKED) != null) {
            return quote(token.group(INCH_MARKED) + "\"");
        } else if (token.group(CURLY_DOUBLE) != null) {
            return quote(token.group(CURLY_DOUBLE).replace("\\”", "”"));
        } else if (token.group(CURLY_SINGLE) != null) {
            return quote(token.group(CURLY_SINGLE));
        } else if (token.group(MINUS) != null) {
            return "-";
        }
        return token.group(SPACE) != null ? " " : token.group();
    }

    static String quote(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }

    private static String explain(String cause, String line) {
        String value =
                line.substring(line.indexOf('=') + 1).replaceAll("\\s#.*", "").strip();
        String remedy;
        if (cause.contains("previously defined")) {
            remedy = "Keep one of the two. Tables that repeat are written [[load]] and [[layer]].";
        } else if (cause.contains("escape")) {
            remedy = "Write paths with /, or put the text in single quotes.";
        } else if (!line.contains("=")) {
            remedy = "A line holds key = value, a [table] or a # comment. Check the brackets and quotes above it too.";
        } else if (value.matches("[-+]?\\d+,\\d+")) {
            remedy = "Write numbers with a decimal point and no commas.";
        } else if (!value.isEmpty() && value.length() < MOST_QUOTED && !value.matches(".*[\"'\\[{].*")) {
            remedy = "Put text, and any number with a unit, in quotes: " + quote(value) + ".";
        } else {
            remedy = "Check its quotes, commas and brackets. Text, and any number with a unit, goes in quotes.";
        }
        String shown = line.length() > MOST_QUOTED ? line.substring(0, MOST_QUOTED) + "..." : line;
        return "cannot read `" + shown.replaceAll("\\p{Cntrl}", " ") + "`: " + cause + ". " + remedy;
    }
}
