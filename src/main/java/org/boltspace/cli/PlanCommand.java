package org.boltspace.cli;

import java.nio.file.Path;
import org.boltspace.results.TrialFormat;
import org.boltspace.run.Estimate;
import org.boltspace.run.Prose;
import org.boltspace.run.Run;
import org.boltspace.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "List a study's designs as CSV, with their count and the time they would take.",
        footer = {
            "  boltspace plan flange.toml > runs.csv",
            "  boltspace plan flange.toml --set study.method=box-behnken"
        })
final class PlanCommand extends Action {
    @Parameters(paramLabel = "STUDY", description = "A study file.")
    Path file = Path.of("");

    @Mixin
    Overriding overriding = new Overriding();

    @Override
    Exit run(Terminal terminal) {
        Run run = new Run(Study.read(file, overriding.settings));
        run.study().description().warnings().forEach(terminal::warn);
        int threads = Runtime.getRuntime().availableProcessors();
        String time = run.problem().responses().isEmpty()
                ? "make them, add the results, and use `boltspace fit`"
                : "about " + Prose.duration(Estimate.seconds(run, threads)) + " on " + Prose.count(threads, "thread")
                        + ", before the report";
        terminal.note(
                run.plan().isPresent()
                        ? Prose.count(run.count(), "design") + ": " + time + "."
                        : "A search chooses its designs as it goes, so none is listed. Its budget is "
                                + Prose.count(run.count(), "design") + ": at most " + time + ".");
        TrialFormat format = new TrialFormat(run.problem());
        terminal.write(format.planHeader());
        run.plan().ifPresent(plan -> {
            for (long i = 0; i < plan.count(); i++) {
                terminal.write(format.planRow(i + 1, plan.design(i)));
            }
        });
        return Exit.DONE;
    }
}
