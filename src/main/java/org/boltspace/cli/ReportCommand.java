package org.boltspace.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest;
import org.boltspace.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Draw the charts and the report again from a results folder.",
            "The run may be unfinished. For more charts, add [[chart]] tables to the folder's study.toml."
        },
        footer = {"  boltspace report results/flange", "  boltspace report results/flange --format svg,pdf"})
final class ReportCommand extends Action {
    @Parameters(paramLabel = "RESULTS", description = "A results folder.")
    Path folder = Path.of("");

    @Mixin
    Drawing drawing = new Drawing();

    @Override
    Exit run(Terminal terminal) {
        Results results = Results.open(folder);
        drawing.draw(terminal, results, requests(terminal, results));
        SummaryText.print(terminal, results);
        return Exit.DONE;
    }

    /** The results do not depend on the copy of the study, so a mistake in it costs only its own charts. */
    private List<ChartRequest> requests(Terminal terminal, Results results) {
        Path file = folder.resolve(Results.STUDY);
        if (!Files.isRegularFile(file) || results.problem().variables().isEmpty()) {
            return List.of();
        }
        try {
            return Study.read(file, List.of()).description().charts();
        } catch (InputException e) {
            terminal.warn("Only the default charts are drawn.\n" + e.getMessage());
            return List.of();
        }
    }
}
