package org.boltspace.report;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.boltspace.chart.Charts;
import org.boltspace.chart.Gallery;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest;

/** Draws the charts, the page and the workbook of a results folder, from that folder alone. */
public final class Report {
    public static final String PAGE = "report.html";
    public static final String WORKBOOK = "results.xlsx";

    private Report() {}

    /**
     * Writes {@code charts/}, {@link #PAGE} and {@link #WORKBOOK}. The run may be unfinished. A chart or a workbook
     * that cannot be made becomes a warning, and costs nothing else.
     *
     * @param formats wanted for every chart, beside PNG
     * @return what was left out or moved aside; the study's own warnings are not among them
     * @throws InputException if a table of the folder is damaged
     * @throws UncheckedIOException if the page cannot be written
     */
    public static List<String> write(Results results, List<ChartRequest> requests, Set<ChartRequest.Format> formats) {
        CompletableFuture<Gallery> charts = inBackground(() -> Charts.draw(results, requests, formats));
        CompletableFuture<List<String>> workbook = inBackground(() -> writeWorkbook(results));
        Sample sample;
        try {
            sample = Sample.of(results);
        } finally {
            // Whatever happens, nothing writes to the folder once this method has ended.
            CompletableFuture.allOf(charts, workbook)
                    .exceptionally(raisedBelow -> null)
                    .join();
        }
        List<String> warnings = new ArrayList<>(charts.join().warnings());
        warnings.addAll(workbook.join());
        OwnFile page = new OwnFile(results.folder().resolve(PAGE));
        ReportPage contents =
                new ReportPage(results.summary(), results.sheet(), charts.join().pictures(), sample, warnings);
        page.write(Html.page("report.mustache", contents)).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    private static List<String> writeWorkbook(Results results) {
        try {
            return Spreadsheet.write(results, Spreadsheet.capacity(results.problem()));
        } catch (RuntimeException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            return List.of(WORKBOOK + " could not be written (" + cause.getMessage()
                    + "). Close it if it is open, see that the disk has room, and run `boltspace report` again.");
        }
    }

    private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task, "boltspace-report").start());
    }
}
