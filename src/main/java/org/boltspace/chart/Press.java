package org.boltspace.chart;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.boltspace.quantity.InputException;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.ChartRequest.Format;

/** Turns orders into files, on several threads. One that fails becomes a warning. */
final class Press implements AutoCloseable {
    /** The heap that one page takes while it is drawn, with room to spare. */
    private static final long BYTES_A_PAGE = 64L << 20;

    private static final int MOST_THREADS = 8;

    private final ChartFolder folder;
    private final Set<Format> formats;
    private final ExecutorService pool;

    private record Job(Order order, Future<Picture> picture) {}

    Press(Path results, Set<Format> formats) throws IOException {
        folder = new ChartFolder(results);
        this.formats = formats;
        Runtime runtime = Runtime.getRuntime();
        long threads =
                Math.min(Math.min(runtime.availableProcessors(), MOST_THREADS), runtime.maxMemory() / BYTES_A_PAGE);
        pool = Executors.newFixedThreadPool((int) Math.max(1, threads), task -> {
            Thread thread = new Thread(task, "charts");
            thread.setDaemon(true);
            return thread;
        });
        // The font system starts while the designs are read. If it fails here, it fails again in print.
        Future<?> unused = pool.submit(() -> Typeface.of(false));
    }

    /** The pictures come in the order of the orders. A default chart gives way to one like it that the user asked for. */
    List<Picture> print(List<Order> orders, List<String> warnings) throws IOException {
        Typeface.requireWorking();
        Set<String> asked = new HashSet<>();
        List<Job> jobs = new ArrayList<>();
        for (Order order : orders) {
            try {
                Figure figure = order.figure().get();
                if (order.request().isPresent() || !asked.contains(figure.name() + figure.note())) {
                    asked.add(figure.name() + figure.note());
                    String stem = folder.claim(figure.name());
                    jobs.add(new Job(order, pool.submit(() -> print(order, figure, stem))));
                }
            } catch (RuntimeException e) {
                warn(order, e, warnings);
            }
        }
        List<Picture> pictures = new ArrayList<>();
        for (Job job : jobs) {
            try {
                pictures.add(job.picture().get());
            } catch (ExecutionException e) {
                warn(job.order(), Objects.requireNonNullElse(e.getCause(), e), warnings);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                warnings.add("The charts were interrupted. Draw them again with `boltspace report`.");
                return pictures;
            }
        }
        folder.finish();
        warnings.addAll(folder.warnings());
        return List.copyOf(pictures);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** The end of a warning: why, and what to try. */
    static String reason(Throwable cause) {
        if (cause instanceof Undrawable || cause instanceof InputException) {
            return String.valueOf(cause.getMessage());
        }
        String remedy = "The results are whole: draw them again with `boltspace report`.";
        if (cause instanceof IOException || cause instanceof UncheckedIOException) {
            return "a file could not be read or written (" + cause.getMessage() + "). " + remedy;
        }
        return cause instanceof OutOfMemoryError
                ? "there was too little memory. " + remedy
                : "this is a fault in Boltspace (" + cause + "). The results are whole.";
    }

    private static void warn(Order order, Throwable cause, List<String> warnings) {
        if (cause instanceof IOException || cause instanceof UncheckedIOException) {
            // A full disk fails every chart in the same way.
            String start = "Not all charts were drawn: ";
            if (warnings.stream().noneMatch(warning -> warning.startsWith(start))) {
                warnings.add(start + reason(cause));
            }
        } else if (order.request().isPresent() || !(cause instanceof Undrawable)) {
            warnings.add(order.what() + " was not drawn: " + reason(cause));
        }
    }

    private Picture print(Order order, Figure untitled, String stem) throws IOException {
        Optional<ChartRequest> request = order.request();
        Figure figure =
                request.flatMap(ChartRequest::title).map(untitled::titled).orElse(untitled);
        Figure.Page page = figure.page(
                request.map(ChartRequest::width).orElse(OptionalDouble.empty()),
                request.map(ChartRequest::height).orElse(OptionalDouble.empty()));
        Set<Format> wanted = new HashSet<>(formats);
        request.ifPresent(own -> wanted.addAll(own.formats()));
        Path png = folder.write(stem, Format.PNG.text(), Png.of(page));
        if (wanted.contains(Format.SVG)) {
            folder.write(stem, Format.SVG.text(), Svg.of(page));
        }
        if (wanted.contains(Format.PDF)) {
            folder.write(stem, Format.PDF.text(), Pdf.of(page));
        }
        return new Picture(png, figure.title(), figure.caption(), order.subject());
    }
}
