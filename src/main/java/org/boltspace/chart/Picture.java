package org.boltspace.chart;

import java.nio.file.Path;

/**
 * A chart that was written. Its texts may hold whatever the user typed: escape them.
 *
 * @param file the PNG; any SVG or PDF stands beside it under the same name
 * @param caption one sentence on how to read it
 */
public record Picture(Path file, String title, String caption, Subject subject) {
    /** What a picture is of. */
    public enum Subject {
        STUDY,
        /** The chosen design alone. */
        DESIGN
    }
}
