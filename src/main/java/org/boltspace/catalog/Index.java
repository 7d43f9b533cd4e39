package org.boltspace.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Spelling;
import org.boltspace.quantity.Typography;

/** Entries found by name or alias, whatever the case, spaces, hyphens and underscores. */
final class Index<T> {
    private final String kind;
    private final List<T> entries = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> spellings = new ArrayList<>();
    private final Map<String, T> byKey = new HashMap<>();

    Index(String kind) {
        this.kind = kind;
    }

    void add(T entry, String name, List<String> aliases) {
        entries.add(entry);
        names.add(name);
        spellings.add(name);
        spellings.addAll(aliases);
        byKey.put(key(name), entry);
        for (String alias : aliases) {
            byKey.put(key(alias), entry);
        }
    }

    List<T> entries() {
        return List.copyOf(entries);
    }

    T find(String text) {
        T entry = byKey.get(key(text));
        if (entry == null) {
            String remedy =
                    Spelling.remedy(text, Spelling.nearest(text, spellings).isPresent() ? spellings : names);
            throw new InputException("There is no " + kind + " \"" + text + "\". " + remedy);
        }
        return entry;
    }

    private static String key(String name) {
        return Typography.plain(name)
                .toLowerCase(Locale.ROOT)
                .replace(',', '.')
                .replace(" ", "")
                .replace("-", "")
                .replace("_", "")
                .replace("aluminum", "aluminium");
    }
}
