package org.boltspace.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.boltspace.report.Report;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest;
import picocli.CommandLine.Option;

/** The option of every command that draws, and the drawing. */
final class Drawing {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            description = "Also write each chart as svg or pdf, or svg,pdf.")
    List<ChartRequest.Format> formats = new ArrayList<>();

    /** Writes the charts, the page and the workbook. */
    void draw(Terminal terminal, Results results, List<ChartRequest> requests) {
        Set<ChartRequest.Format> wanted = EnumSet.noneOf(ChartRequest.Format.class);
        wanted.addAll(formats);
        if (terminal.isInteractive()) {
            terminal.status("Drawing the charts and the report");
        }
        List<String> warnings = Report.write(results, requests, wanted);
        terminal.clearStatus();
        warnings.forEach(terminal::warn);
    }
}
