package org.boltspace.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.boltspace.results.Results;
import org.boltspace.run.Listener;
import org.boltspace.run.Run;
import org.boltspace.study.Study;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Markup and formulas in a study file's titles and names, followed into every file that a run writes. */
class UsersTextTest {
    private static final String MARKUP = "</script><b>";
    private static final String FORMULA = "=1+1";

    /** The bell in the title is a character that XML forbids. */
    private static final String STUDY = """
            title = "</script><b>\\u0007"

            [study]
            responses = ["mass"]

            [material."=1+1"]
            base = "steel"

            [material."</script><b>"]
            base = "steel"
            density = "7000 kg/m^3"

            [bolt]
            size = "M10"
            grade = "10.9"

            [pattern]
            points = [["0 mm", "0 mm"], ["50 mm", "0 mm"]]

            [[layer]]
            name = "</script><b>"
            material = ["=1+1", "</script><b>"]
            thickness = ["10 mm", "12 mm", "14 mm"]

            [[layer]]
            material = "steel"
            thickness = "10 mm"

            [goal]
            minimise = "mass"

            [[chart]]
            kind = "curves"
            title = "</script><b>=1+1"
            x = "layer.</script><b>.thickness"
            y = "mass"
            by = "layer.</script><b>.material"
            format = "svg"
            """;

    @TempDir
    static Path folder;

    private static Results results;

    @BeforeAll
    static void run() throws IOException {
        Study study = Study.read(Files.writeString(folder.resolve("study.toml"), STUDY), List.of());
        results = new Run(study)
                .into(folder.resolve("out"), new Run.Options(1, false, false), Listener.SILENT, done -> {});
        assertThat(Report.write(results, study.description().charts(), Set.of()))
                .isEmpty();
    }

    @Test
    void staysTextInThePageAndTheIndex() throws IOException {
        Path index = BatchIndex.write(folder, List.of(new BatchIndex.Finished(MARKUP, results)));

        for (Path page : List.of(results.folder().resolve(Report.PAGE), index)) {
            assertThat(Files.readString(page))
                    .contains("&lt;/script&gt;&lt;b&gt;")
                    .doesNotContain("<b>");
        }
    }

    @Test
    void staysTextInTheSvg() throws Exception {
        try (Stream<Path> charts = Files.list(results.folder().resolve("charts"))) {
            Path file = charts.filter(chart -> chart.toString().endsWith(".svg"))
                    .findFirst()
                    .orElseThrow();
            DocumentBuilderFactory parser = DocumentBuilderFactory.newDefaultInstance();
            parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);

            Document svg = parser.newDocumentBuilder().parse(file.toFile());

            assertThat(svg.getDocumentElement().getTextContent()).contains(MARKUP + FORMULA);
            assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        }
    }

    @Test
    void staysTextInTheCsv() throws IOException {
        assertThat(Files.readString(results.folder().resolve(Results.DESIGNS)))
                .contains(",'" + FORMULA + ",", "," + MARKUP + ",")
                .doesNotContain(",=");
    }

    @Test
    void staysTextInTheWorkbook() throws IOException {
        List<Cell> cells = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(results.folder().resolve(Report.WORKBOOK).toFile())) {
            for (var sheet : book.getSheets().toList()) {
                sheet.read()
                        .forEach(row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
            }
        }

        assertThat(cells).extracting(Cell::getText).contains(FORMULA, MARKUP);
        assertThat(cells).extracting(Cell::getType).doesNotContain(CellType.FORMULA);
    }
}
