package org.boltspace.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Variable;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTableTest {
    private static final String CLEAN = "bolt.size,bolt.grade,flange.thickness [mm]\nM10,10.9,12.5\nM8,8.8,14\n";

    @TempDir
    Path scratch;

    private Study read(String table) throws IOException {
        return read(Files.writeString(scratch.resolve("mine.csv"), table));
    }

    private static Study read(Path table) {
        return Study.read(
                Path.of("studies/candidate-flanges.toml"),
                List.of("study.designs=" + TomlText.quote(table.toString())));
    }

    private static List<String> designs(Study study) {
        List<Variable> variables = study.problem().variables();
        return study.description().designs().stream()
                .map(design -> IntStream.range(0, design.length)
                        .mapToObj(v -> variables.get(v).describe(design[v]))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "Bolt.Size;Bolt.Grade;Flange.Thickness (mm)\nM10;10,9;12,5\nM8;8,8;14\n",
                "Candidates\n\nbolt.size,bolt.grade,flange.thickness\n-,-,mm\nM10,10.9,12.5\nM8,8.8,14\n",
                "No.,bolt.size,bolt.grade,flange.thickness,Remarks\n1,M10,10.9,12.5 mm,in stock\n2,M8,8.8,14mm,\n",
                "design,bolt.size,bolt.grade,flange.thickness [mm],mass [kg],status,note\n1,M10,10.9,12.5,9,ok,\n2,M8,8.8,14,,failed,x\n"
            })
    void asPeopleWriteIt(String table) throws IOException {
        assertThat(designs(read(table))).containsExactly("M10 10.9 12.5 mm", "M8 8.8 14 mm");
    }

    @Test
    void aWorkbookHoldsAGradeAsANumber() throws IOException {
        Path file = scratch.resolve("mine.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Designs");
            sheet.value(0, 0, "bolt.grade");
            sheet.value(0, 1, "flange.thickness [mm]");
            sheet.value(1, 0, 10.9);
            sheet.value(1, 1, 1.125);
            sheet.value(2, 0, 8.8);
            sheet.value(2, 1, 14);
        }
        assertThat(designs(read(file))).containsExactly("10.9 1.125 mm", "8.8 14 mm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12.5             | n/a            | mine.csv:2: "n/a" in column "flange.thickness" needs a value
            12.5             | '"1,250"'      | mine.csv:2: "1,250" in column "flange.thickness" is ambiguous
            flange.thickness | flange.thikness | thickness
            flange.thickness | thick          | "thick"
            bolt.size        | size           | "size"
            """)
    void aMistakeIsNeverPassedOver(String from, String to, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(from, to)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void garbageGivesDesignsOrAClearError() throws IOException {
        Random random = new Random(9);
        List<String> cells = List.of(
                "",
                "0",
                "-1",
                "1e300",
                "x",
                "M10",
                "8.8",
                "1,5",
                "\"",
                "'",
                "1/2 in",
                "1/0",
                "2 D",
                "3 kg",
                "\n",
                "]",
                "{",
                "a=b",
                "\\",
                "mass",
                "bolt.size",
                "study.seed",
                "goal.minimise",
                "load.limit.axial [kN]",
                "a.b.c.d");
        int read = 0;
        for (int i = 0; i < 300; i++) {
            String[] parts = CLEAN.split("(?<=[,\n])|(?=[,\n])");
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                parts[2 * random.nextInt(parts.length / 2)] = cells.get(random.nextInt(cells.size()));
            }
            try {
                Study study = read(String.join("", parts));
                assertThat(study.description().designs().stream().map(study::evaluate))
                        .isNotEmpty();
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).containsAnyOf("mine.csv", "candidate-flanges.toml");
            }
        }
        assertThat(read).isBetween(5, 250);
    }
}
