package org.boltspace.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.boltspace.quantity.InputException;
import org.boltspace.table.Table;

/** The tables that a study names. Each is read once and kept, so that the copy in the results is what was run. */
final class NamedFiles {
    /** A results folder has files of its own under these names. */
    private static final Set<String> TAKEN = Set.of(
            "study.toml",
            "designs.csv",
            "front.csv",
            "validation.csv",
            "summary.json",
            "design.json",
            "results.xlsx",
            "report.html",
            "charts");

    private final Path study;
    private final Function<Path, byte[]> reader;
    private final Map<String, byte[]> copies = new LinkedHashMap<>();
    private final Map<Key, String> copyNames = new EnumMap<>(Key.class);

    /** Names are relative to the study file. */
    NamedFiles(Path study, Function<Path, byte[]> reader) {
        this.study = study;
        this.reader = reader;
    }

    /** The table that a key names; empty if the key is left out or the file cannot be read. */
    Optional<Table> table(Section section, Key key, SettingReader in) {
        return in.read(section, key, entry -> {
            Path file = resolve(entry.text());
            byte[] bytes = reader.apply(file);
            String name = String.valueOf(file.getFileName());
            if (name.startsWith(".")
                    || TAKEN.contains(name.toLowerCase(Locale.ROOT))
                    || (copies.containsKey(name) && !name.equals(copyNames.get(key)))) {
                name = "input-" + name;
            }
            copies.put(name, bytes);
            copyNames.put(key, name);
            return Table.read(file, bytes);
        });
    }

    /** Points the study at the copies, and gives them by name. */
    Map<String, byte[]> copiesFor(Document document) {
        copyNames.forEach(document::rename);
        return copies;
    }

    private Path resolve(String name) {
        try {
            return study.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException(
                    "This is not a file name that this system can open. Rename the file, in plain letters.");
        }
    }
}
