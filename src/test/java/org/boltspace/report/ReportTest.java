package org.boltspace.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import org.boltspace.quantity.InputException;
import org.boltspace.results.DesignSheet;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    private static List<String> write(Results results) {
        return Report.write(results, List.of(), Set.of());
    }

    private String page() throws IOException {
        return Folders.page(folder);
    }

    @Test
    void leadsWithTheFindingsAndEndsWithTheInputs() throws IOException {
        write(Folders.small(folder));

        assertThat(page())
                .containsSubsequence(
                        "The lightest design has a mass of 40 kg.",
                        "<h2>Best design <small>design 4</small>",
                        "<h2>Explorer",
                        "Mean mass: by grade?",
                        "<h2>Warnings",
                        "<dt>joint.friction</dt><dd>0.2 <span class=\"tag\">default",
                        "Boltspace 9.8.7 with seed 77")
                .contains("&lt;/script&gt;&lt;b&gt;")
                .doesNotContain("<b>", "<!--");
    }

    @Test
    void saysWhenTheBestDesignFailsACheckThatNoRequirementCovers() throws IOException {
        Results results = Folders.small(folder);
        ResultFiles.writeSheet(
                folder,
                new DesignSheet(
                        "Design 4",
                        "handbook",
                        new DesignSheet.Units("mm", "N", "N*m", "MPa"),
                        null,
                        null,
                        new DesignSheet.LoadSharing(1000, 1e5, 3e5, 0.25, 1, 500, 2000),
                        List.of(),
                        null,
                        null,
                        List.of(
                                new DesignSheet.Safety("proof_safety", "Proof safety", 1.4, 0),
                                new DesignSheet.Safety("slip_safety", "Slip safety", 0.99999, 0))));

        write(results);

        assertThat(page()).contains("<p class=\"callout bad\">Slip safety governs, at 0.9999: below 1");
    }

    @Test
    void showsAnUnfinishedRunAsFarAsItsLastWholeRow() throws IOException {
        Folders.write(folder, Folders.problem(), Folders.trials(10), false, findings -> {});
        Files.writeString(folder.resolve(Results.DESIGNS), "31,10.9,4.", StandardOpenOption.APPEND);

        write(Results.open(folder));

        assertThat(page()).contains("This run is unfinished", "30 of 1,000", "Best design so far <small>design 4<");
    }

    @Test
    void showsARunThatHasNoRowYet() throws IOException {
        write(Folders.write(folder, Folders.problem(), List.of(), false, findings -> {}));

        assertThat(page()).contains("0 of 1,000").doesNotContain("<script");
        assertThat(folder.resolve(Report.WORKBOOK)).isNotEmptyFile();
    }

    @Test
    void replacesItsOwnFilesAndKeepsOneThatTheUserHasWorkedIn() throws IOException {
        Results results = Folders.small(folder);
        write(results);
        Files.writeString(folder.resolve(Report.WORKBOOK), "my own sums");

        List<String> warnings = write(results);

        assertThat(folder.resolve("results.kept.xlsx")).hasContent("my own sums");
        assertThat(warnings).anyMatch(warning -> warning.contains("results.kept.xlsx"));
        assertThat(folder.resolve("report.kept.html")).doesNotExist();
    }

    @Test
    void aWorkbookThatCannotBeWrittenDoesNotCostThePage() throws IOException {
        Results results = Folders.small(folder);
        Files.createDirectories(folder.resolve(".results.xlsx.partial/in-the-way"));

        assertThat(write(results)).anyMatch(warning -> warning.startsWith("results.xlsx could not be written"));
        assertThat(page()).contains("results.xlsx could not be written");
    }

    @Test
    void namesADamagedTable() throws IOException {
        Results results = Folders.small(folder);
        Files.writeString(folder.resolve(Results.DESIGNS), "31,10.9,x,1,1,ok,\n", StandardOpenOption.APPEND);

        assertThatThrownBy(() -> write(results))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 32");
    }
}
