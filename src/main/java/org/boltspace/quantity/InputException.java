package org.boltspace.quantity;

/**
 * A mistake in what the user gave us. The message says what is wrong and what to try; whoever knows the file and line
 * puts them in front. Commands end with exit code 2 and no stack trace.
 */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }
}
