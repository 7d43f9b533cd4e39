package org.boltspace.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import org.boltspace.contact.ContactException;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Summary;

/** How a command ends, from best to worst. */
enum Exit {
    DONE(0),
    NONE_FEASIBLE(3),
    BAD_INPUT(2),
    FAULT(1);

    final int code;

    Exit(int code) {
        this.code = code;
    }

    static Exit of(Summary summary) {
        return summary.counts().feasible() > 0 || summary.findings().best().isPresent() ? DONE : NONE_FEASIBLE;
    }

    static Exit of(Throwable failure) {
        return failure instanceof InputException
                        || failure instanceof InvalidPathException
                        || failure instanceof ContactException
                ? BAD_INPUT
                : FAULT;
    }

    /** What went wrong and what to try. Only a bug shows where in the code it arose. */
    static String explain(Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof InvalidPathException path) {
            return "\"" + path.getInput() + "\" cannot be a file's name here. Rename it, or use a UTF-8 locale.";
        } else if (failure instanceof ContactException) {
            return "The contact model cannot solve this design: " + failure.getMessage()
                    + ". Choose another with --set.";
        } else if (failure instanceof UncheckedIOException io && io.getCause() != null) {
            return io.getMessage() + ": " + reason(io.getCause())
                    + ". Mend that and run the same command again: finished work is kept.";
        } else if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more with BOLTSPACE_OPTS=-Xmx4g, or use fewer --threads, and run"
                    + " the same command again: finished work is kept.";
        }
        StringBuilder text = new StringBuilder("Boltspace has a bug. Please report this, with the study file:");
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            text.append('\n').append(cause);
            for (StackTraceElement frame : cause.getStackTrace()) {
                if (frame.getClassName().startsWith("org.boltspace")) {
                    text.append("\n  at ").append(frame);
                }
            }
        }
        return text.toString();
    }

    Exit orWorse(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? cause.toString() : reason;
    }
}
