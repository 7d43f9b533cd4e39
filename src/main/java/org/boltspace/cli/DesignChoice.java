package org.boltspace.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.boltspace.run.OneDesign;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of a command that works on one design. */
final class DesignChoice {
    @Parameters(
            paramLabel = "STUDY",
            description = "A study file, for the middle of each open value; or a results folder, for its best design.")
    Path source = Path.of("");

    @Option(names = "--design", paramLabel = "N", description = "With a results folder: the design of this number.")
    Optional<Long> number = Optional.empty();

    @Mixin
    Overriding overriding = new Overriding();

    OneDesign read() {
        return OneDesign.read(source, number, overriding.settings);
    }
}
