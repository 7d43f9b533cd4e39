package org.boltspace.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;

/** Writes the small files of a results folder. Each appears whole or not at all. */
public final class ResultFiles {
    private static final String PARTIAL = ".partial";

    private ResultFiles() {}

    public static void writeSummary(Path folder, Summary summary) {
        write(folder.resolve(Results.SUMMARY), ByteText.utf8(SummaryJson.write(summary)));
    }

    public static void writeSheet(Path folder, DesignSheet sheet) {
        write(folder.resolve(Results.SHEET), ByteText.utf8(Json.GSON.toJson(sheet) + "\n"));
    }

    /** Writes a table with the columns of {@code designs.csv}. */
    public static void writeTable(Path file, Problem problem, List<Trial> trials) {
        TrialFormat format = new TrialFormat(problem);
        write(file, format.header(), format.rows(trials));
    }

    /** Writes the parts, one after another, beside the file, and then moves them into its place. */
    public static void write(Path file, byte[]... parts) {
        Path partial = file.resolveSibling("." + file.getFileName() + PARTIAL);
        try {
            try (FileChannel channel = FileChannel.open(
                    partial,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING)) {
                for (byte[] part : parts) {
                    writeFully(channel, ByteBuffer.wrap(part));
                }
                channel.force(false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            partial.toFile().delete();
            throw new UncheckedIOException("Cannot write " + file, e);
        }
    }

    static boolean isPartial(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(".") && name.endsWith(PARTIAL);
    }

    static void writeFully(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    /**
     * Writes a file outside a results folder, making its folder if need be.
     *
     * @return where a different file of that name was moved to
     */
    public static Optional<Path> writeKeepingOld(Path file, byte[] bytes) {
        Optional<Path> old = Optional.empty();
        try {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), bytes)) {
                old = Optional.of(Files.move(file, freeName(file, "old")));
            }
        } catch (FileAlreadyExistsException e) {
            throw new InputException(e.getFile() + " is a file, and a folder is needed. Choose another.");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        }
        write(file, bytes);
        return old;
    }

    /** The first of {@code file.word-1}, {@code file.word-2} and so on that is not taken. */
    static Path freeName(Path file, String word) {
        for (int number = 1; ; number++) {
            Path free = file.resolveSibling(file.getFileName() + "." + word + "-" + number);
            if (!Files.exists(free)) {
                return free;
            }
        }
    }
}
