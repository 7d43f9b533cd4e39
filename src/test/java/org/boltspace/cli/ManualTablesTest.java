package org.boltspace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boltspace.Manual;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's reference tables are those that {@code list} prints. */
class ManualTablesTest {
    @ParameterizedTest
    @CsvSource({"docs/study-file.md, KEYS", "docs/study-file.md, UNITS", "docs/responses.md, RESPONSES"})
    void followTheCode(Path page, Listing listing) throws IOException {
        String text = Files.readString(page);
        String mark = "<!-- list " + listing.name().toLowerCase(Locale.ROOT) + " -->\n";
        assertThat(text).contains(mark);
        int start = text.indexOf(mark) + mark.length();
        int end = text.indexOf("<!-- end -->", start);
        String tables = listing.tables().stream()
                .map(ManualTablesTest::markdown)
                .collect(Collectors.joining())
                .replace("\n\n\n", "\n\n");
        if (Manual.REMAKE) {
            Files.writeString(page, text.substring(0, start) + tables + text.substring(end));
        } else {
            assertThat(text.substring(start, end))
                    .as("see docs/architecture.md to remake it")
                    .isEqualTo(tables);
        }
    }

    private static String markdown(Listing.Table table) {
        String heading = "\n### " + table.heading().replaceFirst("^(\\[\\S+) ", "`$1` ") + "\n\n";
        return table.rows().isEmpty()
                ? heading
                : heading + row(table.headers().stream())
                        + "|---".repeat(table.headers().size()) + "|\n"
                        + table.rows().stream().map(ManualTablesTest::cells).collect(Collectors.joining()) + "\n";
    }

    private static String cells(List<String> row) {
        String first = row.get(0).contains(" ") ? row.get(0) : "`" + row.get(0) + "`";
        return row(
                Stream.concat(Stream.of(first), row.stream().skip(1).map(cell -> cell.replaceAll("[*|]", "\\\\$0"))));
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
