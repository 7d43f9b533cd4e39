package org.boltspace.chart;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.boltspace.results.ResultFiles;

/**
 * The {@code charts} folder. A list there records each file that we wrote with its checksum, so that a user's own
 * file, or a chart that they changed, is never removed or overwritten. Safe across threads.
 */
final class ChartFolder {
    static final String NAME = "charts";

    private static final String LIST = ".written";
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]+) ([a-z0-9-]+\\.(?:png|svg|pdf))");
    private static final int LONGEST_STEM = 100;

    private final Path folder;
    private final Map<String, String> before = new TreeMap<>();
    private final Map<String, String> written = new TreeMap<>();
    private final Set<String> stems = new HashSet<>();
    private final Set<String> warnings = new TreeSet<>();

    ChartFolder(Path results) throws IOException {
        folder = results.resolve(NAME);
        if (Files.isRegularFile(folder.resolve(LIST))) {
            for (String line : Files.readAllLines(folder.resolve(LIST), StandardCharsets.ISO_8859_1)) {
                Matcher entry = ENTRY.matcher(line);
                if (entry.matches()) {
                    before.put(entry.group(2), entry.group(1));
                }
            }
        }
    }

    /** A file name without its ending, of plain letters and digits, that no other chart of this drawing has. */
    synchronized String claim(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String base = plain.substring(0, Math.min(plain.length(), LONGEST_STEM)).replaceAll("-$", "");
        String stem = base;
        for (int copy = 2; !stems.add(stem); copy++) {
            stem = base + "-" + copy;
        }
        return stem;
    }

    Path write(String stem, String ending, byte[] bytes) throws IOException {
        String name = stem + "." + ending;
        Path file = Files.createDirectories(folder.toFile().isDirectory() ? folder.toRealPath() : folder)
                .resolve(name);
        String sum = checksum(bytes);
        String present = checksum(file);
        if (!sum.equals(present)) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !present.equals(before.get(name))) {
                moveAside(file, stem, ending);
            }
            ResultFiles.write(file, bytes);
        }
        synchronized (this) {
            written.put(name, sum);
        }
        return folder.resolve(name);
    }

    /** Removes the charts of the last drawing that this one did not write, and records this one's. */
    synchronized void finish() throws IOException {
        for (Map.Entry<String, String> old : before.entrySet()) {
            Path file = folder.resolve(old.getKey());
            if (!written.containsKey(old.getKey()) && checksum(file).equals(old.getValue())) {
                Files.delete(file);
            }
        }
        if (!written.equals(before)) {
            StringBuilder list = new StringBuilder();
            written.forEach(
                    (name, sum) -> list.append(sum).append(' ').append(name).append('\n'));
            ResultFiles.write(folder.resolve(LIST), list.toString().getBytes(StandardCharsets.US_ASCII));
        }
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    private synchronized void moveAside(Path file, String stem, String ending) throws IOException {
        Path kept = file.resolveSibling(stem + ".kept." + ending);
        for (int copy = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); copy++) {
            kept = file.resolveSibling(stem + ".kept-" + copy + "." + ending);
        }
        Files.move(file, kept);
        warnings.add(NAME + "/" + file.getFileName() + " was not as Boltspace left it, so it is kept as "
                + kept.getFileName() + ". Give your own versions of a chart another name.");
    }

    /** Empty for anything but a plain file. */
    private static String checksum(Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) ? checksum(Files.readAllBytes(file)) : "";
    }

    private static String checksum(byte[] bytes) {
        CRC32 check = new CRC32();
        check.update(bytes);
        return Long.toHexString(check.getValue());
    }
}
