package org.boltspace.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boltspace.quantity.Numbers;
import org.boltspace.report.Report;
import org.boltspace.results.Findings;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.run.Prose;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** What a command prints of a results folder: what matters most, the best design, and where the files are. */
final class SummaryText {
    private SummaryText() {}

    static void print(Terminal terminal, Results results) {
        Summary summary = results.summary();
        Findings findings = summary.findings();
        terminal.print(summary.origin().title());
        terminal.print(TextTable.hanging("", counts(summary)));
        if (!findings.sentences().isEmpty()) {
            terminal.print("");
            findings.sentences().forEach(sentence -> terminal.print(TextTable.hanging("- ", sentence)));
        }
        findings.chosen()
                .ifPresent(
                        trial -> design(summary.problem(), trial).print(terminal, heading(summary.problem(), trial)));
        for (Findings.Table table : findings.tables()) {
            if (table.onConsole()) {
                new TextTable(table.headers()).rows(table.rows()).print(terminal, table.title());
                if (!table.note().isEmpty()) {
                    terminal.print(TextTable.hanging("  ", table.note()));
                }
            }
        }
        terminal.print("");
        findings.warnings().forEach(terminal::warn);
        printFiles(terminal, results.folder());
    }

    static void printFiles(Terminal terminal, Path folder) {
        List<String> files = Stream.of(
                        Report.PAGE,
                        "charts/",
                        Report.WORKBOOK,
                        Results.DESIGNS,
                        Results.FRONT,
                        Results.VALIDATION,
                        Results.SUMMARY)
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        terminal.print("Results are in " + folder + ":\n  " + String.join("  ", files));
        terminal.flush();
    }

    private static String counts(Summary summary) {
        Summary.Counts counts = summary.counts();
        Summary.Origin origin = summary.origin();
        String how = switch (origin.model()) {
            case "data" -> "";
            case "formula" -> " (" + origin.method() + ")";
            default -> " (" + origin.method() + ", " + origin.model() + " model)";
        };
        return Prose.count(counts.designs(), "design")
                + how
                + (counts.seconds() > 0 ? " in " + Prose.duration(counts.seconds()) : "")
                + (summary.problem().goal().requirements().isEmpty()
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "; %,d %s the requirements",
                                counts.feasible(),
                                counts.feasible() == 1 ? "meets" : "meet"))
                + (counts.feasible() == 0 && summary.findings().best().isPresent() ? ", but an extra run does" : "")
                + (counts.failed() == 0 ? "." : String.format(Locale.ROOT, "; %,d failed.", counts.failed()));
    }

    private static String heading(Problem problem, Trial trial) {
        String what = !trial.outcome().isFeasible()
                ? "Nearest miss"
                : problem.goal().objectives().size() > 1
                        ? "Suggested compromise"
                        : problem.goal().objectives().isEmpty() ? "Design" : "Best design";
        return what + " (number " + trial.number() + ")";
    }

    private static TextTable design(Problem problem, Trial trial) {
        TextTable table = new TextTable();
        for (int v = 0; v < trial.design().length; v++) {
            Variable variable = problem.variables().get(v);
            double value = trial.design()[v];
            table.row(
                    variable.name(),
                    variable instanceof Variable.Choice ? variable.text(value) : Numbers.significant(value, 6),
                    variable.column().unit());
        }
        for (int r = 0; r < problem.responses().size(); r++) {
            Column column = problem.responses().get(r);
            double value = trial.response(r);
            table.row(column.name(), Double.isInfinite(value) ? "not loaded" : Numbers.readable(value), column.unit());
        }
        return table;
    }
}
