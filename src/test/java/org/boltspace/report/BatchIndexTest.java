package org.boltspace.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boltspace.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchIndexTest {
    @TempDir
    Path folder;

    @Test
    void linksEachStudyComparesTheBestAndSaysWhatFailed() throws IOException {
        Results drawn = Folders.small(folder.resolve("a #1"));
        Files.writeString(drawn.folder().resolve(Report.PAGE), "");
        Results cut = Folders.write(folder.resolve("b"), Folders.problem(), Folders.trials(2), false, findings -> {});

        Path index = BatchIndex.write(
                folder,
                List.of(
                        new BatchIndex.Finished("a #1", drawn),
                        new BatchIndex.Finished("b", cut),
                        new BatchIndex.Failed("c", "No room " + Folders.MARKUP)));

        assertThat(Files.readString(index))
                .contains("3 studies, of which 1 failed", "No room &lt;/script&gt;", "Unfinished")
                .contains("href=\"a%20%231/report.html\"", "href=\"b/designs.csv\"")
                .containsSubsequence("Best designs compared", "Mass [kg]", ">40<", ">100<")
                .doesNotContain("<b>");
    }

    @Test
    void replacesItsOwnPageAndNeverAnother() throws IOException {
        Files.writeString(folder.resolve("index.html"), "mine");

        Path first = BatchIndex.write(folder, List.of());

        assertThat(first).hasFileName("index-2.html");
        assertThat(BatchIndex.write(folder, List.of())).isEqualTo(first);
        assertThat(folder.resolve("index.html")).hasContent("mine");
    }
}
