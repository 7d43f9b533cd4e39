package org.boltspace.contact;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boltspace.contact.CalculixDeck.Step;

/** Runs a deck in {@code ccx} on one thread, and reads what it prints. */
final class Calculix {

    /** Far more processor time than the fine mesh takes. */
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    private static final int POLL_MILLIS = 20;

    private Calculix() {}

    static boolean isInstalled() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "ccx").canExecute());
    }

    /** Returns the processor time that it took. */
    static Duration run(String deck, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve(CalculixDeck.FILE_NAME), deck);
        Path log = folder.resolve("ccx.log");
        ProcessBuilder builder = new ProcessBuilder("ccx", CalculixDeck.JOB)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("OMP_NUM_THREADS", "1");
        Process process = builder.start();
        try {
            Duration used = Duration.ZERO;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && used.compareTo(PATIENCE) < 0) {
                used = process.info().totalCpuDuration().orElse(used);
            }
            String printed = Files.readString(log);
            if (!printed.contains("Job finished") || printed.contains("*ERROR")) {
                throw new IOException("ccx did not finish:\n" + printed);
            }
            return used;
        } finally {
            process.destroy();
        }
    }

    /** Removes a run's files, and its folder. */
    static void clean(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    /** The answers at the end of each step after tightening, from the run in this folder. */
    static List<Answers> answers(Path folder, List<Step> steps) throws IOException {
        String printed = Files.readString(folder.resolve(CalculixDeck.JOB + ".dat"));
        List<Answers> answers = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            int time = i + 2;
            answers.add(new Answers(
                    steps.get(i).load(),
                    axial(printed, "BOLTFORCE", time) - axial(printed, "BOLTFORCE", 1),
                    (axial(printed, "BOLTMOMENT", time) - axial(printed, "BOLTMOMENT", 1)) * Draft.MM,
                    2 * axial(printed, "HEEL", time) * Draft.MM));
        }
        return answers;
    }

    /** The z component that is printed for a set of one node. Step n ends at time n. */
    private static double axial(String printed, String set, int time) throws IOException {
        Matcher entry = Pattern.compile("for set " + set + " and time\\s+(\\S+)\\s+\\d+\\s+\\S+\\s+\\S+\\s+(\\S+)")
                .matcher(printed);
        while (entry.find()) {
            if (Double.parseDouble(entry.group(1)) == time) {
                return Double.parseDouble(entry.group(2));
            }
        }
        throw new IOException("ccx printed nothing for " + set + " at time " + time);
    }
}
