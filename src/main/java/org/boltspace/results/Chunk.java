package org.boltspace.results;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;

/**
 * Consecutive trials, ready to be stored: as rows for people, and as exact bits for a resumed run. Making one is the
 * costly part of writing, so the worker that evaluated the designs does it.
 */
public final class Chunk {
    private static final Status[] STATUSES = Status.values();

    /** Set in a record's first byte where its note and cautions differ from those of the record before. */
    private static final int NEW_REMARKS = 4;

    private final List<Trial> trials;
    final byte[] rows;
    final int rowsChecksum;
    final ByteBuffer records;

    /** An outcome from the journal, with a hash of the design that it belongs to. */
    record Recorded(int designHash, Outcome outcome) {}

    public Chunk(List<Trial> trials, TrialFormat format) {
        this.trials = trials;
        rows = format.rows(trials);
        rowsChecksum = checksum(ByteBuffer.wrap(rows));
        records = encode(trials);
    }

    public List<Trial> trials() {
        return trials;
    }

    static int checksum(ByteBuffer bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.duplicate());
        return (int) crc.getValue();
    }

    /** The bytes of a record, but for its remarks. */
    static int recordBytes(int numbers) {
        return 1 + Integer.BYTES + Double.BYTES * numbers;
    }

    private static ByteBuffer encode(List<Trial> trials) {
        ByteBuffer out = ByteBuffer.allocate(0);
        String note = "";
        long cautions = 0;
        for (int i = 0; i < trials.size(); i++) {
            Outcome outcome = trials.get(i).outcome();
            boolean newRemarks =
                    outcome.cautions() != cautions || !outcome.note().equals(note);
            note = outcome.note();
            cautions = outcome.cautions();
            int size = recordBytes(outcome.responses().length + outcome.margins().length);
            int remarks = newRemarks ? Long.BYTES + Integer.BYTES + 3 * note.length() : 0;
            if (out.remaining() < size + remarks) {
                out = ByteBuffer.allocate(out.capacity() * 5 / 4 + size * (trials.size() - i) + remarks)
                        .put(out.flip());
            }
            out.put((byte) (outcome.status().ordinal() | (newRemarks ? NEW_REMARKS : 0)));
            out.putInt(Arrays.hashCode(trials.get(i).design()));
            if (newRemarks) {
                byte[] text = ByteText.utf8(note);
                out.putLong(cautions).putInt(text.length).put(text);
            }
            for (double response : outcome.responses()) {
                out.putDouble(response);
            }
            for (double margin : outcome.margins()) {
                out.putDouble(margin);
            }
        }
        return out.flip();
    }

    static List<Recorded> decode(ByteBuffer in, Problem problem) {
        List<Recorded> recorded = new ArrayList<>();
        String note = "";
        long cautions = 0;
        while (in.hasRemaining()) {
            int flags = in.get();
            int designHash = in.getInt();
            if ((flags & NEW_REMARKS) != 0) {
                cautions = in.getLong();
                byte[] text = new byte[in.getInt()];
                in.get(text);
                note = new String(text, StandardCharsets.UTF_8);
            }
            Status status = STATUSES[flags & ~NEW_REMARKS];
            boolean failed = status == Status.FAILED;
            double[] responses = doubles(in, failed ? 0 : problem.responses().size());
            double[] margins =
                    doubles(in, failed ? 0 : problem.goal().requirements().size());
            recorded.add(new Recorded(designHash, new Outcome(status, responses, margins, note, cautions)));
        }
        return recorded;
    }

    private static double[] doubles(ByteBuffer in, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = in.getDouble();
        }
        return values;
    }
}
