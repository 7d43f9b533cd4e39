package org.boltspace.catalog;

import java.util.List;

/**
 * A way of tightening a bolt.
 *
 * @param scatter how far the preload may stray either way, as a fraction of the nominal
 */
public record Tightening(String name, double scatter, String description, String source) {
    private static final Index<Tightening> INDEX = read();

    /** The method of this name or alias; an unknown one is refused with a remedy. */
    public static Tightening named(String text) {
        return INDEX.find(text);
    }

    public static List<Tightening> known() {
        return INDEX.entries();
    }

    private static Index<Tightening> read() {
        Index<Tightening> index = new Index<>("tightening method");
        for (Row row : Row.read("tightening.txt")) {
            Tightening method = new Tightening(
                    row.text("name"), row.number("scatter") / 100, row.text("description"), row.text("source"));
            index.add(method, method.name(), row.list("aliases"));
        }
        return index;
    }
}
