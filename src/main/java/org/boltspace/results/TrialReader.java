package org.boltspace.results;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** Reads the tables that {@link TrialFormat} writes. A last line that was cut short is passed over. */
final class TrialReader {
    private static final double[] NO_MARGINS = {};

    /** For each variable, the design entry of each label; empty for numbers. */
    private final List<Map<String, Double>> labels = new ArrayList<>();

    private final int responses;

    private TrialReader(Problem problem) {
        responses = problem.responses().size();
        for (Variable variable : problem.variables()) {
            Map<String, Double> entries = new HashMap<>();
            if (variable instanceof Variable.Choice choice) {
                for (int level = 0; level < choice.count(); level++) {
                    entries.put(choice.labels().get(level).replace('\n', ' ').replace('\r', ' '), (double) level);
                }
            }
            labels.add(entries);
        }
    }

    static void read(Path file, Problem problem, Consumer<Trial> action) {
        TrialReader reader = new TrialReader(problem);
        try (FileChannel channel = FileChannel.open(file);
                CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(new Prefix(channel, wholeLines(channel)))) {
            Iterator<CsvRecord> rows = csv.iterator();
            if (rows.hasNext()) {
                List<String> header =
                        rows.next().getFields().stream().map(CsvText::unguard).toList();
                if (!header.equals(TrialFormat.headers(problem))) {
                    throw damaged(file, "line 1 does not name the columns of " + Results.SUMMARY);
                }
            }
            while (rows.hasNext()) {
                action.accept(reader.parse(file, rows.next()));
            }
        } catch (CsvParseException e) {
            throw damaged(file, "a row has too few or too many cells");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Trial parse(Path file, CsvRecord row) {
        try {
            double[] design = new double[labels.size()];
            int cell = 1;
            for (int i = 0; i < design.length; i++) {
                design[i] = entry(labels.get(i), row.getField(cell++));
            }
            Status status = Status.valueOf(row.getField(cell + responses).toUpperCase(Locale.ROOT));
            String note = CsvText.unguard(row.getField(cell + responses + 1));
            double[] values = new double[status == Status.FAILED ? 0 : responses];
            for (int i = 0; i < values.length; i++) {
                values[i] = Double.parseDouble(row.getField(cell++));
            }
            return new Trial(Long.parseLong(row.getField(0)), design, new Outcome(status, values, NO_MARGINS, note, 0));
        } catch (IllegalArgumentException e) {
            throw damaged(file, "line " + row.getStartingLineNumber() + " cannot be read");
        }
    }

    private static double entry(Map<String, Double> labels, String cell) {
        if (labels.isEmpty()) {
            return Double.parseDouble(cell);
        }
        Double level = labels.get(CsvText.unguard(cell));
        if (level == null) {
            throw new IllegalArgumentException("unknown label");
        }
        return level;
    }

    private static InputException damaged(Path file, String cause) {
        return new InputException(file + " was changed after it was written: " + cause
                + ". Put the original back, or run the study again with --fresh.");
    }

    /** The length of the file up to its last line break. */
    private static long wholeLines(FileChannel channel) throws IOException {
        ByteBuffer one = ByteBuffer.allocate(1);
        long end = channel.size();
        while (end > 0 && (channel.read(one.clear(), end - 1) < 1 || one.get(0) != '\n')) {
            end--;
        }
        return end;
    }

    /** The first bytes of a file that may still be growing. */
    private static final class Prefix extends InputStream {
        private final FileChannel channel;
        private long left;

        Prefix(FileChannel channel, long length) {
            this.channel = channel;
            this.left = length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = left == 0 ? -1 : channel.read(ByteBuffer.wrap(bytes, offset, (int) Math.min(length, left)));
            left -= Math.max(read, 0);
            return read;
        }
    }
}
