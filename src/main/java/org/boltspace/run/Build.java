package org.boltspace.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** Which build of Boltspace this is. */
public final class Build {
    /** The code and data that a row of results depends on. Charts, the report and the commands are not among them. */
    private static final Pattern DECIDING = Pattern.compile(
            "org/boltspace/(quantity|catalog|joint|handbook|contact|space|sampling|surface|search|table|study|results|run)/[^/]+");

    private Build() {}

    public static String version() {
        try (InputStream in = Objects.requireNonNull(Build.class.getResourceAsStream("/org/boltspace/version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Changes with any code that could change an answer, so that rows of two builds are never mixed. */
    static String fingerprint() {
        try {
            return version() + "-"
                    + fingerprint(Path.of(Build.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()));
        } catch (URISyntaxException | FileSystemNotFoundException | IllegalArgumentException e) {
            return version(); // nested in another archive, where only releases are expected
        }
    }

    /** Of a jar or a folder of classes, alike. */
    static String fingerprint(Path code) {
        Map<String, Long> checksums = new TreeMap<>();
        try {
            if (Files.isDirectory(code)) {
                try (Stream<Path> files = Files.walk(code)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        checksums.put(
                                code.relativize(file).toString().replace('\\', '/'),
                                checksum(Files.readAllBytes(file)));
                    }
                }
            } else {
                try (ZipFile jar = new ZipFile(code.toFile())) {
                    jar.stream()
                            .filter(entry -> entry.getName().startsWith("org/boltspace/"))
                            .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + code, e);
        }
        checksums.keySet().removeIf(name -> !DECIDING.matcher(name).matches());
        return Long.toHexString(checksum(checksums.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }
}
