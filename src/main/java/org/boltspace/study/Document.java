package org.boltspace.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boltspace.quantity.Expressions;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Spelling;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A study file sorted into its tables and keys, each with its place. It reports the ones that are not known. */
final class Document {
    private final String file;
    private final MutableTomlTable root;
    private final Overrides overrides;
    private final Mistakes mistakes;
    private final boolean hasJoint;
    private final List<Section> sections = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> parameters = new ArrayList<>();
    private final List<Entry> formulas = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    Document(String file, String text, List<Overrides.Setting> settings, Mistakes mistakes) {
        this.file = file;
        this.mistakes = mistakes;
        root = TomlText.parse(text, file);
        overrides = new Overrides(root, settings, mistakes);
        hasJoint =
                Stream.of(Topic.BOLT, Topic.FLANGE, Topic.PATTERN, Topic.LAYER, Topic.JOINT, Topic.LOAD, Topic.MATERIAL)
                                .anyMatch(this::has)
                        || Overrides.spelling(root, Key.TOP_LOADS.word()).isPresent();
        Section top = new Section(Topic.TOP, "", "", Place.in(file, 1));
        sections.add(top);
        for (String word : root.keySet()) {
            Place place = placeOf(root, word, top.place);
            Object value = valueOf(root, word);
            try {
                if (value instanceof TomlTable || holdsTables(value)) {
                    readTopic(topic(word), value, place);
                } else {
                    readKey(top, word, value, place);
                }
            } catch (InputException e) {
                mistakes.add(place, String.valueOf(e.getMessage()));
            }
        }
    }

    /** The table of this kind; an empty one if the file has none. */
    Section section(Topic topic) {
        return sections(topic).stream().findFirst().orElseGet(() -> {
            Section empty = new Section(topic, "", topic.word(), Place.in(file, 1));
            sections.add(empty);
            return empty;
        });
    }

    List<Section> sections(Topic topic) {
        return sections.stream().filter(section -> section.topic == topic).toList();
    }

    /** All that decides the results, as text: no comments, layout or charts. */
    String essence() {
        StringBuilder essence = new StringBuilder();
        sections(Topic.LOAD).forEach(load -> essence.append(load.prefix).append('\n'));
        for (Entry entry : entries) {
            if (entry.key()
                    .filter(key -> key.topic() == Topic.CHART || key == Key.TOP_TITLE || key.namesFile())
                    .isEmpty()) {
                essence.append(entry.name()).append('=').append(entry.shown()).append('\n');
            }
        }
        return essence.toString();
    }

    /** Whether the file has a table of this kind. */
    boolean has(Topic topic) {
        return Overrides.spelling(root, topic.word()).isPresent();
    }

    /** False for a study of parameters and formulas alone. */
    boolean hasJoint() {
        return hasJoint;
    }

    /** Every value, in the file's order. Points come as their coordinates. */
    List<Entry> entries() {
        return entries;
    }

    List<Entry> parameters() {
        return parameters;
    }

    List<Entry> formulas() {
        return formulas;
    }

    /** Points a key that names a file at the copy that lies beside the study in its results folder. */
    void rename(Key key, String copy) {
        MutableTomlTable table = key.topic() == Topic.TOP
                ? root
                : (MutableTomlTable) valueOf(
                        root, Overrides.spelling(root, key.topic().word()).orElseThrow());
        table.set(List.of(Overrides.spelling(table, key.word()).orElseThrow()), copy);
    }

    /** Fixes the title, which would otherwise change with the file's name. */
    void entitle(String title) {
        root.set("title", title);
    }

    /** The file with its overrides applied, and its comments and layout kept. */
    String text() {
        return root.toToml();
    }

