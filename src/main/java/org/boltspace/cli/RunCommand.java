package org.boltspace.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Results;
import org.boltspace.run.Run;
import org.boltspace.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Run studies, and write their results, charts and report.",
            "Run again, an unfinished study carries on, a finished one is only redrawn, and a changed one first moves its old results aside."
        },
        footer = {
            "  boltspace run flange.toml",
            "  boltspace run flange.toml --set study.model=contact --out results/flange-contact",
            "  boltspace run tonight/ --threads 6"
        })
final class RunCommand extends Action {
    /** Where results go unless the user says otherwise. */
    static final Path RESULTS = Path.of("results");

    private static final int MOST_THREADS = 1024;

    @Parameters(paramLabel = "STUDY", arity = "1..*", description = "Study files, or folders of them.")
    List<Path> studies = new ArrayList<>();

    @Mixin
    Overriding overriding = new Overriding();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The results folder (default: results/NAME); for several studies, the folder that holds theirs.")
    Optional<Path> out = Optional.empty();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Designs to evaluate at once (default: one a processor).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--fresh", description = "Move earlier results aside and start again.")
    boolean fresh;

    @Option(names = "--no-report", description = "Write no charts, page or workbook.")
    boolean noReport;

    @Option(names = "--cluster", description = "Evaluate on Apache Spark; give the jar to spark-submit.")
    boolean cluster;

    @Mixin
    Drawing drawing = new Drawing();

    @Override
    Exit run(Terminal terminal) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads is " + threads + ". Give a number from 1 to " + MOST_THREADS + ".");
        }
        // Rows are safe as soon as they are written, so an interruption has nothing to tidy.
        Thread farewell = new Thread(() -> terminal.farewell("Interrupted. Run the same command again to carry on."));
        Runtime.getRuntime().addShutdownHook(farewell);
        try {
            if (studies.size() > 1 || Files.isDirectory(studies.get(0))) {
                return new StudyBatch(this, terminal, out.orElse(RESULTS)).run(studies);
            }
            Path file = studies.get(0);
            Path folder = out.orElseGet(() -> RESULTS.resolve(Study.nameOf(file)));
            return Exit.of(execute(terminal, prepare(file, folder), folder).summary());
        } finally {
            withdraw(farewell);
        }
    }

    /** Finds every mistake that can be found without writing. */
    Run prepare(Path file, Path folder) {
        Run run = new Run(Study.read(file, overriding.settings));
        run.requireRoom(folder);
        return run;
    }

    Results execute(Terminal terminal, Run run, Path folder) {
        return run.into(folder, new Run.Options(threads, fresh, cluster), new ProgressDisplay(terminal), results -> {
            if (!noReport) {
                drawing.draw(terminal, results, run.study().description().charts());
            }
            terminal.clearStatus();
            SummaryText.print(terminal, results);
        });
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running.
        }
    }
}
