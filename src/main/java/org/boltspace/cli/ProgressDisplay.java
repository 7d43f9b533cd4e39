package org.boltspace.cli;

import java.util.Locale;
import org.boltspace.quantity.Numbers;
import org.boltspace.run.Listener;
import org.boltspace.run.Prose;

/** Shows a run's progress: a bar on a terminal, and in a log a plain line, ever less often. */
final class ProgressDisplay implements Listener {
    private static final int BAR = 16;

    /** A longer line would wrap in a narrow window, and could not be replaced. */
    private static final int MOST_STATUS = 79;

    private static final double FIRST_LINE_SECONDS = 5;
    private static final double LONGEST_SILENCE_SECONDS = 600;

    private final Terminal terminal;
    private final long started = System.nanoTime();
    private double nextLine = FIRST_LINE_SECONDS;

    ProgressDisplay(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void note(String sentence) {
        terminal.note(sentence);
    }

    @Override
    public void progress(Progress progress) {
        double seconds = (System.nanoTime() - started) / 1e9;
        if (terminal.isInteractive()) {
            terminal.status(bar(progress));
        } else if (seconds >= nextLine) {
            nextLine = seconds + Math.min(seconds, LONGEST_SILENCE_SECONDS);
            terminal.note(String.format(Locale.ROOT, "%,d of ", progress.done())
                    + Prose.count(progress.planned(), "design") + ", " + pace(progress));
        }
    }

    private static String bar(Progress progress) {
        double share = Math.min(1, (double) progress.done() / progress.planned());
        int filled = (int) (BAR * share);
        String line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + (int) (100 * share) + "% "
                + pace(progress);
        return line.substring(0, Math.min(line.length(), MOST_STATUS));
    }

    private static String pace(Progress progress) {
        return Numbers.significant(progress.perSecond(), 2) + "/s, " + Prose.duration(progress.secondsLeft()) + " left"
                + (progress.best().isEmpty() ? "" : ", best " + progress.best());
    }
}
