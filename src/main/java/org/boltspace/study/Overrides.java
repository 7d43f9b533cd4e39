package org.boltspace.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Spelling;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Applies {@code --set KEY=VALUE} to a parsed study, and remembers which values came that way. */
final class Overrides {
    /** A member of a list, or a value in braces, whose quotes the shell has taken. */
    private static final Pattern BARE = Pattern.compile("(?<=[\\[,=]) *+([^\\[\\]{},=\"']++)(?=[,\\]}])");

    private final MutableTomlTable root;
    private final IdentityHashMap<TomlTable, Map<String, Place>> places = new IdentityHashMap<>();

    /** One {@code KEY=VALUE}, and where it came from. */
    record Setting(String text, Place place) {
        static Setting fromCommandLine(String text) {
            return new Setting(text, new Place("--set " + text, 0));
        }
    }

    Overrides(MutableTomlTable root, List<Setting> settings, Mistakes mistakes) {
        this.root = root;
        boolean hadLoad = spelling(root, Topic.LOAD.word()).isPresent();
        for (Setting setting : settings) {
            try {
                apply(setting.text(), setting.place());
            } catch (InputException e) {
                mistakes.add(setting.place(), String.valueOf(e.getMessage()));
            }
        }
        if (!hadLoad && spelling(root, Key.TOP_LOADS.word()).isPresent()) {
            placeOf(root, Topic.LOAD.word())
                    .ifPresent(place -> mistakes.add(
                            place,
                            "The load cases are rows of a table, which --set cannot change. Edit the table, name another with"
                                    + " --set loads=FILE, or move the case to a [[load]] of the study."));
        }
    }

    Optional<Place> placeOf(TomlTable table, String key) {
        return Optional.ofNullable(places.getOrDefault(table, Map.of()).get(key));
    }

    /** The key of a table that is this word, however it was typed. */
    static Optional<String> spelling(TomlTable table, String word) {
        return table.keySet().stream()
                .filter(key -> Words.key(key).equals(Words.key(word)))
                .findFirst();
    }

    private void apply(String setting, Place place) {
        int equals = setting.indexOf('=');
        if (equals <= 0) {
            throw new InputException("Write it as KEY=VALUE, such as --set flange.thickness=12mm.");
        }
        String name = setting.substring(0, equals).strip();
        String value = setting.substring(equals + 1).strip();
        int first = name.indexOf('.');
        int last = name.lastIndexOf('.');
        Topic topic = first < 0 ? topicOfBare(name) : Document.topic(name.substring(0, first));
        String word = name.substring(last + 1);
        MutableTomlTable table = table(topic, first < last ? name.substring(first + 1, last) : "", place);
        if (!topic.hasUsersNames()) {
            Key key = Key.find(topic, word)
                    .orElseThrow(() -> new InputException(Document.unknownKey(topic, name.substring(last + 1))));
            word = key.word();
            for (String written : List.copyOf(table.keySet())) {
                Optional<Key> known = Key.find(topic, written);
                if (known.equals(Optional.of(key))) {
                    word = written;
                } else if (!value.isEmpty()
                        && placeOf(table, written).isEmpty()
                        && known.filter(key.rivals()::contains).isPresent()) {
                    table.remove(List.of(written));
                }
            }
        }
        if (value.isEmpty()) {
            table.remove(List.of(word));
        } else {
            table.set(List.of(word), parse(value));
            places.computeIfAbsent(table, any -> new HashMap<>()).put(word, place);
        }
    }

    private Topic topicOfBare(String name) {
        List<String> known = new ArrayList<>();
        for (Topic topic : List.of(Topic.PARAMETER, Topic.FORMULA)) {
            if (spelling(root, topic.word()).map(key -> root.get(List.of(key))).orElse(null)
                    instanceof TomlTable table) {
                if (table.keySet().contains(name)) {
                    return topic;
                }
                known.addAll(table.keySet());
            }
        }
        if (Key.find(Topic.TOP, name).isPresent()) {
            return Topic.TOP;
        }
        for (Key key : Key.values()) {
            known.add(key.topic() == Topic.TOP ? key.word() : key.topic().word() + "." + key.word());
        }
        throw new InputException("There is no key or parameter \"" + name + "\". "
                + known.stream()
                        .filter(key -> key.endsWith("." + name))
                        .findFirst()
                        .or(() -> Spelling.nearest(name, known))
                        .map(near -> "Did you mean \"" + near + "\"?")
                        .orElse("Give the table too, as in flange.thickness."));
    }

