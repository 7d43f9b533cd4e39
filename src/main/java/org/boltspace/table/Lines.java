package org.boltspace.table;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.quantity.InputException;

/** Gathers the lines that are not empty, up to the limits on a table's size. */
final class Lines {
    static final int MOST_ROWS = 1_000_000;
    static final int MOST_COLUMNS = 1000;
    static final int MOST_CELLS = 5_000_000;

    private final String source;
    private final List<Line> lines = new ArrayList<>();
    private long cells;

    Lines(String source) {
        this.source = source;
    }

    void add(long number, List<String> raw) {
        Line line = Line.of(number, raw);
        if (line.cells().isEmpty()) {
            return;
        }
        cells += line.cells().size();
        check(number, line.cells().size(), MOST_COLUMNS, "columns");
        check(number, lines.size(), MOST_ROWS, "rows");
        check(number, cells, MOST_CELLS, "cells");
        lines.add(line);
    }

    private void check(long number, long count, int most, String what) {
        if (count > most) {
            throw new InputException(source + ":" + number + ": the table has more than the limit of " + most + " "
                    + what + ". Keep only what is needed.");
        }
    }

    String source() {
        return source;
    }

    List<Line> all() {
        return lines;
    }
}
