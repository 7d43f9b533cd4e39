package org.boltspace.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boltspace.quantity.InputException;

/** Text whose cells are parted by commas, semicolons, tabs or bars. */
record Delimited(String text, char separator) {
    /** In order of preference: a comma is the likeliest to turn up inside a cell. */
    private static final char[] SEPARATORS = {'\t', ';', '|', ','};

    /** Excel's way to name the separator, on the first line. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\t:])\"?[,;\t ]*+(?=\n)");

    private static final int SNIFFED_LINES = 200;
    private static final int SNIFFED_CHARACTERS = 100_000;

    /** The separator is the declared one; else the one that lays bare the most numbers, then parts the most lines. */
    static Delimited of(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return new Delimited(
                    text.substring(declared.end()), declared.group(1).charAt(0));
        }
        String start = text.substring(0, Math.min(text.length(), SNIFFED_CHARACTERS))
                .lines()
                .limit(SNIFFED_LINES)
                .collect(Collectors.joining("\n"));
        char best = ',';
        long most = 0;
        for (char separator : SEPARATORS) {
            long score = new Delimited(start, separator).score();
            if (score > most) {
                most = score;
                best = separator;
            }
        }
        return new Delimited(text, best);
    }

    private long score() {
        try {
            List<Line> lines = reader().allowUnclosedQuote(true).ofCsvRecord(text).stream()
                    .map(record -> Line.of(0, record.getFields()))
                    .filter(line -> line.cells().size() > 1)
                    .toList();
            return lines.stream().mapToLong(line -> 2 * line.numbers() + 1).sum();
        } catch (CsvParseException e) {
            return 0;
        }
    }

    Lines lines(String source) {
        Lines lines = new Lines(source);
        long last = 0;
        try {
            for (CsvRecord record : reader().ofCsvRecord(text)) {
                last = record.getStartingLineNumber();
                lines.add(last, record.getFields());
            }
        } catch (CsvParseException e) {
            throw new InputException(source + ":" + (last + 1) + ": the cells cannot be told apart from here on."
                    + " Look for a quotation mark that is never closed, or a line of many thousands of cells.");
        }
        return lines;
    }

    private CsvReader.CsvReaderBuilder reader() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false);
    }
}
