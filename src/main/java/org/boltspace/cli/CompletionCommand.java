package org.boltspace.cli;

import java.nio.charset.StandardCharsets;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = "  source <(boltspace completion)")
final class CompletionCommand extends Action {
    @Override
    Exit run(Terminal terminal) {
        terminal.write(AutoComplete.bash("boltspace", Main.commandLine("")).getBytes(StandardCharsets.UTF_8));
        return Exit.DONE;
    }
}
