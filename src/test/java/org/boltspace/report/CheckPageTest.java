package org.boltspace.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.boltspace.run.Listener;
import org.boltspace.run.OneDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckPageTest {
    /** Two M10 bolts, with the 58.0 mm² of ISO 898-1, share 60 kN: far past their preload of 10 kN each. */
    private static final String STUDY = """
            loads = "cases.csv"

            [bolt]
            size = ["M8", "M10", "M12"]
            grade = "10.9"
            preload = "10 kN"

            [pattern]
            points = [["0 mm", "0 mm"], ["50 mm", "0 mm"]]

            [[layer]]
            material = "steel"
            thickness = "10 mm"

            [[layer]]
            material = "steel"
            thickness = "10 mm"
            """;

    @Test
    void showsTheVerdictTheLoadsAndTheWorking(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("cases.csv"), "name,axial [kN]\nhoist,60\n");
        Path study = Files.writeString(folder.resolve("study.toml"), STUDY);

        OneDesign.read(study, Optional.empty(), List.of())
                .into(folder.resolve("out"), Listener.SILENT, results -> Report.write(results, List.of(), Set.of()));

        assertThat(Folders.page(folder.resolve("out"))
                        .replaceAll("</?span>", "")
                        .replaceAll("(<[^>]*>|\\s)+", " "))
                .containsSubsequence(
                        "This design is not acceptable.",
                        "The middle design has bolt size M10.",
                        "Separation safety 0.",
                        "FAIL",
                        "Load cases name axial [N] hoist 60000",
                        "Stress area 57.99 mm² As",
                        "ISO 898-1",
                        "each of 2 30000 0");
    }
}
