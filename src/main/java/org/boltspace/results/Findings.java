package org.boltspace.results;

import com.google.gson.JsonElement;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boltspace.space.Trial;
import org.jspecify.annotations.Nullable;

/** What a method concluded. It is filled in as the run ends; the console and the report show it as it stands. */
public final class Findings {
    /**
     * A table of finished text.
     *
     * @param note a sentence under the table, or empty
     * @param onConsole whether the console shows it too, and not the report alone
     */
    public record Table(String title, List<String> headers, List<List<String>> rows, String note, boolean onConsole) {}

    private final List<String> sentences = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Table> tables = new ArrayList<>();
    private final Map<String, JsonElement> sections = new LinkedHashMap<>();
    private @Nullable Trial chosen;

    /** Adds a finding, as a plain sentence. The most important comes first. */
    public void say(String sentence) {
        sentences.add(sentence);
    }

    /** Adds a finding before all the others. */
    public void lead(String sentence) {
        sentences.add(0, sentence);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public void add(Table table) {
        tables.add(table);
    }

    /** Stores records, maps and lists as a top-level field of the summary. Field names become snake_case. */
    public void put(String section, Object value) {
        sections.put(section, Json.GSON.toJsonTree(value));
    }

    /** Names the best design (or the compromise on a front) or, if the trial is infeasible, the nearest miss. */
    public void choose(Trial trial) {
        chosen = trial;
    }

    public List<String> sentences() {
        return List.copyOf(sentences);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<Table> tables() {
        return List.copyOf(tables);
    }

    /** The best design or the nearest miss. Its number is its row in designs.csv or, past that, validation.csv. */
    public Optional<Trial> chosen() {
        return Optional.ofNullable(chosen);
    }

    /** The best design that meets the requirements. */
    public Optional<Trial> best() {
        return chosen().filter(trial -> trial.outcome().isFeasible());
    }

    /** Reads back what {@link #put} stored, as the given class or {@code TypeToken} type. */
    public <T> Optional<T> section(String name, Type type) {
        return Optional.ofNullable(sections.get(name)).map(json -> Json.GSON.<T>fromJson(json, type));
    }

    Map<String, JsonElement> sections() {
        return Collections.unmodifiableMap(sections);
    }
}
