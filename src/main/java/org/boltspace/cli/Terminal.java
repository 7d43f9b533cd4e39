package org.boltspace.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Standard output, for results, and standard error, for all else. Users' text never acts as a control code. */
final class Terminal {
    /** Sentences and tables are wrapped to this many characters. */
    static final int WIDTH = 110;

    private final OutputStream out;
    private final PrintStream err;
    private final Charset charset;
    private final boolean interactive;
    private int statusLength;
    private boolean leaving;

    /** Whoever reads the output has stopped, as {@code head} does. */
    static final class Closed extends RuntimeException {}

    Terminal(OutputStream out, OutputStream err, Charset charset, boolean interactive) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.err = new PrintStream(err, true, charset);
        this.charset = charset;
        this.interactive = interactive;
    }

    /** Java cannot tell whether standard error is a terminal, so the launchers say so in a property. */
    static Terminal system() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                systemCharset(),
                Boolean.getBoolean("boltspace.terminal"));
    }

    boolean isInteractive() {
        return interactive;
    }

    /** Ends the text with a line break. */
    void print(String text) {
        write((harmless(text) + "\n").getBytes(charset));
    }

    /** For formats that fix their own encoding. */
    void write(byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    synchronized void note(String text) {
        clearStatus();
        err.println(harmless(text));
    }

    void warn(String sentence) {
        flush();
        note(TextTable.hanging("Warning: ", sentence));
    }

    /** The last word of a process that is being stopped, while its other threads still run. */
    synchronized void farewell(String text) {
        leaving = true;
        note(text);
    }

    /** Shows a line that the next one replaces. */
    synchronized void status(String line) {
        if (!leaving) {
            err.print('\r' + harmless(line) + " ".repeat(Math.max(0, statusLength - line.length())));
            statusLength = line.length();
        }
    }

    synchronized void clearStatus() {
        if (statusLength > 0) {
            err.print('\r' + " ".repeat(statusLength) + '\r');
            statusLength = 0;
        }
    }

    private static RuntimeException failure(IOException e) {
        return String.valueOf(e.getMessage()).contains("pipe")
                ? new Closed()
                : new UncheckedIOException("Cannot write the output", e);
    }

    private static String harmless(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] != '\n' && Character.isISOControl(chars[i])) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    /** ASCII is what Java reports where no locale is set, and such terminals and logs take UTF-8. */
    private static Charset systemCharset() {
        String name = System.getProperty(
                "stdout.encoding",
                System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8")));
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }
}
