package org.boltspace.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.boltspace.results.Results;

/** The page that compares the studies of a batch and links to their reports. */
public final class BatchIndex {
    /** The template says this in its first bytes, and that is how a page is known to be ours. */
    private static final String MARK = "<meta name=\"generator\" content=\"Boltspace batch index\">";

    private static final int HEAD_BYTES = 512;

    /** One study of a batch. */
    public sealed interface Entry {
        String name();
    }

    /** A study that left results. */
    public record Finished(String name, Results results) implements Entry {}

    /** A study that did not run to its end, and why. */
    public record Failed(String name, String reason) implements Entry {}

    private BatchIndex() {}

    /**
     * Writes {@code index.html} or, if someone else's file has that name, {@code index-2.html} and so on.
     *
     * @return the file written
     */
    public static Path write(Path folder, List<Entry> entries) {
        Path file = folder.resolve("index.html");
        for (int copy = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOurs(file); copy++) {
            file = folder.resolve("index-" + copy + ".html");
        }
        folder.toFile().mkdirs();
        WholeFile.write(file, Html.page("index.mustache", IndexPage.of(folder, entries)));
        return file;
    }

    private static boolean isOurs(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).contains(MARK);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
