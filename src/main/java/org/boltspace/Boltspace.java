package org.boltspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.boltspace.report.Report;
import org.boltspace.run.Listener;
import org.boltspace.run.OneDesign;
import org.boltspace.run.Run;
import org.boltspace.study.Study;

/**
 * A study file with its overrides. Each method reads the file as it then stands, and throws {@link BadInputException}
 * for a mistake in it, or {@link java.io.UncheckedIOException} if the disk fails. Immutable, and safe across threads.
 */
public final class Boltspace {
    private final Path file;
    private final List<String> overrides;

    private Boltspace(Path file, List<String> overrides) {
        this.file = file;
        this.overrides = overrides;
        var unused = BadInputException.guarding(() -> Study.read(file, overrides));
    }

    public static Boltspace load(Path file) {
        return new Boltspace(file, List.of());
    }

    /** The same study with one value changed, as {@code --set KEY=VALUE} changes it. */
    public Boltspace with(String key, String value) {
        return new Boltspace(
                file,
                Stream.concat(overrides.stream(), Stream.of(key + "=" + value)).toList());
    }

    /** The middle of each open value, with every response that the model gives. */
    public Design check() {
        return BadInputException.guarding(() -> {
            OneDesign design = middle();
            return new Design(design.problem(), design.trial());
        });
    }

    /** Where the model is used outside its range for the design that {@link #check} gives, and the like. */
    public List<String> checkWarnings() {
        return BadInputException.guarding(() -> List.copyOf(middle().warnings()));
    }

    /**
     * As the {@code run} command, on every processor. Interrupting the thread stops it with a {@link
     * CancellationException}, and a later call resumes.
     */
    public Exploration run(Path folder) {
        return run(folder, true);
    }

    /** As {@link #run}, without charts, page or workbook. */
    public Exploration runWithoutReport(Path folder) {
        return run(folder, false);
    }

    private OneDesign middle() {
        return OneDesign.read(file, Optional.empty(), overrides);
    }

    private Exploration run(Path folder, boolean report) {
        try {
            return explore(folder, report);
        } catch (RuntimeException e) {
            // An interrupt also closes whichever file is in use.
            if (Thread.currentThread().isInterrupted()) {
                throw (CancellationException) new CancellationException("The run was interrupted.").initCause(e);
            }
            throw e;
        }
    }

    private Exploration explore(Path folder, boolean report) {
        return new Exploration(BadInputException.guarding(() -> {
            Study study = Study.read(file, overrides);
            Run run = new Run(study);
            run.requireRoom(folder);
            Run.Options options = new Run.Options(Runtime.getRuntime().availableProcessors(), false, false);
            return run.into(folder, options, Listener.SILENT, results -> {
                if (report) {
                    Report.write(results, study.description().charts(), Set.of())
                            .forEach(results.summary().findings()::warn);
                }
            });
        }));
    }
}
