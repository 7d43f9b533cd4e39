package org.boltspace.handbook;

/**
 * Where a response comes from, in plain ASCII.
 *
 * @param equation how it is found, with the symbol that later equations know it by
 * @param reference the work and its equation number; empty where it is only a definition
 */
public record Source(String equation, String reference) {
    /** Both on one line. */
    public String text() {
        return reference.isEmpty() ? equation : equation + " (" + reference + ")";
    }
}
