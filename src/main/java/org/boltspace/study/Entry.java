package org.boltspace.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * One value of a study file, as it was written.
 *
 * @param name its full name, such as {@code load.gust.moment_x}; a parameter or formula goes by its bare name
 * @param key empty for a parameter or formula
 * @param value as the TOML parser gave it
 */
record Entry(String name, String label, Optional<Key> key, Object value, Place place) {
    boolean is(Key other) {
        return key.isPresent() && key.get() == other;
    }

    Bounds bounds() {
        return key.map(known -> known.form().bounds()).orElse(Bounds.FINITE);
    }

    /** Whether it is a list of choices, a range or a scatter. */
    boolean isOpen() {
        return (value instanceof TomlArray || value instanceof TomlTable)
                && key.map(known -> known.form().mayBeOpen()).orElse(true);
    }

    /** The members of a list, or else the one value. */
    List<Object> members() {
        return value instanceof TomlArray array ? array.toList() : List.of(value);
    }

    String text() {
        return text(value);
    }

    List<String> texts() {
        return members().stream().map(Entry::text).toList();
    }

    /** The value for people to read. */
    String shown() {
        return shown(value);
    }

    /** A single value as text, without stray spaces. A number is accepted, as in {@code grade = 10.9}. */
    static String text(Object value) {
        if (value instanceof String || value instanceof Long) {
            return value.toString().replace('\u00a0', ' ').strip();
        } else if (value instanceof Double number && Double.isFinite(number)) {
            return Numbers.exact(number);
        }
        throw new InputException(
                value instanceof TomlArray || value instanceof TomlTable
                        ? "One value is needed here, not a list or a table."
                        : value + " cannot be used here. Write a number, or text in quotes.");
    }

    private static String shown(Object value) {
        if (value instanceof TomlArray array) {
            return array.toList().stream()
                    .map(member -> member instanceof TomlArray ? "(" + shown(member) + ")" : shown(member))
                    .collect(Collectors.joining(", "));
        } else if (value instanceof TomlTable table) {
            return table.entrySet().stream()
                    .map(part -> part.getKey() + " " + shown(part.getValue()))
                    .collect(Collectors.joining(", "))
                    .replace(", to ", " to ");
        }
        return value instanceof Double number && Double.isFinite(number) ? Numbers.exact(number) : value.toString();
    }
}
