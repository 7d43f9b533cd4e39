package org.boltspace.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boltspace.quantity.InputException;

/** Gathers what is wrong with a study, so that the user hears of all of it at once. */
final class Mistakes {
    /** More would scroll the first ones off the screen. */
    private static final int MOST_SHOWN = 30;

    /** Thrown for a value that depends on a mistake already reported, which needs no message of its own. */
    static final class Reported extends RuntimeException {
        Reported() {
            super(null, null, false, false);
        }
    }

    private record Mistake(int line, String text) {}

    private final Set<Mistake> mistakes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    void add(Place place, String message) {
        mistakes.add(new Mistake(place.line(), place.text() + ": " + message));
    }

    void add(Entry entry, String message) {
        add(entry.place(), entry.name() + ": " + message);
    }

    /** Adds a mistake in another file, whose message names its own place. */
    void add(InputException elsewhere) {
        mistakes.add(new Mistake(Integer.MAX_VALUE, String.valueOf(elsewhere.getMessage())));
    }

    /** The result of reading an entry; empty, with the mistake noted, if there is none. */
    <T> Optional<T> attempt(Entry entry, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            add(entry, String.valueOf(e.getMessage()));
            return Optional.empty();
        } catch (Reported e) {
            return Optional.empty();
        }
    }

    /** Notes something that is allowed, but may not be what the user meant. */
    void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    int count() {
        return mistakes.size();
    }

    /** Throws all the mistakes, one a line in the file's order, if there are any. */
    void throwAny() {
        if (mistakes.isEmpty()) {
            return;
        }
        List<Mistake> sorted = new ArrayList<>(mistakes);
        sorted.sort(Comparator.comparingInt(Mistake::line));
        String rest = sorted.size() > MOST_SHOWN ? "\n... and " + (sorted.size() - MOST_SHOWN) + " more." : "";
        throw new InputException(
                sorted.stream().limit(MOST_SHOWN).map(Mistake::text).collect(Collectors.joining("\n")) + rest);
    }
}
