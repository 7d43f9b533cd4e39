package org.boltspace.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boltspace.results.Findings;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;

/** What {@code index.mustache} shows. */
record IndexPage(String tally, List<Study> studies, List<BatchIndex.Failed> failures, List<TextTable> comparison) {
    /** As many responses as fit across a printed page. */
    private static final int MOST_COMPARED = 6;

    /**
     * A study that left results.
     *
     * @param sound whether it finished with a design that meets its requirements
     */
    record Study(
            String name,
            String link,
            String title,
            String method,
            String model,
            String designs,
            String feasible,
            String failed,
            String time,
            boolean sound,
            String outcome,
            String finding,
            String warnings) {}

    private record Best(String study, ChosenDesign design) {}

    /** Values are compared only where both the name and the unit agree. */
    private record Measure(String name, String unit) {
        Measure(ChosenDesign.Value value) {
            this(value.name(), value.unit());
        }
    }

    static IndexPage of(Path folder, List<BatchIndex.Entry> entries) {
        List<Study> studies = new ArrayList<>();
        List<BatchIndex.Failed> failures = new ArrayList<>();
        List<Best> bests = new ArrayList<>();
        for (BatchIndex.Entry entry : entries) {
            if (entry instanceof BatchIndex.Finished finished) {
                Summary summary = finished.results().summary();
                studies.add(study(folder, finished));
                summary.findings()
                        .best()
                        .ifPresent(trial -> bests.add(new Best(entry.name(), ChosenDesign.of(summary, trial))));
            } else if (entry instanceof BatchIndex.Failed failed) {
                failures.add(failed);
            }
        }
        String tally = entries.size()
                + (entries.size() == 1 ? " study" : " studies")
                + (failures.isEmpty() ? "" : ", of which " + failures.size() + " failed");
        return new IndexPage(tally, studies, failures, bests.isEmpty() ? List.of() : List.of(compare(bests)));
    }

    private static Study study(Path folder, BatchIndex.Finished entry) {
        Summary summary = entry.results().summary();
        Summary.Counts counts = summary.counts();
        List<String> sentences = summary.findings().sentences();
        int warnings = summary.findings().warnings().size();
        boolean anyFeasible = counts.feasible() > 0 || summary.findings().best().isPresent();
        return new Study(
                entry.name(),
                link(folder, entry.results()),
                summary.origin().title(),
                Wording.method(summary.origin()),
                Wording.model(summary.origin()),
                Wording.count(counts.designs()),
                summary.problem().goal().requirements().isEmpty() ? "" : Wording.count(counts.feasible()),
                Wording.count(counts.failed()),
                Wording.duration(counts.seconds()),
                counts.complete() && anyFeasible,
                !counts.complete() ? "Unfinished" : anyFeasible ? "Done" : "No feasible design",
                sentences.isEmpty() ? "" : Wording.prose(sentences.get(0)),
                warnings == 0 ? "" : Wording.count(warnings, "warning"));
    }

    /** A relative address, so that the batch can be moved: of the report or, if there is none, of the designs. */
    private static String link(Path folder, Results results) {
        Path report = results.folder().resolve(Report.PAGE);
        Path target = Files.exists(report) ? report : results.folder().resolve(Results.DESIGNS);
        StringJoiner link = new StringJoiner("/");
        for (Path part : folder.toAbsolutePath()
                .normalize()
                .relativize(target.toAbsolutePath().normalize())) {
            link.add(URLEncoder.encode(part.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
        }
        return link.toString();
    }

    /** The best designs side by side: first on their objectives, then on the responses that most of them have. */
    private static TextTable compare(List<Best> bests) {
        Map<Measure, List<ChosenDesign.Value>> uses = bests.stream()
                .flatMap(best -> best.design().responses().stream())
                .collect(Collectors.groupingBy(Measure::new, LinkedHashMap::new, Collectors.toList()));
        List<ChosenDesign.Value> columns = uses.values().stream()
                .sorted(Comparator.<List<ChosenDesign.Value>, Boolean>comparing(
                                values -> values.stream().allMatch(v -> v.aim().isEmpty()))
                        .thenComparing(values -> -values.size()))
                .limit(MOST_COMPARED)
                .map(values -> values.get(0))
                .toList();
        List<String> headers = Stream.concat(
                        Stream.of("Study", "Design"),
                        columns.stream().map(v -> v.unit().isEmpty() ? v.label() : v.label() + " [" + v.unit() + "]"))
                .toList();
        List<List<String>> rows = bests.stream().map(best -> row(best, columns)).toList();
        String note = rows.stream().anyMatch(row -> row.subList(2, row.size()).contains(""))
                ? "A cell is empty where the study has no such response in that unit."
                : "";
        return TextTable.of(new Findings.Table("", headers, rows, note, false), List.of());
    }

    private static List<String> row(Best best, List<ChosenDesign.Value> columns) {
        List<String> row = new ArrayList<>(List.of(best.study()));
        row.add(best.design().variables().stream()
                .map(value -> (value.label() + " " + value.text() + " " + value.unit()).strip())
                .collect(Collectors.joining("; ")));
        for (ChosenDesign.Value column : columns) {
            row.add(best.design().responses().stream()
                    .filter(value -> new Measure(value).equals(new Measure(column)))
                    .map(ChosenDesign.Value::text)
                    .findFirst()
                    .orElse(""));
        }
        return row;
    }

    String style() {
        return Html.resource("page.css");
    }

    boolean hasFailures() {
        return !failures.isEmpty();
    }

    boolean hasStudies() {
        return !studies.isEmpty();
    }
}
