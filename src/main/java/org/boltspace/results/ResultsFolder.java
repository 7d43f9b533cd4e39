package org.boltspace.results;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Problem;

/**
 * A results folder, held for writing. It keeps other runs out, never takes over a folder that is not ours, and moves
 * the results of any other study or build aside rather than mix with them.
 */
public final class ResultsFolder implements AutoCloseable {
    private static final String LOCK = ".lock";
    private static final String STATE = ".boltspace";
    private static final long UNFINISHED = -1;

    /** Closing any channel to a file drops all of a process's locks on it, so the process keeps its own list. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    /**
     * What the folder holds.
     *
     * @param tableBytes the size of the finished table, to notice one that was changed since
     * @param copies a hash of each input file as we copied it, to notice one that the user has edited
     */
    private record State(String fingerprint, long tableBytes, Map<String, Integer> copies) {}

    private final Path path;
    private final FileChannel lock;
    private State state;
    private Optional<Path> movedAside = Optional.empty();

    private ResultsFolder(Path path, FileChannel lock, String fingerprint) {
        this.path = path;
        this.lock = lock;
        state = new State(fingerprint, UNFINISHED, Map.of());
    }

    /**
     * Takes a folder, making it if need be.
     *
     * @param fingerprint of all that decides the results: work is kept only where it is the same
     * @param fresh whether to move earlier work aside even so
     */
    public static ResultsFolder claim(Path path, String fingerprint, boolean fresh) {
        requireOurs(path);
        try {
            ResultsFolder folder = new ResultsFolder(path, lock(Files.createDirectories(path)), fingerprint);
            try {
                folder.keepOrClear(fresh);
            } catch (IOException | RuntimeException e) {
                folder.close();
                throw e;
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write in " + path, e);
        }
    }

    /** Refuses a path that is neither free, empty nor a results folder. Changes nothing. */
    public static void requireOurs(Path path) {
        for (Path part = path.toAbsolutePath(); part != null; part = part.getParent()) {
            if (Files.exists(part) && !Files.isDirectory(part)) {
                throw new InputException(part + " is a file, and results need a folder. Choose another with --out.");
            }
        }
        if (Files.exists(path)
                && !Files.exists(path.resolve(STATE))
                && !contents(path).isEmpty()) {
            try {
                Results.open(path);
            } catch (InputException e) {
                throw new InputException(path + " holds files that are not Boltspace results, so it is left alone."
                        + " Choose a new or empty folder with --out.");
            }
        }
    }

    public Path path() {
        return path;
    }

    /** Where the folder's earlier contents went, if they had to make room. */
    public Optional<Path> movedAside() {
        return movedAside;
    }

    public boolean isFinished() {
        return state.tableBytes() != UNFINISHED;
    }

    /** Stores copies of the input files, by name. A copy that the user has edited is kept under another name. */
    public void copyInputs(Map<String, byte[]> files) {
        Map<String, Integer> copies = new HashMap<>();
        files.forEach((name, bytes) -> {
            Path file = path.resolve(name);
            try {
                byte[] old = Files.exists(file) ? Files.readAllBytes(file) : bytes;
                if (!Arrays.equals(old, bytes)
                        && !Integer.valueOf(Arrays.hashCode(old))
                                .equals(state.copies().get(name))) {
                    Files.move(file, ResultFiles.freeName(file, "edited"));
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot write " + file, e);
            }
            ResultFiles.write(file, bytes);
            copies.put(name, Arrays.hashCode(bytes));
        });
        store(new State(state.fingerprint(), state.tableBytes(), copies));
    }

    /** Opens the table for appending, after whatever of it can be kept. */
    public Journal journal(Problem problem) {
        try {
            return new Journal(path, problem);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + path.resolve(Results.DESIGNS), e);
        }
    }

    /** Writes the summary, which ends the run. The table must be whole, and the journal closed. */
    public void finish(Summary summary) {
        ResultFiles.writeSummary(path, summary);
        try {
            store(new State(state.fingerprint(), Files.size(path.resolve(Results.DESIGNS)), state.copies()));
            Files.deleteIfExists(path.resolve(Journal.FILE));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write in " + path, e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot release " + path, e);
        } finally {
            HELD.remove(key(path));
        }
    }

    private static FileChannel lock(Path path) throws IOException {
        InputException busy = new InputException(
                "Another run is writing to " + path + ". Wait for it to end, or choose another folder with --out.");
        if (!HELD.add(key(path))) {
            throw busy;
        }
        boolean locked = false;
        try {
            FileChannel channel =
                    FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            if (locked) {
                return channel;
            }
            channel.close();
            throw busy;
        } catch (OverlappingFileLockException e) {
            throw busy;
        } finally {
            if (!locked) {
                HELD.remove(key(path));
            }
        }
    }

    private static Path key(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private void keepOrClear(boolean fresh) throws IOException {
        Optional<State> earlier = readState().filter(old -> !fresh && isUsable(old));
        if (earlier.isPresent()) {
            state = earlier.get();
            return;
        }
        // The contents move, not the folder, so that the lock stays where a second run looks for it.
        List<Path> contents = contents(path);
        if (!contents.isEmpty()) {
            Path aside = Files.createDirectory(ResultFiles.freeName(path.toRealPath(), "old"));
            for (Path file : contents) {
                Files.move(file, aside.resolve(file.getFileName()));
            }
            movedAside = Optional.of(aside);
        }
        store(state);
    }

    private boolean isUsable(State old) {
        boolean whole =
                old.tableBytes() == path.resolve(Results.DESIGNS).toFile().length()
                        && Files.exists(path.resolve(Results.SUMMARY));
        return state.fingerprint().equals(old.fingerprint()) && (old.tableBytes() == UNFINISHED || whole);
    }

    private Optional<State> readState() throws IOException {
        try {
            String text = new String(Files.readAllBytes(path.resolve(STATE)), StandardCharsets.UTF_8);
            return Optional.ofNullable(Json.GSON.fromJson(text, State.class));
        } catch (FileSystemException | JsonParseException e) {
            return Optional.empty();
        }
    }

    private void store(State newState) {
        ResultFiles.write(path.resolve(STATE), ByteText.utf8(Json.GSON.toJson(newState) + "\n"));
        state = newState;
    }

    /** What is in the folder, but for the lock and half-written files. */
    private static List<Path> contents(Path path) {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> !file.endsWith(LOCK) && !ResultFiles.isPartial(file))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path, e);
        }
    }
}
