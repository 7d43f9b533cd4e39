package org.boltspace.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boltspace.results.Results;
import org.boltspace.study.Study;

/** Runs a study to its results. */
final class Explored {
    private Explored() {}

    /** The study is written to {@code study.toml} in the folder, and its results go beside it. */
    static Results text(Path folder, String study, String... overrides) throws IOException {
        return file(Files.writeString(folder.resolve("study.toml"), study), folder.resolve("out"), 2, overrides);
    }

    static Results file(Path study, Path out, int threads, String... overrides) {
        return new Run(Study.read(study, List.of(overrides)))
                .into(out, new Run.Options(threads, false, false), Listener.SILENT, results -> {});
    }

    static List<String> sentences(Results results) {
        return results.summary().findings().sentences();
    }

    static List<String> warnings(Results results) {
        return results.summary().findings().warnings();
    }
}
