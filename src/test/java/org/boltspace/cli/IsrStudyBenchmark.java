package org.boltspace.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.boltspace.Machine;

/** The ISR study on the contact model from the shell, with and without its charts, page and workbook. */
public final class IsrStudyBenchmark {
    private static final String STUDY = "studies/isr-response-surface.toml";

    private IsrStudyBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path dir = Files.createTempDirectory("boltspace-isr");
        try {
            Path out = dir.resolve("out");
            System.out.printf(
                    Locale.ROOT,
                    "with the whole report %.2f s, without %.2f s%n",
                    Launch.seconds(5, "", "run", STUDY, "--fresh", "--out", out),
                    Launch.seconds(5, "", "run", STUDY, "--fresh", "--out", out, "--no-report"));
        } finally {
            Machine.delete(dir);
        }
    }
}