    static Topic topic(String word) {
        List<Topic> topics = Arrays.stream(Topic.values()).skip(1).toList();
        return topics.stream()
                .filter(topic -> topic.word().equals(Words.key(word)))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no table [" + word + "]. "
                        + Spelling.remedy(word, topics.stream().map(Topic::word).toList())));
    }

    static String unknownKey(Topic topic, String word) {
        List<String> known = Key.of(topic).stream().map(Key::word).toList();
        List<String> homes = Arrays.stream(Topic.values())
                .filter(other -> Key.find(other, word).isPresent())
                .map(other -> other == Topic.TOP ? "at the top, before the first table" : "in " + other.heading())
                .toList();
        String remedy = homes.isEmpty() || Spelling.nearest(word, known).isPresent()
                ? Spelling.remedy(word, known)
                : "It belongs " + String.join(" or ", homes) + ".";
        return "There is no key \"" + word + "\" " + (topic == Topic.TOP ? "at the top" : "in " + topic.heading())
                + ". " + remedy;
    }

    static Optional<String> titleOf(TomlTable table) {
        return Overrides.spelling(table, "name")
                .map(key -> valueOf(table, key))
                .filter(name -> name instanceof String || name instanceof Long)
                .map(Entry::text)
                .filter(name -> !name.isEmpty());
    }

    static Object valueOf(TomlTable table, String key) {
        return Optional.ofNullable(table.get(List.of(key))).orElseThrow();
    }

    private static boolean holdsTables(Object value) {
        return value instanceof TomlArray array
                && !array.isEmpty()
                && array.toList().stream().allMatch(TomlTable.class::isInstance);
    }

    private Place placeOf(TomlTable table, String key, Place otherwise) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return overrides.placeOf(table, key).orElse(position == null ? otherwise : Place.in(file, position.line()));
    }

    private void readTopic(Topic topic, Object value, Place place) {
        if (!names.add("[" + topic.word())) {
            throw new InputException(topic.heading() + " is here twice, in different letter cases. Spell both alike.");
        }
        if (topic.isRepeated()) {
            readRepeated(topic, value, place);
        } else if (!(value instanceof TomlTable table)) {
            throw new InputException("There is only one " + topic.heading() + ". Write it with single brackets.");
        } else if (topic.hasUsersNames()) {
            table.keySet().forEach(name -> readUsers(topic, name, valueOf(table, name), placeOf(table, name, place)));
        } else if (topic == Topic.MATERIAL) {
            for (String name : table.keySet()) {
                Place where = placeOf(table, name, place);
                if (valueOf(table, name) instanceof TomlTable material) {
                    readSection(new Section(topic, name, "material." + name, where), material);
                } else {
                    mistakes.add(where, "A material needs a name. Head its table [material.NAME].");
                }
            }
        } else {
            readSection(new Section(topic, "", topic.word(), place), table);
        }
    }

    private void readRepeated(Topic topic, Object value, Place place) {
        List<Object> members = value instanceof TomlArray array ? array.toList() : List.of(value);
        for (int i = 0; i < members.size(); i++) {
            TomlTable table = (TomlTable) members.get(i);
            TomlPosition position = value instanceof TomlArray array ? array.inputPositionOf(i) : null;
            Optional<String> name = titleOf(table);
            String title = name.orElse(Integer.toString(i + 1));
            boolean alone = name.isEmpty() && members.size() == 1 && topic == Topic.LOAD;
            Place where = position == null ? place : Place.in(file, position.line());
            readSection(new Section(topic, title, alone ? topic.word() : topic.word() + "." + title, where), table);
        }
    }

    private void readSection(Section section, TomlTable table) {
        if (!names.add(section.prefix.toLowerCase(Locale.ROOT) + ".")) {
            mistakes.add(
                    section.place,
                    "Two " + section.topic.heading() + " tables are named \"" + section.title + "\". Rename one.");
            return;
        }
        sections.add(section);
        for (String word : table.keySet()) {
            readKey(section, word, valueOf(table, word), placeOf(table, word, section.place));
        }
    }

    private void readKey(Section section, String word, Object value, Place place) {
        Key key = Key.find(section.topic, word).orElse(null);
        if (key == null) {
            mistakes.add(place, unknownKey(section.topic, word));
            Spelling.nearest(word, Key.of(section.topic).stream().map(Key::word).toList())
                    .flatMap(near -> Key.find(section.topic, near))
                    .ifPresent(section.misspelled::add);
            return;
        }
        Entry entry = section.entry(key, value, place);
        Optional<Key> rival = key.rivals().stream().filter(section::has).findFirst();
        if (section.has(key)) {
            mistakes.add(entry, "This is given twice, in different spellings. Keep one.");
            return;
        } else if (rival.isPresent()) {
            mistakes.add(entry, "This and " + section.nameOf(rival.get()) + " say the same thing two ways. Keep one.");
        }
        section.entries.put(key, entry);
        if (key.form().shape() == Form.Shape.POINTS || key.form().shape() == Form.Shape.POSITION) {
            List<List<Entry>> points =
                    mistakes.attempt(entry, () -> Coordinates.of(entry, key)).orElse(List.of());
            section.points.put(key, points);
            points.forEach(entries::addAll);
        } else {
            entries.add(entry);
        }
    }

    private void readUsers(Topic topic, String name, Object value, Place place) {
        String label = name.length() > 3 && name.contains("_")
                ? Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ')
                : name;
        Entry entry = new Entry(name, label, Optional.empty(), value, place);
        if (!Expressions.isFreeName(name)) {
            mistakes.add(
                    entry,
                    "A name has letters, digits and _, starts with a letter, and is not pi or a function. Rename it.");
        } else if (!names.add(name)) {
            mistakes.add(entry, "This is both a parameter and a formula. Rename one.");
        } else {
            entries.add(entry);
            (topic == Topic.PARAMETER ? parameters : formulas).add(entry);
        }
    }
}
