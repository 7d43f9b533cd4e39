package org.boltspace.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.boltspace.quantity.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a commented study that runs as it is.",
        footer = {"  boltspace init", "  boltspace init pump-casing"})
final class InitCommand extends Action {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The file to write, NAME.toml (default: study).")
    String name = "study";

    @Override
    Exit run(Terminal terminal) {
        Path file = Path.of(name.toLowerCase(Locale.ROOT).endsWith(".toml") ? name : name + ".toml");
        try (InputStream starter = Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter.toml"))) {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.copy(starter, file);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(e.getFile() + " is there already, and is left alone. Give another name.");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        }
        terminal.print("Wrote " + file + ". Put your joint in it, then use `boltspace check` on it for one design,");
        terminal.print("and `boltspace run` for all of them.");
        return Exit.DONE;
    }
}
