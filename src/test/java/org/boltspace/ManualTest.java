package org.boltspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boltspace.cli.Cli;
import org.boltspace.study.Study;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tomlj.Toml;

/** Runs the manual's examples. What they print is a regression test: it keeps the pages true, not the model. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    @TempDir
    Path dir;

    @ParameterizedTest
    @MethodSource("org.boltspace.Manual#pages")
    void linksLeadSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        }
        assertThat(Path.of("README.md"))
                .content()
                .contains(page.startsWith("docs") ? "(docs/" + page.getFileName() : "# Boltspace");
    }

    /** In a {@code console} block, each line after a command is part of what it prints, in order. */
    @ParameterizedTest
    @MethodSource("org.boltspace.Manual#pages")
    void examplesDoWhatTheySay(Path page) throws Exception {
        try (Stream<Path> studies = Files.walk(Path.of("studies"))) {
            for (Path study : studies.toList()) {
                Files.copy(study, dir.resolve(study.toString()));
            }
        }
        for (String toml : Manual.blocks(page, "toml")) {
            assertThat(Toml.parse(toml).errors()).isEmpty();
            if (toml.contains("[bolt]")) {
                Matcher name = Pattern.compile("# (\\S+\\.toml)\n").matcher(toml);
                Study.read(
                        Files.writeString(dir.resolve(name.lookingAt() ? name.group(1) : "example.toml"), toml),
                        List.of());
            }
        }
        for (String java : Manual.blocks(page, "java")) {
            Files.writeString(dir.resolve("Example.java"), java);
        }
        for (String session : Manual.blocks(page, "console")) {
            for (String step : session.substring(2).split("\n\\$ ")) {
                List<String> lines = step.lines().toList();
                assertThat(Cli.unwrapped(execute(lines.get(0))))
                        .as(lines.get(0))
                        .containsSubsequence(Stream.concat(
                                        Stream.of(""),
                                        lines.stream()
                                                .skip(1)
                                                .filter(line -> !line.strip().equals("...")))
                                .map(line -> Cli.unwrapped(line).strip())
                                .toList());
            }
        }
    }

    private String execute(String line) throws Exception {
        List<String> words = WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .toList();
        List<String> command = new ArrayList<>(Cli.command(
                List.of("-Djava.awt.headless=true"), words.stream().skip(1).toArray()));
        if (words.get(0).equals("java")) {
            command.subList(command.indexOf("-cp") + 2, command.size()).clear();
            command.add(words.get(words.size() - 1));
        } else {
            assertThat(words.get(0)).endsWith("boltspace");
        }
        Process process = new ProcessBuilder(command)
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(line + "\n" + output).isIn(0, 3);
        return output;
    }
}
