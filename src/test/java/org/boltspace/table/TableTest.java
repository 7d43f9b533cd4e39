package org.boltspace.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boltspace.quantity.InputException;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String CLEAN = "name,Mx [kN·m],Fz (kN)\ngust,1.25,-3\ncalm,0.5,1200\n";

    @TempDir
    Path folder;

    private Table read(byte[] bytes) throws IOException {
        return Table.read(Files.write(folder.resolve("t.csv"), bytes));
    }

    private Table read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private static void assertIsTheCleanTable(Table table) {
        assertThat(table.columns()).extracting(Heading::unit).containsExactly("", "kN·m", "kN");
        assertThat(table.rows())
                .extracting(row -> row.text(table.column("name")))
                .containsExactly("gust", "calm");
        assertThat(table.rows())
                .extracting(row -> row.number(table.column("mx")))
                .containsExactly(1.25, 0.5);
        assertThat(table.rows())
                .extracting(row -> row.number(table.column("Fz")))
                .containsExactly(-3.0, 1200.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void anyEncodingAndLineEnd(String name) throws IOException {
        Charset charset = Charset.forName(name);
        for (String end : new String[] {"\n", "\r\n", "\r"}) {
            if (!name.equals("UTF-32LE")) {
                assertIsTheCleanTable(read(CLEAN.replace("\n", end).getBytes(charset)));
            }
            if (name.startsWith("UTF")) {
                assertIsTheCleanTable(read(("\uFEFF" + CLEAN.replace("\n", end)).getBytes(charset)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name;Mx [kN·m];Fz (kN)\ngust;1,250;-3\ncalm;0,5;1 200\n",
                "name;Mx [kN·m];Fz (kN)\ngust;1,25;-3\ncalm;0,5;1.200,0\n",
                "name\tMx [kN·m]\tFz (kN)\ngust\t1,25\t\u22123\ncalm\t.5\t1.2E+03",
                "sep=;\nname;Mx [kN·m];Fz (kN)\ngust;1.25;-3\ncalm;0.5;+1200\n",
                "Loads, rig B, March\nRevision,3\n\nname,Mx [kN·m],Fz (kN)\ngust,1.25,-3\n,,\ncalm,0.5,1200\n\n",
                "Loads, rig B, March\nname,Mx [kN·m],Fz (kN)\ngust,1.25,-3\n# checked\ncalm,0.5,1200\n",
                ",Loads,,,\n,name,,Mx [kN·m],Fz (kN),\n,gust,,1.25,-3,\n,calm,,0.5,\"1,200.0\",\n",
                " NAME , MX\u00A0[ kN·m ] , \"fz(kN)\" \n gust\u00A0, 1.25 ,-3\u200B\ncalm,0.5,1200\n",
                "name,Mx,Fz\n,[kN·m],(kN)\ngust,1.25,-3\ncalm,0.5,1200\n",
                "name,Mx,Fz\n-,kN·m,kN\ngust,1.25,-3\ncalm,0.5,1200\n",
                "Loads, rig B, March\nname,Mx [kN·m],Fz\n,,kN\ngust,1.25,-3\ncalm,0.5,1200\n",
                ",name,Mx [kN·m],Fz (kN)\n0,gust,1.25,-3\n1,calm,0.5,1200\n",
                "name,Mx [kN·m],Fz (kN)\ngust,1.25,-3\nname,Mx [kN·m],Fz (kN)\ncalm,0.5,1200\n"
            })
    void asPeopleWriteIt(String text) throws IOException {
        assertIsTheCleanTable(read(text));
    }

    @Test
    void namesThatAreAlsoUnitsStayNames() throws IOException {
        assertThat(read("Loads, rig B, March\nt,s,load\n1,2,3\n").columns())
                .extracting(Heading::name)
                .containsExactly("t", "s", "load");
    }

    @Test
    void aStrayByteDoesNotSpoilTheRestOfUtf8() throws IOException {
        byte[] bytes = (CLEAN + "# caf?\n").getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xE9;
        assertIsTheCleanTable(read(bytes));
    }

    @Test
    void labelsStayTextAndACellMayHaveItsOwnUnit() throws IOException {
        Table table = read("size,t [mm]\n#10-32,0.5 in\n1/4-20,3mm\nM10,4\n");
        assertThat(table.rows()).noneMatch(row -> row.isNumber(0));
        assertThat(table.rows()).extracting(row -> row.unit(1)).containsExactly("in", "mm", "mm");
        assertThat(read("size,material\nM8,steel\nM10,titanium\nM12,steel\n").rows())
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a,b/1,2//3,\"1,250\" | t.csv:4: \"1,250\" in column \"b\" is ambiguous",
                "a;b/1;1.250/2;980 | Write 1250, or 1.2500",
                "a;b/1;0,5/2;1.250 | t.csv:3: \"1.250\" in column \"b\" is ambiguous",
                "a,b/1,2/1,5,2,5/3,4 | t.csv:3: this row has 4 cells",
                "a,b/1,1.2.3 | wrong places",
                "a,b/1,01.03.2024 | not a number",
                "a,b [kN]/mm,N/1,2 | two units",
                "a,b/1,1e999 | too large",
                "a,b/1,NaN | not a number",
                "a,b/1,2/3 | t.csv:3: the empty cell",
                "a,b,b/1,2,3 | more than one column",
                "time,bb/1,2 | Did you mean \"bb\"",
                "1,2/3,4 | there is no header",
                "a,b | no rows",
                "a,b/1,2/3,\"4/5,6 | never closed",
                "/ | empty"
            })
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> {
                    Table table = read(text.replace('/', '\n'));
                    table.rows().forEach(row -> row.number(table.column("b")));
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Path workbook(Consumer<Worksheet> extra) throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Loads for the casing");
            Worksheet sheet = book.newWorksheet("Loads");
            sheet.value(0, 0, "Load cases");
            String[] lines = CLEAN.split("\n");
            for (int row = 0; row < lines.length; row++) {
                String[] cells = lines[row].split(",");
                for (int column = 0; column < cells.length; column++) {
                    if (row > 0 && column > 0) {
                        sheet.value(row + 2, column + 1, Double.parseDouble(cells[column]));
                    } else {
                        sheet.value(row + 2, column + 1, cells[column]);
                    }
                }
            }
            extra.accept(sheet);
        }
        return file;
    }

    @Test
    void aWorkbookWithACoverSheetAndATitle() throws IOException {
        assertIsTheCleanTable(Table.read(
                workbook(sheet -> sheet.style(3, 2).format("0.0 \"mm\"").set())));
    }

    @Test
    void aDateIsNotTakenForANumber() throws IOException {
        Table table = Table.read(workbook(sheet -> {
            sheet.value(3, 2, LocalDate.of(2024, 9, 10));
            sheet.style(3, 2).format("d-mmm").set();
        }));
        assertThatThrownBy(() -> table.rows().get(0).number(1)).hasMessageContaining("[Loads]:4: \"(a date)\"");
    }

    @Test
    void limitsAreStated() throws IOException {
        Path large = folder.resolve("large.csv");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(1L << 30);
        }
        assertThatThrownBy(() -> Table.read(large)).hasMessageContaining("limit of 64 MB");
        assertThatThrownBy(() -> read("a,".repeat(1001))).hasMessageContaining("limit of 1000 columns");

        Path bomb = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= Workbook.MOST_UNPACKED_MEGABYTES; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> Table.read(bomb)).hasMessageContaining("unpacks to more than");
    }

    @Test
    void garbageGivesAnAnswerOrAnErrorThatNamesTheFile() throws IOException {
        Random random = new Random(9);
        byte[][] samples = {CLEAN.getBytes(UTF_8), Files.readAllBytes(workbook(sheet -> {}))};
        byte[] likely = ",;\t\n\r\"[]().-e1 ".getBytes(UTF_8);
        for (int i = 0; i < 1500; i++) {
            byte[] bytes = samples[i % 10 == 0 ? 1 : 0].clone();
            for (int changes = 1 + random.nextInt(20); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(8) == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            }
            try {
                Table table = read(bytes);
                for (Row row : table.rows()) {
                    assertThat(row.number(random.nextInt(table.columns().size())))
                            .isFinite();
                }
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("t.csv");
            }
        }
    }
}
