package org.boltspace.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;

/**
 * Appends to {@code designs.csv} so that a run can carry on after any crash.
 *
 * <p>Each chunk adds rows to the table and a frame to the journal. A frame holds the exact outcomes, which rows round,
 * and checksums of itself and of its rows. On opening, both files are cut back to the last frame that is whole in both.
 */
public final class Journal implements AutoCloseable {
    static final String FILE = ".journal";

    /** Lengths and checksums of the records and of the rows, the count of trials, and the seconds run so far. */
    private static final int FRAME_HEAD = 5 * Integer.BYTES + Float.BYTES;

    /** At most this much work is lost to a power cut. A killed process loses nothing that was appended. */
    private static final int SYNC_SECONDS = 3;

    private final Path folder;
    private final Problem problem;
    private final FileChannel table;
    private final FileChannel frames;
    private final ScheduledExecutorService syncer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "boltspace-sync");
        thread.setDaemon(true);
        return thread;
    });

    private long toReplay;
    private double earlierSeconds;
    private long replayPosition;
    private Iterator<Chunk.Recorded> replaying = Collections.emptyIterator();

    private record Head(
            int recordBytes, int recordsChecksum, int rowBytes, int rowsChecksum, int count, float seconds) {
        static Head of(ByteBuffer in) {
            return new Head(in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getFloat());
        }
    }

    Journal(Path folder, Problem problem) throws IOException {
        this.folder = folder;
        this.problem = problem;
        table = open(folder.resolve(Results.DESIGNS));
        frames = open(folder.resolve(FILE));
        recover(new TrialFormat(problem).header());
        var unused = syncer.scheduleWithFixedDelay(this::syncQuietly, SYNC_SECONDS, SYNC_SECONDS, TimeUnit.SECONDS);
    }

    /** About how much disk a design takes while the run goes on. */
    public static long bytesPerDesign(Problem problem) {
        return (long) new TrialFormat(problem).rowBytes()
                + Chunk.recordBytes(problem.responses().size()
                        + problem.goal().requirements().size());
    }

    /** How much disk a folder's rows take already. */
    public static long bytesHeld(Path folder) {
        return folder.resolve(Results.DESIGNS).toFile().length()
                + folder.resolve(FILE).toFile().length();
    }

    /** How many recorded outcomes have not been replayed yet. */
    public long toReplay() {
        return toReplay;
    }

    /** The time that earlier sittings spent on the recorded outcomes. */
    public double earlierSeconds() {
        return earlierSeconds;
    }

    /** The next recorded outcome, which must be of this design. */
    public Outcome replay(double[] design) {
        try {
            if (!replaying.hasNext()) {
                Head head = Head.of(read(frames, replayPosition, FRAME_HEAD));
                ByteBuffer records = read(frames, replayPosition + FRAME_HEAD, head.recordBytes());
                replaying = Chunk.decode(records, problem).iterator();
                replayPosition += FRAME_HEAD + head.recordBytes();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + folder.resolve(FILE), e);
        }
        Chunk.Recorded recorded = replaying.next();
        toReplay--;
        if (recorded.designHash() != Arrays.hashCode(design)) {
            throw new InputException("The run in " + folder + " cannot be carried on: the method now proposes other"
                    + " designs. Resume it with the Java and machine that began it, or start again with --fresh.");
        }
        return recorded.outcome();
    }

    /** Stores a chunk, with the time that the run has taken over all its sittings. */
    public void append(Chunk chunk, double seconds) {
        ByteBuffer head = ByteBuffer.allocate(FRAME_HEAD)
                .putInt(chunk.records.remaining())
                .putInt(Chunk.checksum(chunk.records))
                .putInt(chunk.rows.length)
                .putInt(chunk.rowsChecksum)
                .putInt(chunk.trials().size())
                .putFloat((float) seconds)
                .flip();
        try {
            ResultFiles.writeFully(table, ByteBuffer.wrap(chunk.rows));
            ResultFiles.writeFully(frames, head);
            ResultFiles.writeFully(frames, chunk.records.duplicate());
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Makes sure that every row is on the disk. */
    public void sync() {
        try {
            table.force(false);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    @Override
    public void close() {
        syncer.shutdown();
        try (table;
                frames) {
            replaying = Collections.emptyIterator();
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private UncheckedIOException cannotWrite(IOException cause) {
        return new UncheckedIOException("Cannot write " + folder.resolve(Results.DESIGNS), cause);
    }

    private void syncQuietly() {
        try {
            table.force(false);
            frames.force(false);
        } catch (IOException e) {
            // The run has ended, or its next write meets the same fault and reports it.
        }
    }

    private void recover(byte[] header) throws IOException {
        long tableEnd = header.length;
        long framesEnd = 0;
        while (holds(frames, framesEnd, FRAME_HEAD)) {
            Head head = Head.of(read(frames, framesEnd, FRAME_HEAD));
            if (!matches(frames, framesEnd + FRAME_HEAD, head.recordBytes(), head.recordsChecksum())
                    || !matches(table, tableEnd, head.rowBytes(), head.rowsChecksum())) {
                break;
            }
            framesEnd += FRAME_HEAD + head.recordBytes();
            tableEnd += head.rowBytes();
            toReplay += head.count();
            earlierSeconds = head.seconds();
        }
        frames.truncate(framesEnd).position(framesEnd);
        ResultFiles.writeFully(table.truncate(tableEnd).position(0), ByteBuffer.wrap(header));
        table.position(tableEnd);
    }

    private static boolean holds(FileChannel channel, long position, int length) throws IOException {
        return length > 0 && position + length <= channel.size();
    }

    private static boolean matches(FileChannel channel, long position, int length, int checksum) throws IOException {
        return holds(channel, position, length) && Chunk.checksum(read(channel, position, length)) == checksum;
    }

    private static ByteBuffer read(FileChannel channel, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw new IOException("the file ends early");
            }
        }
        return bytes.flip();
    }

    private static FileChannel open(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }
}
