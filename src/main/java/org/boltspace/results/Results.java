package org.boltspace.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;

/** A results folder, opened for reading. It may belong to a run that is unfinished or still going on. */
public final class Results {
    public static final String STUDY = "study.toml";
    public static final String DESIGNS = "designs.csv";
    public static final String FRONT = "front.csv";
    public static final String VALIDATION = "validation.csv";
    public static final String SUMMARY = "summary.json";
    public static final String SHEET = "design.json";

    private final Path folder;
    private final Summary summary;

    private Results(Path folder, Summary summary) {
        this.folder = folder;
        this.summary = summary;
    }

    /** Reads the summary; the tables are read when asked for. An unfinished run's rows are counted as they stand. */
    public static Results open(Path folder) {
        if (!Files.isRegularFile(folder.resolve(SUMMARY)) || !Files.isRegularFile(folder.resolve(DESIGNS))) {
            throw new InputException(folder + " is not a results folder: it needs " + SUMMARY + " and " + DESIGNS
                    + ". Give the folder that `boltspace run` or `boltspace fit` wrote.");
        }
        Summary summary = readJson(folder.resolve(SUMMARY), SummaryJson::read);
        Results results = new Results(folder, summary);
        if (summary.counts().complete()) {
            return results;
        }
        Tally tally = new Tally(summary.problem());
        results.forEach(tally);
        summary.findings()
                .warn("This run is unfinished: it holds " + tally.designs() + " of "
                        + summary.counts().planned() + " designs. Run the same command again to carry on.");
        tally.best().ifPresent(summary.findings()::choose);
        Summary.Counts counts =
                tally.counts(false, summary.counts().planned(), summary.counts().seconds());
        return new Results(
                folder, new Summary(summary.origin(), summary.problem(), summary.inputs(), counts, summary.findings()));
    }

    public Path folder() {
        return folder;
    }

    public Summary summary() {
        return summary;
    }

    public Problem problem() {
        return summary.problem();
    }

    /** Streams the rows of {@code designs.csv}, which may be far more than fit in memory. */
    public void forEach(Consumer<Trial> action) {
        TrialReader.read(folder.resolve(DESIGNS), problem(), action);
    }

    /** The designs that no other beats; empty unless there are several objectives. */
    public List<Trial> front() {
        return readAll(FRONT);
    }

    /** The extra runs that test a fitted surface; empty if there is none. */
    public List<Trial> validation() {
        return readAll(VALIDATION);
    }

    /** The chosen design in detail; empty for a study without a joint. */
    public Optional<DesignSheet> sheet() {
        return Optional.of(folder.resolve(SHEET))
                .filter(Files::isRegularFile)
                .map(file -> readJson(file, text -> Json.GSON.fromJson(text, DesignSheet.class)));
    }

    private List<Trial> readAll(String name) {
        List<Trial> trials = new ArrayList<>();
        if (Files.isRegularFile(folder.resolve(name))) {
            TrialReader.read(folder.resolve(name), problem(), trials::add);
        }
        return trials;
    }

    private static <T> T readJson(Path file, Function<String, T> parser) {
        try {
            return parser.apply(Files.readString(file));
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage());
        } catch (CharacterCodingException | RuntimeException e) {
            throw new InputException(
                    file + " is damaged, or was not written by Boltspace. Run the study again with --fresh.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
