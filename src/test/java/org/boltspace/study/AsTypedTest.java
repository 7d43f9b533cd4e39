package org.boltspace.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.boltspace.cli.Cli;
import org.boltspace.cli.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies and load tables as people type and save them give the answers of clean ones. */
class AsTypedTest {
    private static final String TABLED =
            "loads = \"cases.csv\"\n" + Studies.FLANGE.substring(0, Studies.FLANGE.indexOf("[[load]]"));

    @TempDir
    Path dir;

    private Cli check(String study) throws IOException {
        return Cli.run("check", Studies.write(dir, "study", study), "--json");
    }

    private static void assertSame(Cli actual, Cli clean) {
        assertThat(actual.json().getAsJsonObject("responses").keySet())
                .isEqualTo(clean.json().getAsJsonObject("responses").keySet())
                .allSatisfy(name -> assertThat(actual.response(name))
                        .as(name)
                        .isCloseTo(clean.response(name), withinPercentage(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            size = "M10"        | size = "M10x1.25"           | size = "M10 x 1.25"
            size = "M10"        | size = "M10x1.25"           | size = "m10×1.25"
            size = "M10"        | size = "5/16-24"            | size = "5/16-24 UNF-2A"
            grade = "10.9"      | grade = "10.9"              | grade = 10.9
            grade = "10.9"      | grade = "SAE 5"             | grade = "Grade 5"
            grade = "10.9"      | grade = "10.9"              | Grade = “10.9”
            [flange]            | [flange]                    | [Flange]
            height = "20 mm"    | height = "0.3125 in"        | height = '5/16"'
            height = "20 mm"    | height = "20 mm"            | height = " 20mm "
            height = "20 mm"    | height = "20 mm"            | height = "flange.thickness"
            height = "20 mm"    | height = "20 mm"            | height = "2 D"
            moment_x = "4 kN*m" | moment_x = "-4 kN*m"        | moment_x = "−4 kNm"
            axial = "100 kN"    | pressure = "1 MPa"          | pressure = "1 N/mm²"
            axial = "100 kN"    | axial = "9000 lbf"          | axial = "9 kip"
            wall_radius =       | material = "aluminium"\\nwall_radius = | material = "Aluminum"\\nwall_radius =
            """)
    void theUsualSpellings(String line, String clean, String typed) throws IOException {
        assertSame(
                check(Studies.FLANGE.replace(line, typed.replace("\\n", "\n"))),
                check(Studies.FLANGE.replace(line, clean.replace("\\n", "\n"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void aStudySavedOnWindows(String encoding) throws IOException {
        String text = (encoding.startsWith("UTF") ? "\ufeff" : "")
                + Studies.FLANGE.replace("kN*m", "kN·m").replace("\n", " \r\n");
        Path saved = Files.write(dir.resolve("saved.toml"), text.getBytes(Charset.forName(encoding)));
        assertSame(Cli.run("check", saved, "--json"), check(Studies.FLANGE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,axial [kN],moment_x [kN*m]\nservice,100,4\n",
                "Loads, issue B\r\n\r\nCase;Fz (kN);Mx [kN·m]\r\n\r\n service ; 100,0 ; 4,0 \r\n;;\r\n",
                "NAME\tAXIAL\tMOMENT_X\nservice\t100 kN\t4000 Nm\n"
            })
    void aLoadTable(String table) throws IOException {
        Files.writeString(dir.resolve("cases.csv"), table);
        assertSame(check(TABLED), check(Studies.FLANGE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,axial\\na,100             | unit
            name,axail [N]\\na,100         | axial
            name,axial [mm]\\na,100        | a force
            name,axial [N]\\na,1\\nTotal,1  | sum of the rows
            name,Fz (lbs)\\na,100          | lbf
            name,axial [N]\\na,lots        | lots
            name,axial [N]\\na,"1,250"     | 1,250
            name,axial [N],Fz [N]\\na,1,2  | two columns
            """)
    void aLoadTableThatCouldBeMisreadIsRefused(String table, String cause) throws IOException {
        Files.writeString(dir.resolve("cases.csv"), table.replace("\\n", "\n"));
        assertThat(check(TABLED).expect(2).err()).contains("cases.csv", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void underAnyLocale(String tag) throws IOException {
        Path study = Studies.write(dir, "study", Studies.FLANGE);
        String expected = Cli.run("check", study).out();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(Cli.run("check", study).out()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aParameterMayBeNamedLikeAUnit() throws IOException {
        assertThat(check("[parameter]\nN = 3\nD = \"2 mm\"\n[formula]\ny = \"N * 2 N / D\"")
                        .response("y"))
                .isCloseTo(3, withinPercentage(1e-12));
    }
}
