package org.boltspace.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.boltspace.run.FitRequest;
import org.boltspace.run.TableFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Fit a response surface to your own test or finite element results.",
            "The table has a row a run, and a column for each factor and response. `boltspace plan` gives runs to make."
        },
        footer = {
            "  boltspace fit runs.csv --response stress --deterministic",
            "  boltspace fit tests.xlsx --response preload --factors torque,lubricant --block day",
            "  boltspace fit runs.csv --response stress,mass --minimise mass --require \"stress <= 300 MPa\""
        })
final class FitCommand extends Action {
    @Parameters(paramLabel = "TABLE", description = "A CSV or xlsx file.")
    Path table = Path.of("");

    @Option(names = "--response", paramLabel = "Y", description = "The column to fit; or several, as A,B.")
    List<String> responses = new ArrayList<>();

    @Option(names = "--factors", paramLabel = "A,B", description = "The inputs (default: every other numeric column).")
    List<String> factors = new ArrayList<>();

    @Option(names = "--order", paramLabel = "N", description = "Of the polynomial (default: 2, or 1 if runs are few).")
    Optional<Integer> order = Optional.empty();

    @Option(names = "--block", paramLabel = "COLUMN", description = "Batches of runs, such as days or rigs.")
    Optional<String> block = Optional.empty();

    @Option(names = "--deterministic", description = "The results hold no noise, so give no p-values.")
    boolean deterministic;

    @Option(
            names = {"--minimise", "--minimize"},
            paramLabel = "Y",
            description = "Find where this column is least.")
    List<String> minimise = new ArrayList<>();

    @Option(
            names = {"--maximise", "--maximize"},
            paramLabel = "Y",
            description = "Find where this column is greatest.")
    List<String> maximise = new ArrayList<>();

    @Option(names = "--require", paramLabel = "RULE", description = "An inequality that the best point must meet.")
    List<String> requirements = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The results folder (default: results/NAME-fit).")
    Optional<Path> out = Optional.empty();

    @Option(names = "--no-report", description = "Write no charts, page or workbook.")
    boolean noReport;

    @Mixin
    Drawing drawing = new Drawing();

    @Override
    Exit run(Terminal terminal) {
        TableFit fit = new TableFit(new FitRequest(
                table,
                responses,
                factors,
                order.map(OptionalInt::of).orElse(OptionalInt.empty()),
                block,
                deterministic,
                minimise,
                maximise,
                requirements));
        String name = String.valueOf(table.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
        Path folder = out.orElseGet(() -> RunCommand.RESULTS.resolve(name + "-fit"));
        return Exit.of(fit.into(folder, new ProgressDisplay(terminal), results -> {
                    if (!noReport) {
                        drawing.draw(terminal, results, List.of());
                    }
                    SummaryText.print(terminal, results);
                })
                .summary());
    }
}
