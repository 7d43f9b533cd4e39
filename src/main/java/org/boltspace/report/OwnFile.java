package org.boltspace.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * A file that each report writes afresh, and that a user may have worked in since. A hidden file beside it holds the
 * checksum of what we wrote, and anything else is moved aside rather than overwritten.
 */
record OwnFile(Path file) {
    /** Returns a warning if the user's version had to make room. */
    Optional<String> write(WholeFile.Contents contents) {
        Path record = file.resolveSibling("." + file.getFileName() + ".crc");
        try {
            Optional<String> warning = Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isAsRecorded(record)
                    ? Optional.of(moveAside())
                    : Optional.empty();
            WholeFile.write(file, contents);
            byte[] checksum = checksum().getBytes(StandardCharsets.ISO_8859_1);
            WholeFile.write(record, out -> out.write(checksum));
            return warning;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        }
    }

    private boolean isAsRecorded(Path record) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.isRegularFile(record)
                && Files.readString(record, StandardCharsets.ISO_8859_1).equals(checksum());
    }

    private String checksum() throws IOException {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return Long.toHexString(sum.getValue());
    }

    private String moveAside() throws IOException {
        String name = String.valueOf(file.getFileName());
        Path kept = file.resolveSibling(name.replace(".", ".kept."));
        for (int copy = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); copy++) {
            kept = file.resolveSibling(name.replace(".", ".kept-" + copy + "."));
        }
        Files.move(file, kept);
        return name + " has been changed since it was written, so that version is now " + kept.getFileName() + ".";
    }
}
