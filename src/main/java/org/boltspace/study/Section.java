package org.boltspace.study;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One table of a study file: {@code [bolt]}, one {@code [[load]]}, one {@code [material.NAME]}. */
final class Section {
    final Topic topic;

    /** The user's name for a load, layer or material, or else its number; empty for the other tables. */
    final String title;

    /** What its keys' names begin with: {@code load.gust}. */
    final String prefix;

    final Place place;
    final Map<Key, Entry> entries = new EnumMap<>(Key.class);

    /** For keys that hold points: an entry for each coordinate of each point. */
    final Map<Key, List<List<Entry>>> points = new EnumMap<>(Key.class);

    /** Keys that an unknown one was probably meant to be: they need no second message for being missing. */
    final Set<Key> misspelled = EnumSet.noneOf(Key.class);

    Section(Topic topic, String title, String prefix, Place place) {
        this.topic = topic;
        this.title = title;
        this.prefix = prefix;
        this.place = place;
    }

    boolean has(Key key) {
        return entries.containsKey(key);
    }

    Optional<Entry> get(Key key) {
        return Optional.ofNullable(entries.get(key));
    }

    /** What the user wrote, or else the key's default if that is a plain value. */
    Optional<Entry> getOrDefault(Key key) {
        return has(key) || key.form().absence() != Form.Absence.WRITTEN
                ? get(key)
                : Optional.of(entry(key, key.fallback(), place));
    }

    String nameOf(Key key) {
        return prefix.isEmpty() ? key.word() : prefix + "." + key.word();
    }

    Entry entry(Key key, Object value, Place where) {
        boolean oneOfSeveral = prefix.contains(".");
        String owner = title.matches("\\d+") ? topic.word() + " " + title : title;
        String label = oneOfSeveral ? key.label() + " (" + owner + ")" : key.label();
        return new Entry(nameOf(key), label, Optional.of(key), value, where);
    }
}
