package org.boltspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs each {@code *Benchmark} whose name holds the first argument, in a JVM of its own, with the other arguments. */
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
            List<String> command = new ArrayList<>(List.of(
                    Machine.JAVA,
                    "-Djava.awt.headless=true",
                    "-XX:+UseParallelGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    name));
            command.addAll(List.of(args).subList(1, args.length));
            failures += new ProcessBuilder(command).inheritIO().start().waitFor();
        }
        System.exit(failures == 0 ? 0 : 1);
    }
}
