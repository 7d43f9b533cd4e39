package org.boltspace.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dhatim.fastexcel.reader.CellType.NUMBER;
import static org.dhatim.fastexcel.reader.CellType.STRING;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.boltspace.results.Findings;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpreadsheetTest {
    private static final int ROOMY = 1000;

    @TempDir
    Path folder;

    private ReadableWorkbook open() throws IOException {
        return new ReadableWorkbook(folder.resolve(Report.WORKBOOK).toFile());
    }

    private List<Row> rows(String sheet) throws IOException {
        try (ReadableWorkbook book = open()) {
            return book.findSheet(sheet).orElseThrow().read();
        }
    }

    private static List<String> texts(Row row) {
        return row.stream().map(cell -> cell == null ? "" : cell.getText()).toList();
    }

    @Test
    void holdsTypedNumbersUnderAFrozenHeaderWithUnits() throws IOException {
        assertThat(Spreadsheet.write(Folders.small(folder), ROOMY)).isEmpty();

        List<Row> rows = rows("Designs");
        assertThat(rows).hasSize(31);
        assertThat(texts(rows.get(0))).startsWith("design", "bolt.grade", "flange.thickness [mm]", "mass [kg]");
        assertThat(texts(rows.get(5))).containsExactly("5", "10.9", "5", "50", "2.5", "ok");
        assertThat(rows.get(5).stream().map(Cell::getType))
                .containsExactly(NUMBER, STRING, NUMBER, NUMBER, NUMBER, STRING);
        assertThat(texts(rows.get(1))).startsWith("1", "10.9", "1", "", "", "failed");
        assertThat(rows.get(30).getCellText(4)).isEqualTo("Infinity");
        try (ZipFile zip = new ZipFile(folder.resolve(Report.WORKBOOK).toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("ySplit=\"1\"", "state=\"frozen\"")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void keepsUsersTextAsText() throws IOException {
        Spreadsheet.write(Folders.small(folder), ROOMY);

        List<Row> means = rows("Mean mass  by grade");
        List<Cell> cells = List.of(
                rows("Designs").get(11).getCell(1),
                rows("Summary").get(1).getCell(1),
                rows("Inputs").get(1).getCell(1),
                means.get(1).getCell(0));
        assertThat(cells).extracting(Cell::getType).containsOnly(STRING);
        assertThat(cells)
                .extracting(Cell::getText)
                .containsExactly(Folders.FORMULA, Folders.MARKUP, Folders.FORMULA, "10.9");
        assertThat(means.get(1).getCell(1).getType()).isEqualTo(NUMBER);
    }

    @Test
    void aPercentageIsANumber() throws IOException {
        Spreadsheet.write(Folders.small(folder), ROOMY);

        assertThat(rows("Mean mass  by grade").get(1).getCell(2).asNumber()).isEqualByComparingTo("0.347");
    }

    @Test
    void makesRoomForALongFinding() throws IOException {
        String threeLines = "word ".repeat(50);
        Spreadsheet.write(
                Folders.write(folder, Folders.problem(), Folders.trials(2), true, findings -> findings.say(threeLines)),
                ROOMY);

        try (ZipFile zip = new ZipFile(folder.resolve(Report.WORKBOOK).toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .containsPattern("<row r=\"3\"[^>]* ht=\"45");
        }
    }

    @Test
    void saysWhatItLeftOutAndStillHoldsTheBest() throws IOException {
        List<String> warnings = Spreadsheet.write(Folders.small(folder), 3);

        assertThat(warnings).singleElement().asString().contains("first 3 designs", "other 27");
        assertThat(rows("Designs (first 3)")).hasSize(4);
        assertThat(rows("Summary")).anyMatch(row -> row.getCellText(1).equals(warnings.get(0)));
        assertThat(rows("Best").get(1).getCellText(0)).isEqualTo("4");
    }

    @Test
    void fillsASheetToExcelsLastRow() {
        assertThat(Spreadsheet.capacity(Folders.problem())).isEqualTo(1_048_576 - 1);
    }

    @Test
    void givesEverySheetANameThatExcelAllows() throws IOException {
        String wordy = "Coefficients of the lift-off moment";
        List<String> titles = List.of("designs", "History", "[?]", wordy, wordy + " again");
        Spreadsheet.write(
                Folders.write(
                        folder,
                        Folders.problem(),
                        Folders.trials(2),
                        true,
                        findings -> titles.forEach(
                                title -> findings.add(new Findings.Table(title, List.of("a"), List.of(), "", false)))),
                ROOMY);

        try (ReadableWorkbook book = open()) {
            assertThat(book.getSheets().map(sheet -> sheet.getName()))
                    .endsWith(
                            "designs 2",
                            "History 2",
                            "Table",
                            "Coefficients of the lift-off mo",
                            "Coefficients of the lift-off 2");
        }
    }
}
