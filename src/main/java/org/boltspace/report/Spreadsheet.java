package org.boltspace.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.boltspace.results.Findings;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.results.TrialFormat;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes {@code results.xlsx}. */
final class Spreadsheet {
    /** Keeps a sheet of very many columns to about 100 MB, and its writing to seconds. */
    private static final long MOST_CELLS = 20_000_000;

    private static final int LONGEST_SHEET_NAME = 31;
    private static final Pattern NOT_IN_SHEET_NAMES = Pattern.compile("[\\\\/?*\\[\\]:'\"<>&\\p{Cntrl}]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]{1,3})?%?");
    private static final Pattern WORD = Pattern.compile("^\\p{L}");

    private final Workbook book;
    private final Summary summary;
    private final Problem problem;
    private final Set<String> sheetNames = new HashSet<>(Set.of("history"));

    /** Labels such as the grade 10.9 look like numbers, and are not. */
    private final Set<String> labels = new HashSet<>();

    private Spreadsheet(Workbook book, Summary summary) {
        this.book = book;
        this.summary = summary;
        problem = summary.problem();
        for (Variable variable : problem.variables()) {
            if (variable instanceof Variable.Choice choice) {
                labels.addAll(choice.labels());
            }
        }
    }

    /** How many designs a sheet can take. */
    static int capacity(Problem problem) {
        return (int) Math.min(
                Worksheet.MAX_ROWS - 1,
                MOST_CELLS / TrialFormat.headers(problem).size());
    }

    /** Says which designs the workbook leaves out, if any. */
    private static Optional<String> omission(Summary summary, int capacity) {
        long designs = summary.counts().designs();
        String limit = capacity == Worksheet.MAX_ROWS - 1
                ? "Excel's limit of " + Wording.count(Worksheet.MAX_ROWS) + " rows"
                : "a limit of " + Wording.count(MOST_CELLS) + " cells";
        return designs <= capacity
                ? Optional.empty()
                : Optional.of(Report.WORKBOOK + " holds the first " + Wording.count(capacity)
                        + " designs and leaves out the other "
                        + Wording.count(designs - capacity) + ", to stay within " + limit + ". "
                        + Results.DESIGNS + " holds them all.");
    }

    /** Returns warnings. */
    static List<String> write(Results results, int capacity) {
        Optional<String> moved = new OwnFile(results.folder().resolve(Report.WORKBOOK)).write(out -> {
            Workbook book = new Workbook(out, "Boltspace", null);
            book.setCompressionLevel(Deflater.BEST_SPEED);
            new Spreadsheet(book, results.summary()).fill(results, capacity);
            book.finish();
        });
        return Stream.concat(moved.stream(), omission(results.summary(), capacity).stream())
                .toList();
    }

    private void fill(Results results, int capacity) throws IOException {
        Optional<String> omission = omission(summary, capacity);
        writeTrials(
                omission.isEmpty() ? "Designs" : "Designs (first " + capacity + ")",
                action -> forFirst(results, capacity, action));
        writeSummary(omission);
        writeTrials("Best", summary.findings().best().stream().toList(), capacity);
        writeTrials("Front", results.front(), capacity);
        writeTrials("Validation", results.validation(), capacity);
        writeInputs();
        for (Findings.Table table : summary.findings().tables()) {
            writeTable(table);
        }
    }

    /** Stops reading a table that may be many times longer. */
    private static void forFirst(Results results, int count, Consumer<Trial> action) {
        int[] left = {count};
        try {
            results.forEach(trial -> {
                if (left[0]-- == 0) {
                    throw new SheetFull();
                }
                action.accept(trial);
            });
        } catch (SheetFull expected) {
            // The summary sheet and the warnings say what is left out.
        }
    }

    private static final class SheetFull extends RuntimeException {}

    private void writeTrials(String name, List<Trial> trials, int capacity) throws IOException {
        if (!trials.isEmpty()) {
            writeTrials(
                    trials.size() <= capacity ? name : name + " (first " + capacity + ")",
                    trials.subList(0, Math.min(trials.size(), capacity))::forEach);
        }
    }

    private void writeTrials(String name, Consumer<Consumer<Trial>> trials) throws IOException {
        List<String> headers = TrialFormat.headers(problem);
        try (Sheet sheet = new Sheet(book, sheetName(name), headers, this::holdsNumbers)) {
            trials.accept(trial -> writeTrial(sheet, trial));
            sheet.filter(headers.size());
        }
    }

    /** Of a column of designs: the number, the variables, the responses, the status and the note. */
    private boolean holdsNumbers(int column) {
        int variables = problem.variables().size();
        return (column > 0 && column <= variables)
                ? !(problem.variables().get(column - 1) instanceof Variable.Choice)
                : column <= variables + problem.responses().size();
    }

