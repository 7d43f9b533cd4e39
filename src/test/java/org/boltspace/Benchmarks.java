package org.boltspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs every class named {@code *Benchmark} whose name holds the argument, each in a JVM of its own. */
public final class Benchmarks {
    private static final Path SOURCES = Path.of("src", "test", "java");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        List<String> names;
        try (Stream<Path> files = Files.walk(SOURCES)) {
            names = files.filter(file -> file.toString().endsWith("Benchmark.java"))
                    .map(file -> SOURCES.relativize(file)
                            .toString()
                            .replace(".java", "")
                            .replaceAll("[/\\\\]", "."))
                    .filter(name -> name.contains(args[0]))
                    .sorted()
                    .toList();
        }
        int failures = names.isEmpty() ? 1 : 0;
        for (String name : names) {
            System.out.println("\n== " + name);
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            failures += new ProcessBuilder(
                            java,
                            "-Djava.awt.headless=true",
                            "-XX:+UseParallelGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            name)
                    .inheritIO()
                    .start()
                    .waitFor();
        }
        System.exit(failures == 0 ? 0 : 1);
    }
}
