package org.boltspace.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command, with the layout of its help. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n", optionListHeading = "%n")
abstract class Action {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            hidden = true)
    boolean help;

    /** Does the command's work. A failure is thrown, and {@link Exit} explains it. */
    abstract Exit run(Terminal terminal);
}
