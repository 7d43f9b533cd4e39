package org.boltspace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.boltspace.run.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to install: the archive, and a clone. */
class ArchiveIT {
    @TempDir
    Path dir;

    /** Runs a script in the temporary folder, with no locale set. */
    private Cli shell(String script) throws Exception {
        Path file = Files.writeString(dir.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("sh", "-e", file.toString())
                .directory(dir.toFile())
                .redirectError(dir.resolve("err").toFile());
        builder.environment()
                .putAll(Map.of(
                        "LC_ALL", "C", "PROJECT", Path.of("").toAbsolutePath().toString(), "VERSION", Build.version()));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), out, Files.readString(dir.resolve("err"))).expect(0);
    }

    @Test
    void theArchiveRunsFromAnywhereThroughALink() throws Exception {
        Cli cli = shell("""
                unzip -q "$PROJECT/target/boltspace-$VERSION.zip" -d "my tools"
                home="my tools/boltspace-$VERSION"
                test -s "$home/boltspace.cmd"
                bash -n "$home/boltspace-completion.bash"
                mkdir bin work
                ln -s "../$home/boltspace" bin/bs
                cd work
                cp "../$home/studies/isr-response-surface.toml" Flansch-ü.toml
                BOLTSPACE_OPTS="-Duser.language=de -Duser.country=DE" ../bin/bs run Flansch-ü.toml
                test -s results/Flansch-ü/report.html
                ls results/Flansch-ü/charts
                """);
        assertThat(cli.out()).contains("27 designs", "results/Flansch-ü", ".png");
    }

    @Test
    void aCloneBuildsItselfOnceAndAgainWhenItChanges() throws Exception {
        Cli cli = shell("""
                mkdir -p "a clone/src"
                (cd "$PROJECT" && cp -R .mvn pom.xml boltspace studies "$OLDPWD/a clone" && cp -R src/main "$OLDPWD/a clone/src")
                "a clone/boltspace" check "a clone/studies/isr-handbook.toml" --json
                "a clone/boltspace" --version >&2
                echo "# changed" >> "a clone/src/main/resources/org/boltspace/cli/starter.toml"
                "a clone/boltspace" init >&2
                tail -n 1 study.toml >&2
                """);
        assertThat(cli.response("bolt_count")).isEqualTo(38);
        assertThat(cli.err().split("Building Boltspace")).hasSize(3);
        assertThat(cli.err()).contains("# changed");
    }
}
