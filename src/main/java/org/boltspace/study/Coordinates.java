package org.boltspace.study;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.quantity.InputException;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Splits points into an entry for each coordinate, so that any one of them may be an expression or left open. */
final class Coordinates {
    /** Finding the closest two takes time in the square of this. */
    static final int MOST_POINTS = 10_000;

    private static final List<String> AXES = List.of("x", "y", "z");

    private Coordinates() {}

    /** Named {@code pattern.points.3.x}, or {@code load.gust.at.z}. */
    static List<List<Entry>> of(Entry entry, Key key) {
        if (key.form().shape() == Form.Shape.POSITION) {
            return List.of(point(entry, entry.value(), entry.name(), entry.label(), AXES.size()));
        }
        List<Object> members = entry.members();
        if (members.isEmpty() || members.size() > MOST_POINTS) {
            throw new InputException("There are " + members.size() + " points. Give from 1 to " + MOST_POINTS + ".");
        }
        List<List<Entry>> points = new ArrayList<>();
        for (Object member : members) {
            int number = points.size() + 1;
            points.add(point(entry, member, entry.name() + "." + number, entry.label() + " " + number, 2));
        }
        return points;
    }

    private static List<Entry> point(Entry whole, Object point, String name, String label, int most) {
        List<Object> values = new ArrayList<>();
        if (point instanceof TomlArray array) {
            values.addAll(array.toList());
        } else if (point instanceof TomlTable table && AXES.subList(0, most).containsAll(table.keySet())) {
            AXES.subList(0, most)
                    .forEach(axis -> values.add(table.contains(axis) ? Document.valueOf(table, axis) : 0L));
        }
        if (values.size() < 2 || values.size() > most) {
            throw new InputException(
                    most == 2
                            ? "Each point is an x and a y. Write them as [[\"0 mm\", \"0 mm\"], [\"80 mm\", \"0 mm\"]]."
                            : "Write the point as [\"0 mm\", \"40 mm\"], or with its height as a third value.");
        }
        List<Entry> coordinates = new ArrayList<>();
        for (Object value : values) {
            String axis = AXES.get(coordinates.size());
            coordinates.add(new Entry(name + "." + axis, label + ", " + axis, whole.key(), value, whole.place()));
        }
        return coordinates;
    }
}