    private void writeTrial(Sheet sheet, Trial trial) {
        sheet.number((double) trial.number());
        for (int i = 0; i < trial.design().length; i++) {
            if (problem.variables().get(i) instanceof Variable.Choice choice) {
                sheet.text(choice.text(trial.design()[i]));
            } else {
                sheet.number(trial.design()[i]);
            }
        }
        for (int i = 0; i < problem.responses().size(); i++) {
            if (trial.outcome().isFailed()) {
                sheet.text("");
            } else {
                sheet.number(trial.response(i));
            }
        }
        sheet.text(trial.outcome().status().text()).text(trial.outcome().note()).endRow();
    }

    private void writeSummary(Optional<String> omission) throws IOException {
        Summary.Origin origin = summary.origin();
        Summary.Counts counts = summary.counts();
        try (Sheet sheet = new Sheet(book, sheetName("Summary"), List.of("item", "value"), column -> false, 16, 100)) {
            sheet.text("Title").text(origin.title()).endRow();
            omission.ifPresent(text -> sheet.text("Left out").paragraph(text).endRow());
            for (String sentence : summary.findings().sentences()) {
                sheet.text("Finding").paragraph(sentence).endRow();
            }
            for (String sentence : summary.findings().warnings()) {
                sheet.text("Warning").paragraph(sentence).endRow();
            }
            sheet.text("Method").text(Wording.method(origin)).endRow();
            sheet.text("Model").text(Wording.model(origin)).endRow();
            sheet.text("Designs").number((double) counts.designs()).flushLeft().endRow();
            sheet.text("Feasible")
                    .number((double) counts.feasible())
                    .flushLeft()
                    .endRow();
            sheet.text("Failed").number((double) counts.failed()).flushLeft().endRow();
            sheet.text("Seed").text(Long.toString(origin.seed())).endRow();
            sheet.text("Boltspace").text(origin.version()).endRow();
        }
    }

    private void writeInputs() throws IOException {
        try (Sheet sheet =
                new Sheet(book, sheetName("Inputs"), List.of("key", "value", "source"), column -> false, 32, 60)) {
            for (Summary.Input input : summary.inputs()) {
                sheet.text(input.key())
                        .paragraph(input.value())
                        .text(input.isDefault() ? "default" : "given")
                        .endRow();
            }
        }
    }

    private void writeTable(Findings.Table table) throws IOException {
        int[] widths = IntStream.range(0, table.headers().size())
                .map(column -> table.rows().stream()
                        .mapToInt(row -> column < row.size() ? row.get(column).length() : 0)
                        .max()
                        .orElse(0))
                .toArray();
        List<Boolean> numeric = IntStream.range(0, widths.length)
                .mapToObj(column -> isMostlyNumbers(table, column))
                .toList();
        try (Sheet sheet = new Sheet(book, sheetName(table.title()), table.headers(), numeric::get, widths)) {
            for (List<String> row : table.rows()) {
                for (int column = 0; column < row.size(); column++) {
                    if (numeric.get(column) && isNumber(row.get(column))) {
                        writeNumber(sheet, row.get(column));
                    } else {
                        sheet.paragraph(row.get(column));
                    }
                }
                sheet.endRow();
            }
            sheet.endRow();
            sheet.text(table.title()).endRow();
            sheet.text(table.note()).endRow();
        }
    }

    /** A column of words, such as the terms of a polynomial, may hold a "1" that is no number. */
    private boolean isMostlyNumbers(Findings.Table table, int column) {
        List<String> cells = table.rows().stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .toList();
        long numbers = cells.stream().filter(this::isNumber).count();
        return numbers > 0
                && numbers >= cells.stream().filter(WORD.asPredicate()).count();
    }

    private boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches() && !labels.contains(cell);
    }

    private static void writeNumber(Sheet sheet, String cell) {
        BigDecimal number = new BigDecimal(cell.replace("%", ""));
        if (cell.endsWith("%")) {
            sheet.percentage(number.movePointLeft(2).doubleValue(), Math.max(number.scale(), 0));
        } else {
            sheet.number(number.doubleValue());
        }
    }

    /** The nearest name that Excel allows: short, plain, and unlike any other (or its own "History") in any case. */
    private String sheetName(String title) {
        String plain = NOT_IN_SHEET_NAMES.matcher(title).replaceAll(" ").strip();
        String stem = plain.isEmpty() ? "Table" : plain;
        for (int copy = 1; ; copy++) {
            String ending = copy == 1 ? "" : " " + copy;
            String name = stem.substring(0, Math.min(stem.length(), LONGEST_SHEET_NAME - ending.length()))
                            .strip()
                    + ending;
            if (sheetNames.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