    /** The table that holds a key, made if need be. The title picks one of several loads, layers or materials. */
    private MutableTomlTable table(Topic topic, String title, Place place) {
        if (topic == Topic.TOP) {
            return root;
        }
        if (topic == Topic.MATERIAL && !title.isEmpty()) {
            return child(child(root, topic.word(), place), title, place);
        }
        if (!topic.isRepeated()) {
            if (!title.isEmpty() || topic == Topic.MATERIAL) {
                throw new InputException("Write the key as " + topic.heading().replaceAll("[\\[\\]]", "")
                        + ".KEY, and give it a whole value, such as '{ from = \"1 D\", to = \"2 D\" }'.");
            }
            return child(root, topic.word(), place);
        }
        Object found =
                spelling(root, topic.word()).map(key -> root.get(List.of(key))).orElse(null);
        if (found == null) {
            MutableTomlTable first = MutableTomlTable.create();
            if (!title.isEmpty() && !title.equals("1") && topic != Topic.CHART) {
                first.set("name", title);
            }
            found = root.getOrCreateArray(topic.word()).add(first);
            places.computeIfAbsent(root, any -> new HashMap<>()).put(topic.word(), place);
        }
        return member(found instanceof MutableTomlArray array ? array.toList() : List.of(found), topic, title);
    }

    private static MutableTomlTable member(List<Object> members, Topic topic, String title) {
        List<String> titles = new ArrayList<>();
        MutableTomlTable numbered = null;
        for (Object member : members) {
            if (member instanceof MutableTomlTable table) {
                String number = Integer.toString(titles.size() + 1);
                String name = Document.titleOf(table).orElse(number);
                if (name.equalsIgnoreCase(title) || (title.isEmpty() && members.size() == 1)) {
                    return table;
                }
                numbered = number.equals(title) ? table : numbered;
                titles.add(name);
            }
        }
        if (numbered == null) {
            throw new InputException("Name one " + topic.heading() + " of the study file, as in " + topic.word()
                    + ".NAME.KEY. " + Spelling.remedy(title, titles));
        }
        return numbered;
    }

    private MutableTomlTable child(MutableTomlTable parent, String word, Place place) {
        Optional<String> written = spelling(parent, word);
        if (written.isEmpty()) {
            places.computeIfAbsent(parent, any -> new HashMap<>()).put(word, place);
            return parent.getOrCreateTable(List.of(word));
        }
        if (parent.get(List.of(written.get())) instanceof MutableTomlTable table) {
            return table;
        }
        throw new InputException("\"" + word + "\" is not a table in the study file. Mend the file first.");
    }

    /** A TOML value, or else plain text: the shell has usually taken the quotes. */
    private static Object parse(String text) {
        Optional<Object> value = toml(text);
        if (value.isEmpty() && (text.startsWith("[") || text.startsWith("{"))) {
            value = toml(BARE.matcher(text)
                    .replaceAll(bare -> Matcher.quoteReplacement(
                            bare.group(1).isBlank()
                                    ? ""
                                    : TomlText.quote(bare.group(1).strip()))));
        }
        return value.orElse(text);
    }

    private static Optional<Object> toml(String text) {
        // With something after it, a value cannot end in what TOML would drop as a comment.
        TomlParseResult parsed = Toml.parse(TomlText.straighten("value = [" + text + "]"));
        return Optional.ofNullable(parsed.hasErrors() || parsed.size() != 1 ? null : parsed.getArray("value"))
                .filter(array -> array.size() == 1)
                .map(array -> array.get(0))
                .filter(value -> value instanceof String
                        || value instanceof Number
                        || value instanceof TomlArray
                        || value instanceof TomlTable);
    }
}
