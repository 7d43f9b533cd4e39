package org.boltspace.catalog;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Copies of the standards' tables. They are not ours to ship, so a test that needs one is skipped without it. */
public final class StandardTable {
    private static final Path FOLDER = Path.of("..", "shared", "reference", "tables");

    private StandardTable() {}

    public static List<NamedCsvRecord> rows(String file) {
        assumeTrue(Files.isDirectory(FOLDER), "the standards' tables are not here");
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(FOLDER.resolve(file))) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }
}
