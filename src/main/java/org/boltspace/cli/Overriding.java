package org.boltspace.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option of every command that reads a study. */
final class Overriding {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Use this value, whatever the file says; KEY= leaves the key out. Repeatable.")
    List<String> settings = new ArrayList<>();
}
