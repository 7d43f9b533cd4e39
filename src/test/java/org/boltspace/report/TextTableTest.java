package org.boltspace.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.boltspace.results.Findings;
import org.boltspace.space.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTableTest {
    @Test
    void usesPlainNamesAndNamesAResponseOnce() {
        List<String> row = List.of("torque [N*m]", "12 N*m");

        TextTable table = TextTable.of(
                new Findings.Table("", List.of("Of", "torque [N*m]"), List.of(row, row), "", false),
                List.of(new Column("torque", "N*m", "Torque")));

        assertThat(table.headers()).extracting(TextTable.Cell::text).containsExactly("Of", "Torque [N·m]");
        assertThat(table.rows().stream().flatMap(each -> each.cells().stream()))
                .extracting(TextTable.Cell::text)
                .containsExactly("Torque [N·m]", "12 N·m", "", "12 N·m");
    }

    @Test
    void leavesLabelsAsTheyAre() {
        List<List<String>> rows = List.of(List.of("mass"), List.of("mass"), List.of("M8"));

        TextTable table = TextTable.of(
                new Findings.Table("", List.of("Name"), rows, "", false), List.of(new Column("mass", "", "Mass")));

        assertThat(table.rows()).extracting(row -> row.cells().get(0).text()).containsExactly("mass", "mass", "M8");
    }

    @ParameterizedTest
    @CsvSource({
        "9999, 9999",
        "12345, 12|345",
        "-123456.78901, -123|456.78901",
        "0.000123456, 0.000123456",
        "M12345, M12345"
    })
    void setsLongNumbersInThrees(String text, String groups) {
        assertThat(String.join("|", new TextTable.Cell(text, true).groups())).isEqualTo(groups);
    }
}
