package org.boltspace.study;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A study as it is run, needing no file system: what a results folder keeps, and what a cluster is sent.
 *
 * @param text the study file, with its overrides applied and its file names pointing at {@code files}
 * @param files the tables that it names
 * @param essence the title and the keys that decide the results, without comments, layout or charts
 */
public record StudySource(String text, Map<String, byte[]> files, String essence) implements Serializable {
    /** The same for two studies only if all that decides their results is the same. */
    public String fingerprint() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(essence.getBytes(StandardCharsets.UTF_8));
            files.values().forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Reads the study again. */
    public Study open() {
        return open(List.of());
    }

    /** Reads the study again, with more overrides. */
    public Study open(List<String> overrides) {
        return new StudyReader(
                        Path.of("study.toml"),
                        text,
                        overrides,
                        file -> Objects.requireNonNull(files.get(file.toString())))
                .read();
    }
}
