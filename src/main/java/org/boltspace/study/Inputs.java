package org.boltspace.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The record of every value that was read and every default that was used. */
final class Inputs {
    /** The result is empty where the written text says it all. */
    private record Item(Entry entry, boolean isDefault, Part<String> written, Part<String> result) {}

    private final Map<String, Item> items = new LinkedHashMap<>();

    void note(Entry entry, boolean isDefault) {
        note(entry, isDefault, Part.of(entry.shown()), Part.of(""));
    }

    void note(Entry entry, boolean isDefault, Part<String> written, Part<String> result) {
        items.put(entry.name(), new Item(entry, isDefault, written, result));
    }

    /** Lists a default that the joint itself supplies. */
    void noteIfLeftOut(Section section, Key key) {
        if (!section.has(key)) {
            note(section.entry(key, key.fallback(), section.place), true);
        }
    }

    /** Takes a default off the list, since nothing turned out to use it. */
    void dropDefault(Section section, Key key) {
        if (!section.has(key)) {
            items.remove(section.nameOf(key));
        }
    }

    /** For the study as a whole: open values stay open. */
    List<Input> ofStudy() {
        return list(item -> text(item.entry.shown(), item.result.fixed() ? item.result.value() : ""));
    }

    List<Input> ofDesign(double[] slots) {
        return list(item -> text(item.written.at(slots), item.result.at(slots)));
    }

    private static String text(String written, String result) {
        return result.isEmpty() || result.equals(written) ? written : result + " (" + written + ")";
    }

    private List<Input> list(Function<Item, String> value) {
        Map<String, Integer> tables = new HashMap<>();
        items.values().forEach(item -> tables.putIfAbsent(tableOf(item), tables.size()));
        List<Item> sorted = new ArrayList<>(items.values());
        sorted.sort(Comparator.comparing(
                        (Item item) -> item.entry.key().map(Key::topic).orElse(Topic.PARAMETER))
                .thenComparing(item -> tables.getOrDefault(tableOf(item), 0))
                .thenComparing(item -> item.entry
                        .key()
                        .map(Key::ordinal)
                        .orElse(item.entry.place().line())));
        return sorted.stream()
                .map(item -> new Input(item.entry.name(), value.apply(item), item.isDefault))
                .toList();
    }

    private static String tableOf(Item item) {
        return item.entry.name().substring(0, item.entry.name().lastIndexOf('.') + 1);
    }
}
