package org.boltspace.contact;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The lines of a CalculiX deck. Text from the user may enter through {@link #comment} only. */
final class Cards {

    /** CalculiX reads no more than 132 characters of a line, 16 entries of a line and 20 characters of a number. */
    private static final int COMMENT_LENGTH = 100;

    private static final int ENTRIES = 12;

    private final StringBuilder text = new StringBuilder();

    Cards keyword(String line) {
        text.append('*').append(line).append('\n');
        return this;
    }

    void data(Object... entries) {
        StringJoiner line = new StringJoiner(", ", "", "\n");
        for (Object entry : entries) {
            line.add(entry instanceof Double number ? String.format(Locale.ROOT, "%.12e", number) : entry.toString());
        }
        text.append(line);
    }

    /** The members of a set. */
    void members(List<Integer> numbers) {
        for (int from = 0; from < numbers.size(); from += ENTRIES) {
            data(numbers.subList(from, Math.min(numbers.size(), from + ENTRIES)).toArray());
        }
    }

    /** One line of printable ASCII, whatever the text holds. */
    void comment(String words) {
        String plain = words.replaceAll("\\s", " ").replaceAll("[^ -~]", "?");
        text.append(("** " + plain.substring(0, Math.min(plain.length(), COMMENT_LENGTH))).stripTrailing());
        text.append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
