package org.boltspace.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import org.boltspace.quantity.Expressions;
import org.boltspace.quantity.Scope;
import org.boltspace.quantity.UnitSystem;

/** Reads the keys that cannot be left open. A value that is absent, or has a mistake, is empty. */
record SettingReader(Inputs inputs, Mistakes mistakes) {
    <T> Optional<T> read(Section section, Key key, Function<Entry, T> reading) {
        return section.getOrDefault(key).flatMap(entry -> {
            if (key.topic() != Topic.CHART && key != Key.TOP_TITLE) {
                inputs.note(entry, !section.has(key));
            }
            return mistakes.attempt(entry, () -> reading.apply(entry));
        });
    }

    Optional<String> text(Section section, Key key) {
        return read(section, key, entry -> entry.text());
    }

    List<String> texts(Section section, Key key) {
        return read(section, key, Entry::texts).orElse(List.of());
    }

    <E extends Enum<E>> Optional<E> choice(Section section, Key key, E[] constants) {
        return read(section, key, entry -> Words.choose(entry.text(), constants));
    }

    /** In SI. */
    OptionalDouble number(Section section, Key key) {
        return read(
                        section,
                        key,
                        entry -> key.form().check(Expressions.term(entry.text(), Scope.EMPTY), UnitSystem.METRIC))
                .map(term -> OptionalDouble.of(term.value()))
                .orElse(OptionalDouble.empty());
    }

    OptionalLong count(Section section, Key key) {
        return number(section, key).stream().mapToLong(Math::round).findFirst();
    }
}
