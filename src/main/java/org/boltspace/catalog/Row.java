package org.boltspace.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A line of a data file: cells between bars, under a line of headings. Comments begin with "# ". */
record Row(List<String> headings, List<String> cells) {
    static List<Row> read(String file) {
        List<String> headings = List.of();
        List<Row> rows = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(Row.class.getResourceAsStream(file), file)) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                if (line.startsWith("# ")) {
                    continue;
                }
                if (headings.isEmpty()) {
                    headings = split(line, "\\|");
                } else {
                    rows.add(new Row(headings, split(line, "\\|")));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    private static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        for (String part : text.split(separator)) {
            parts.add(part.strip());
        }
        return parts;
    }

    String text(String heading) {
        return cells.get(headings.indexOf(heading));
    }

    double number(String heading) {
        return Double.parseDouble(text(heading));
    }

    List<String> list(String heading) {
        return split(text(heading), ",");
    }
}
