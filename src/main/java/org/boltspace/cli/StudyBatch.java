package org.boltspace.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Phrases;
import org.boltspace.report.BatchIndex;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.run.Prose;
import org.boltspace.run.Run;
import org.boltspace.space.Column;
import org.boltspace.study.Study;

/** Several studies, one after another. All are checked before the first starts, and no failure stops the rest. */
final class StudyBatch {
    private final RunCommand command;
    private final Terminal terminal;
    private final Path parent;

    /** By place in the batch. */
    private final Map<Integer, BatchIndex.Entry> entries = new TreeMap<>();

    private Exit exit = Exit.DONE;

    private record Job(int place, String name, Run run) {}

    StudyBatch(RunCommand command, Terminal terminal, Path parent) {
        this.command = command;
        this.terminal = terminal;
        this.parent = parent;
    }

    Exit run(List<Path> named) {
        List<Path> files = files(named);
        requireDistinctNames(files);
        Deque<Job> jobs = new ArrayDeque<>();
        for (int place = 0; place < files.size(); place++) {
            String name = Study.nameOf(files.get(place));
            try {
                jobs.add(new Job(place, name, command.prepare(files.get(place), parent.resolve(name))));
            } catch (RuntimeException e) {
                fail(place, name, e);
            }
        }
        if (jobs.isEmpty()) {
            return exit;
        }
        int count = jobs.size();
        if (count < files.size()) {
            terminal.note("Only " + count + " of the " + files.size() + " studies can run. Mend the rest and run the"
                    + " same command again: finished work is kept.");
        }
        while (!jobs.isEmpty()) {
            terminal.note("Study " + (count - jobs.size() + 1) + " of " + count + ": "
                    + jobs.element().name());
            execute(jobs.remove());
        }
        printTable();
        if (!command.noReport && Files.isDirectory(parent)) {
            terminal.print("\nThey are compared in " + BatchIndex.write(parent, List.copyOf(entries.values())));
        }
        return exit;
    }

    private void execute(Job job) {
        try {
            BatchIndex.Finished finished = new BatchIndex.Finished(
                    job.name(), command.execute(terminal, job.run(), parent.resolve(job.name())));
            entries.put(job.place(), finished);
            exit = exit.orWorse(Exit.of(finished.results().summary()));
            terminal.print("");
        } catch (Terminal.Closed e) {
            // Nobody reads the summaries any more, but the results are still wanted.
        } catch (RuntimeException | VirtualMachineError e) {
            fail(job.place(), job.name(), e);
        }
    }

    private void fail(int place, String name, Throwable failure) {
        terminal.note(Exit.explain(failure));
        entries.put(place, new BatchIndex.Failed(name, Exit.explain(failure)));
        exit = exit.orWorse(Exit.of(failure));
    }

    private void printTable() {
        TextTable table = new TextTable(List.of("Study", "Designs", "Failed", "Time", "Outcome"));
        for (BatchIndex.Entry entry : entries.values()) {
            if (entry instanceof BatchIndex.Finished finished) {
                Summary summary = finished.results().summary();
                table.row(
                        finished.name(),
                        Long.toString(summary.counts().designs()),
                        Long.toString(summary.counts().failed()),
                        Prose.duration(summary.counts().seconds()),
                        outcome(summary) + (isUnsafe(finished.results()) ? "; NOT SAFE: a safety is below 1" : ""));
            } else if (entry instanceof BatchIndex.Failed failed) {
                table.row(
                        failed.name(),
                        "",
                        "",
                        "",
                        "NOT DONE: " + failed.reason().lines().findFirst().orElse(""));
            }
        }
        table.print(terminal, "All studies");
    }

    private static String outcome(Summary summary) {
        if (Exit.of(summary) == Exit.NONE_FEASIBLE) {
            return "no design meets the requirements";
        }
        List<String> objectives = new ArrayList<>();
        summary.findings()
                .best()
                .ifPresent(best -> summary.problem().goal().objectives().forEach(objective -> {
                    Column column = summary.problem().responses().get(objective.response());
                    objectives.add(
                            column.inSentence() + " " + Prose.value(column, best.response(objective.response())));
                }));
        return objectives.isEmpty() ? "done" : Phrases.list(objectives);
    }

    private static boolean isUnsafe(Results results) {
        return results.summary().findings().best().isPresent()
                && results.sheet().stream()
                        .flatMap(sheet -> sheet.safeties().stream())
                        .anyMatch(safety -> safety.value() < 1);
    }

    /** Each file once, a folder's in the order of their names. */
    private static List<Path> files(List<Path> named) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : named) {
            for (Path file : Files.isDirectory(path) ? studiesIn(path) : List.of(path)) {
                files.putIfAbsent(file.toAbsolutePath().normalize(), file);
            }
        }
        return List.copyOf(files.values());
    }

    private static List<Path> studiesIn(Path folder) {
        try (Stream<Path> contents = Files.list(folder)) {
            List<Path> files = contents.filter(
                            file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.toml"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(
                        folder + " holds no study: no file in it ends in .toml. `boltspace init` writes one.");
            }
            return files;
        } catch (IOException e) {
            throw new InputException(folder + " cannot be read. Check its permissions.");
        }
    }

    private void requireDistinctNames(List<Path> files) {
        Map<String, Path> byName = new HashMap<>();
        for (Path file : files) {
            Path other = byName.put(Study.nameOf(file).toLowerCase(Locale.ROOT), file);
            if (other != null) {
                throw new InputException(other + " and " + file + " would share the folder "
                        + parent.resolve(Study.nameOf(file)) + ". Rename one, or run them apart with --out.");
            }
        }
    }
}
