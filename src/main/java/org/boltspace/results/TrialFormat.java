package org.boltspace.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** The rows of {@code designs.csv}, {@code front.csv} and {@code validation.csv}, as bytes. Safe across threads. */
public final class TrialFormat {
    /** The most bytes that a number and its comma usually take. */
    private static final int CELL_BYTES = 13;

    private static final byte[][] STATUSES = Arrays.stream(Status.values())
            .map(status -> ByteText.utf8(status.text()))
            .toArray(byte[][]::new);

    private final Problem problem;

    /** For each variable, the cell of each label; empty for numbers. */
    private final byte[][][] labels;

    public TrialFormat(Problem problem) {
        this.problem = problem;
        labels = problem.variables().stream()
                .map(variable -> variable instanceof Variable.Choice choice ? choice.labels() : List.<String>of())
                .map(texts -> texts.stream()
                        .map(text -> ByteText.utf8(CsvText.cell(text)))
                        .toArray(byte[][]::new))
                .toArray(byte[][][]::new);
    }

    /** The columns' headers, as text. */
    public static List<String> headers(Problem problem) {
        List<String> headers = new ArrayList<>(List.of("design"));
        problem.variables().forEach(variable -> headers.add(variable.column().header()));
        problem.responses().forEach(response -> headers.add(response.header()));
        headers.addAll(List.of("status", "note"));
        return headers;
    }

    /** About how many bytes a row takes. */
    int rowBytes() {
        return CELL_BYTES * (labels.length + problem.responses().size() + 2);
    }

    byte[] header() {
        return line(headers(problem));
    }

    /** The header of a table of designs that have not been run. */
    public byte[] planHeader() {
        return line(headers(problem).subList(0, 1 + labels.length));
    }

    /** A row of a table of designs that have not been run. */
    public byte[] planRow(long number, double[] design) {
        ByteText text = new ByteText(rowBytes());
        new DesignCells(text).append(number, design);
        text.append('\n');
        return text.toBytes();
    }

    byte[] rows(List<Trial> trials) {
        ByteText text = new ByteText(rowBytes() * trials.size());
        int responses = problem.responses().size();
        DesignCells cells = new DesignCells(text);
        String lastNote = "";
        byte[] noteCell = {};
        for (Trial trial : trials) {
            Outcome outcome = trial.outcome();
            cells.append(trial.number(), trial.design());
            for (int i = 0; i < responses; i++) {
                text.append(',');
                if (!outcome.isFailed()) {
                    text.appendRounded(outcome.responses()[i]);
                }
            }
            text.append(',');
            text.append(STATUSES[outcome.status().ordinal()]);
            text.append(',');
            if (!outcome.note().isEmpty()) {
                if (!outcome.note().equals(lastNote)) {
                    lastNote = outcome.note();
                    noteCell = ByteText.utf8(CsvText.cell(lastNote));
                }
                text.append(noteCell);
            }
            text.append('\n');
        }
        return text.toBytes();
    }

    /** Writes the start of each row. In a sweep most variables are as in the row before, and their text is copied. */
    private final class DesignCells {
        private final ByteText text;

        /** Where each cell of the last row begins, and where the last of them ends. */
        private final int[] starts = new int[labels.length + 1];

        private double[] last = {};

        DesignCells(ByteText text) {
            this.text = text;
        }

        void append(long number, double[] design) {
            text.appendCount(number);
            int same = 0;
            while (same < last.length && last[same] == design[same]) {
                same++;
            }
            int shift = text.size() - starts[0];
            text.repeat(starts[0], starts[same]);
            for (int i = 0; i <= same; i++) {
                starts[i] += shift;
            }
            for (int i = same; i < design.length; i++) {
                text.append(',');
                if (labels[i].length > 0) {
                    text.append(labels[i][(int) design[i]]);
                } else {
                    text.appendExact(design[i]);
                }
                starts[i + 1] = text.size();
            }
            last = design;
        }
    }

    private static byte[] line(List<String> texts) {
        return ByteText.utf8(texts.stream().map(CsvText::cell).collect(Collectors.joining(",", "", "\n")));
    }
}
