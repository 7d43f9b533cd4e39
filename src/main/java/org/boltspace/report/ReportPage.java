package org.boltspace.report;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boltspace.chart.Picture;
import org.boltspace.results.DesignSheet;
import org.boltspace.results.Summary;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Variable;

/**
 * What {@code report.mustache} shows. A part that may be absent is a list of one or none.
 *
 * @param drawingWarnings from the charts and the workbook
 */
record ReportPage(
        Summary summary,
        Optional<DesignSheet> sheet,
        List<Picture> pictures,
        Sample sample,
        List<String> drawingWarnings) {
    /** A figure of the page's heading. */
    record Fact(String name, String value) {}

    /** The least of the chosen design's safeties, which need not be among the study's responses. */
    record Governing(String label, String value, boolean fails) {
        /** A safety just short of 1 must not read as 1. */
        private static final double GREATEST_FAILING = 0.9999;

        static Governing of(DesignSheet.Safety safety) {
            boolean fails = safety.value() < 1;
            return new Governing(
                    safety.label(),
                    Wording.response(fails ? Math.min(safety.value(), GREATEST_FAILING) : safety.value()),
                    fails);
        }
    }

    /** A chart and its number. Its bytes are read only as the page is written. */
    record Figure(int number, Picture picture) {
        String source() throws IOException {
            return "data:image/png;base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(picture.file()));
        }
    }

    /** The charts of one subject. */
    record Album(String anchor, String heading, List<Figure> figures) {}

    Summary.Origin origin() {
        return summary.origin();
    }

    String method() {
        return Wording.method(origin());
    }

    String style() {
        return Html.resource("page.css");
    }

    List<Fact> facts() {
        Summary.Counts counts = summary.counts();
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Model", Wording.model(origin()))));
        if (!summary.problem().variables().isEmpty()) {
            String planned = counts.complete() ? "" : " of " + Wording.count(counts.planned());
            facts.add(new Fact(
                    "Variables", Wording.count(summary.problem().variables().size())));
            facts.add(new Fact("Designs", Wording.count(counts.designs()) + planned));
            if (!summary.problem().goal().requirements().isEmpty()) {
                facts.add(new Fact("Feasible", Wording.count(counts.feasible())));
            }
        }
        if (counts.failed() > 0) {
            facts.add(new Fact("Failed", Wording.count(counts.failed())));
        }
        if (counts.seconds() > 0) {
            facts.add(new Fact("Run time", Wording.duration(counts.seconds())));
        }
        return facts;
    }

    boolean unfinished() {
        return !summary.counts().complete();
    }

    List<String> sentences() {
        List<String> sentences = summary.findings().sentences();
        if (!sentences.isEmpty()) {
            return sentences.stream().map(Wording::prose).toList();
        }
        return List.of(Wording.count(summary.counts().designs(), "design") + " evaluated"
                + (unfinished() ? " so far. The findings are worked out when the run ends." : "."));
    }

    List<ChosenDesign> chosen() {
        return summary
                .findings()
                .chosen()
                .filter(any -> !isCheck())
                .map(trial -> ChosenDesign.of(summary, trial))
                .stream()
                .toList();
    }

    /** The tables of a check are its calculation, and hold every response. */
    private boolean isCheck() {
        return origin().method().equals("check");
    }

    /** Nothing is drawn at random in a check or a fit. */
    boolean hasSeed() {
        return !isCheck() && !origin().method().equals("fit");
    }

    boolean failsCheck() {
        return isCheck() && summary.counts().feasible() == 0;
    }

    String tablesHeading() {
        return isCheck() ? "Calculation" : "Tables";
    }

    boolean hasJoint() {
        return sheet.isPresent();
    }

    List<Governing> governing() {
        return sheet
                .flatMap(
                        design -> design.safeties().stream().min(Comparator.comparingDouble(DesignSheet.Safety::value)))
                .map(Governing::of)
                .stream()
                .toList();
    }

    List<Album> albums() {
        List<Album> albums = new ArrayList<>();
        int number = 0;
        for (Picture.Subject subject : Picture.Subject.values()) {
            List<Figure> figures = new ArrayList<>();
            for (Picture picture : pictures) {
                if (picture.subject() == subject) {
                    figures.add(new Figure(++number, picture));
                }
            }
            if (!figures.isEmpty()) {
                albums.add(
                        subject == Picture.Subject.STUDY
                                ? new Album("charts", "Charts", figures)
                                : new Album("joint", "The joint in detail", figures));
            }
        }
        return albums;
    }

    List<Explorer> explorer() {
        return Explorer.of(summary, sample).stream().toList();
    }

    List<TextTable> tables() {
        Problem problem = summary.problem();
        List<Column> columns = Stream.concat(
                        problem.variables().stream().map(Variable::column), problem.responses().stream())
                .toList();
        return summary.findings().tables().stream()
                .map(table -> TextTable.of(table, columns))
                .toList();
    }

    boolean hasTables() {
        return !summary.findings().tables().isEmpty();
    }

    List<String> warnings() {
        return Stream.concat(summary.findings().warnings().stream(), drawingWarnings.stream())
                .map(Wording::prose)
                .toList();
    }

    String warningCount() {
        return warnings().isEmpty() ? "" : Wording.count(warnings().size(), "warning");
    }

    List<Summary.Input> inputs() {
        return summary.inputs();
    }
}
