package org.boltspace.cli;

import java.util.List;
import java.util.Locale;

/** How long {@code check} takes from the shell, start of Java included. */
public final class CheckBenchmark {
    private CheckBenchmark() {}

    public static void main(String[] args) throws Exception {
        for (String study : List.of("isr-handbook", "wind-tower", "bracket", "isr-response-surface")) {
            System.out.printf(
                    Locale.ROOT,
                    "check %s: %.2f s%n",
                    study,
                    Launch.seconds(11, "", "check", "studies/" + study + ".toml"));
        }
    }
}
