package org.boltspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boltspace.results.Results;
import org.boltspace.space.Trial;

/** A results folder, opened for reading. Its methods throw {@link BadInputException} if a file is damaged. */
public final class Exploration {
    private final Results results;

    Exploration(Results results) {
        this.results = results;
    }

    /** The run may be unfinished. */
    public static Exploration open(Path folder) {
        return new Exploration(BadInputException.guarding(() -> Results.open(folder)));
    }

    /** The number of rows, failed ones included. */
    public long count() {
        return results.summary().counts().designs();
    }

    /** With several objectives, the suggested compromise. Empty without an objective, or if no design is feasible. */
    public Optional<Design> best() {
        return results.summary().findings().best().map(this::design);
    }

    /** The designs that no other beats; empty unless there are several objectives. */
    public List<Design> front() {
        return BadInputException.guarding(results::front).stream()
                .map(this::design)
                .toList();
    }

    /** Streams every design in order, however many there are. */
    public void forEach(Consumer<Design> action) {
        var unused = BadInputException.guarding(() -> {
            results.forEach(trial -> action.accept(design(trial)));
            return this;
        });
    }

    /** In plain sentences. */
    public List<String> findings() {
        return results.summary().findings().sentences();
    }

    public List<String> warnings() {
        return results.summary().findings().warnings();
    }

    private Design design(Trial trial) {
        return new Design(results.problem(), trial);
    }
}
