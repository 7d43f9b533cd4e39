package org.boltspace.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boltspace.results.ResultsFolder;
import org.boltspace.run.OneDesign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Work out one design: every response, every bolt, and what governs.",
            "Exits with 3 if a safety is below 1 or a requirement is missed."
        },
        footer = {
            "  boltspace check flange.toml --set bolt.size=M12 --set flange.thickness=18mm",
            "  boltspace check results/flange --design 42 --set study.model=contact --out results/design-42"
        })
final class CheckCommand extends Action {
    @Mixin
    DesignChoice choice = new DesignChoice();

    @Option(names = "--json", description = "Print JSON, for a script.")
    boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the design's drawings and report here.")
    Optional<Path> out = Optional.empty();

    @Mixin
    Drawing drawing = new Drawing();

    @Override
    Exit run(Terminal terminal) {
        OneDesign design = choice.read();
        out.ifPresent(ResultsFolder::requireOurs);
        if (json) {
            terminal.write(CheckJson.of(design).getBytes(StandardCharsets.UTF_8));
        } else {
            new CheckText(terminal, design).print();
            design.warnings().forEach(terminal::warn);
        }
        terminal.flush();
        out.ifPresent(folder -> {
            design.into(folder, new ProgressDisplay(terminal), results -> drawing.draw(terminal, results, List.of()));
            terminal.note("The drawings and the report are in " + folder + ".");
        });
        return design.failures().isEmpty() ? Exit.DONE : Exit.NONE_FEASIBLE;
    }
}
