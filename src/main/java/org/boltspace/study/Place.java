package org.boltspace.study;

/**
 * Where the user wrote something.
 *
 * @param text {@code flange.toml:12}, or the command-line option
 * @param line orders the messages; 0 for what is on no line of the study
 */
record Place(String text, int line) {
    static Place in(String file, int line) {
        return new Place(file + ":" + line, line);
    }
}
