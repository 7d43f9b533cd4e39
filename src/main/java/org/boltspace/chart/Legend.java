package org.boltspace.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boltspace.chart.Canvas.Align;

/** The key to a figure, in centred rows under its plots, where it can cover no data. */
final class Legend {
    private static final double LINE_KEY = 20;
    private static final double SHORT_KEY = 12;
    private static final double SYMBOL_KEY = 10;
    private static final double KEY_GAP = 3;
    private static final double ENTRY_GAP = 12;
    private static final double ROW = 12;

    private record Entry(String text, double keyWidth, Body key) {
        double width(double room) {
            return Math.min(room, indent() + Type.TICK.width(text));
        }

        double indent() {
            return keyWidth == 0 ? 0 : keyWidth + KEY_GAP;
        }
    }

    /** By text, so that panels may each add the same entry. */
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private String title = "";

    /** How many entries belong to the heading; 0 if there is none. */
    private int grouped;

    /** Names all entries, in a row of its own, and makes their keys short: for a legend above one plot of several. */
    Legend titled(String text) {
        title = text;
        return this;
    }

    /** Names the entries that follow. */
    Legend heading(String text) {
        return add(text + ":", 0, (canvas, box) -> {});
    }

    /** Ends the entries under a heading. If one row is too few, those that follow start a new one. */
    void part() {
        grouped = entries.size();
    }

    Legend line(String text, Pen pen) {
        return add(
                text,
                LINE_KEY,
                (canvas, box) -> canvas.line(box.left(), box.middleY(), box.right(), box.middleY(), pen));
    }

    Legend line(String text, Pen pen, Mark mark) {
        return add(text, LINE_KEY, (canvas, box) -> {
            canvas.line(box.left(), box.middleY(), box.right(), box.middleY(), pen);
            canvas.mark(mark, box.middleX(), box.middleY());
        });
    }

    Legend mark(String text, Mark mark) {
        Mark legible = mark.sized(Math.max(3.5, Math.min(mark.size(), SYMBOL_KEY)));
        return add(text, legible.size(), (canvas, box) -> canvas.mark(legible, box.middleX(), box.middleY()));
    }

    Legend patch(String text, Color colour) {
        return key(text, (canvas, box) -> canvas.outlined(box.shape(), colour, Pen.solid(Theme.MUTED, 0.3)));
    }

    Legend key(String text, Body key) {
        return add(text, 1.4 * SYMBOL_KEY, key);
    }

    double height(double width) {
        return (rows(width).size() + (title.isEmpty() ? 0 : 1)) * ROW;
    }

    void paint(Canvas canvas, Box box) {
        double y = box.top() + ROW / 2;
        if (!title.isEmpty()) {
            canvas.text(
                    Type.TICK.shorten(title, box.width()), Type.TICK, Theme.MUTED, box.middleX(), y + 1, Align.CENTRE);
            y += ROW;
        }
        for (List<Entry> row : rows(box.width())) {
            double x = box.middleX() - width(row, box.width()) / 2;
            for (Entry entry : row) {
                entry.key().paint(canvas, new Box(x, y - 4, x + entry.keyWidth(), y + 4));
                String text = Type.TICK.shorten(entry.text(), box.width() - entry.indent());
                canvas.text(text, Type.TICK, Theme.INK, x + entry.indent(), y, Align.LEFT);
                x += entry.width(box.width()) + gap();
            }
            y += ROW;
        }
    }

    private Legend add(String text, double keyWidth, Body key) {
        entries.putIfAbsent(text, new Entry(text, title.isEmpty() ? keyWidth : Math.min(keyWidth, SHORT_KEY), key));
        return this;
    }

    private List<List<Entry>> rows(double width) {
        List<Entry> all = List.copyOf(entries.values());
        List<List<Entry>> rows = even(all, width);
        if (rows.size() > 1 && grouped > 1) {
            rows = even(all.subList(0, grouped), width);
            rows.addAll(even(all.subList(grouped, all.size()), width));
        }
        return rows;
    }

    /** As few rows as will do, and those as even as they can be, so that no entry is left alone on the last. */
    private List<List<Entry>> even(List<Entry> some, double width) {
        List<List<Entry>> rows = flow(some, width, width);
        for (double room = width - gap(); rows.size() > 1 && room > 0; room -= gap()) {
            List<List<Entry>> narrower = flow(some, room, width);
            if (narrower.size() > rows.size()) {
                break;
            }
            rows = narrower;
        }
        return rows;
    }

    private List<List<Entry>> flow(List<Entry> some, double room, double width) {
        List<List<Entry>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Entry entry : some) {
            if (used + entry.width(width) > room) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(entry);
            used += entry.width(width) + gap();
        }
        return rows;
    }

    private double gap() {
        return title.isEmpty() ? ENTRY_GAP : ENTRY_GAP / 2;
    }

    private double width(List<Entry> row, double room) {
        return row.stream().mapToDouble(entry -> entry.width(room) + gap()).sum() - gap();
    }
}
