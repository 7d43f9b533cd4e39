package org.boltspace.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.results.Journal;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.results.ResultsFolder;
import org.boltspace.results.Summary;
import org.boltspace.results.Tally;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Problem;
import org.boltspace.study.Input;
import org.boltspace.study.Study;

/** A study with its method, checked and ready to run into a results folder. */
public final class Run {
    /** About a quarter of an hour of the handbook model, and a table of 100 GB. */
    private static final long MOST_DESIGNS = 1_000_000_000;

    /**
     * How to run.
     *
     * @param fresh whether to move earlier results aside, rather than carry on with them
     * @param cluster whether Spark's executors evaluate the designs, rather than threads
     */
    public record Options(int threads, boolean fresh, boolean cluster) {}

    private final Study study;
    private final Method method;
    private final Problem problem;

    /** @throws InputException if the study does not suit its method, or is too large */
    public Run(Study study) {
        this.study = study;
        try {
            method = Methods.of(study);
            if (method.count() > MOST_DESIGNS) {
                throw new InputException(
                        "This study has " + Prose.count(method.count(), "design") + ", and the limit is "
                                + Prose.count(MOST_DESIGNS, "design") + ". Use fewer levels, or method = \"genetic\".");
            }
        } catch (InputException e) {
            throw new InputException(study.description().file() + ": " + e.getMessage());
        }
        problem = new Problem(
                method.variables(), study.problem().responses(), study.problem().goal());
        if (problem.variables().isEmpty()) {
            var unused = study.inspect(problem.middle()); // a lone design that cannot be built is a mistake in the file
        }
    }

    public Study study() {
        return study;
    }

    public Problem problem() {
        return problem;
    }

    /** The designs, unless a search finds them as it goes. */
    public Optional<Plan> plan() {
        return method.plan();
    }

    /** The number of designs, or a search's budget. */
    public long count() {
        return method.count();
    }

    int extraRuns() {
        return method.extraRuns();
    }

    /** Refuses a folder that is not ours, or a disk that the designs would fill. It writes nothing. */
    public void requireRoom(Path out) {
        requireResponses();
        ResultsFolder.requireOurs(out);
        Path existing = out.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        // A search usually stops far short of its budget, and can be resumed if it does not.
        long needed = (plan().isPresent() ? count() : 0) * Journal.bytesPerDesign(problem) - Journal.bytesHeld(out);
        long free = existing.toFile().getUsableSpace();
        if (needed > free && existing.toFile().getTotalSpace() > 0) {
            throw new InputException(study.description().file() + ": " + Prose.count(count(), "design") + " need about "
                    + Numbers.significant(needed / 1e6, 2) + " MB in " + out + ", and "
                    + Numbers.significant(free / 1e6, 2)
                    + " MB are free. Make room, choose another disk with --out, or use fewer designs.");
        }
    }

    /**
     * Runs the study, or carries on with it; finished results are left as they are.
     *
     * @param then given the results while the folder is still held, to draw them
     */
    public Results into(Path out, Options options, Listener listener, Consumer<Results> then) {
        requireResponses();
        try (Workers workers = workers(options);
                ResultsFolder folder = claim(out, study.source().fingerprint(), options.fresh(), listener)) {
            folder.copyInputs(copies(study));
            if (folder.isFinished()) {
                listener.note("The results in " + out + " are up to date. Use --fresh to work them out again.");
            } else {
                explore(folder, workers, listener);
            }
            Results results = Results.open(out);
            then.accept(results);
            return results;
        }
    }

    /** Takes a folder for the results of this build, and tells the user if others had to make room. */
    static ResultsFolder claim(Path out, String fingerprint, boolean fresh, Listener listener) {
        ResultsFolder folder = ResultsFolder.claim(out, fingerprint + "-" + Build.fingerprint(), fresh);
        folder.movedAside()
                .ifPresent(aside -> listener.note("The earlier results in " + out + " were moved to "
                        + out.resolveSibling(aside.getFileName()) + "."));
        return folder;
    }

    /** The study file and the tables that it names, as a results folder keeps them. */
    static Map<String, byte[]> copies(Study study) {
        Map<String, byte[]> copies = new LinkedHashMap<>(study.source().files());
        copies.put(Results.STUDY, study.source().text().getBytes(StandardCharsets.UTF_8));
        return copies;
    }

    static Summary.Origin origin(Study study, String method) {
        return new Summary.Origin(
                study.description().title(),
                method,
                study.model(),
                study.settings().seed(),
                Build.version());
    }

    static List<Summary.Input> listed(List<Input> inputs) {
        return inputs.stream()
                .map(input -> new Summary.Input(input.key(), input.value(), input.isDefault()))
                .toList();
    }

    /** Parameters alone serve to plan runs that the user makes elsewhere. */
    private void requireResponses() {
        if (problem.responses().isEmpty()) {
            throw new InputException(
                    study.description().file() + ": there is nothing to work out. Give a joint or a"
                            + " [formula]; or list the runs with `boltspace plan`, make them yourself, and use `boltspace fit`.");
        }
    }

    private Workers workers(Options options) {
        return options.cluster() ? new SparkWorkers(study) : new ThreadWorkers(study, options.threads());
    }

    private void explore(ResultsFolder folder, Workers workers, Listener listener) {
        Session session;
        Recorder recorder;
        try (Journal journal = folder.journal(problem)) {
            ResultFiles.writeSummary(
                    folder.path(), summary(new Tally(problem).counts(false, count(), 0), new Findings()));
            if (journal.toReplay() > 0) {
                listener.note("Carrying on after " + Prose.count(journal.toReplay(), "design") + ".");
            }
            double timeLimit = plan().isPresent()
                    ? Double.POSITIVE_INFINITY
                    : study.settings().timeLimit().orElse(Double.POSITIVE_INFINITY);
            recorder = new Recorder(problem, count(), timeLimit, journal, workers, listener);
            session = new Session(problem, recorder);
            method.run(session);
            journal.sync();
        }
        new Conclusion(study, session, method.seeksBest()).write(folder.path());
        folder.finish(summary(session.tally().counts(true, count(), recorder.seconds()), session.findings()));
    }

    private Summary summary(Summary.Counts counts, Findings findings) {
        List<Input> inputs = new ArrayList<>(study.description().inputs());
        inputs.addAll(method.defaults());
        return new Summary(origin(study, study.settings().method().text()), problem, listed(inputs), counts, findings);
    }
}
