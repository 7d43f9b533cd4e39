package org.boltspace.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** Responses along one variable, with a curve for each level of another. Responses of one unit share a plot. */
final class CurvesChart {
    private static final double PLOT_HEIGHT = 135;
    private static final int MOST_LABELS = 14;
    private static final int MOST_LEVELS = 9;

    /** More symbols than this on one plot are drawn small. */
    private static final int CROWD = 100;

    private final Survey survey;
    private final Landscape landscape;
    private final List<Integer> responses;
    private final int x;
    private final Optional<Integer> by;
    private final Legend legend = new Legend();
    private final List<Runnable> lateKeys = new ArrayList<>();

    /** Of each plot. */
    private final List<List<Curve>> curves = new ArrayList<>();

    /** One curve, with the design it passes through. */
    private record Entry(int response, double[] through, Curve curve, String name, Pen pen, Mark mark) {}

    private CurvesChart(View view) {
        survey = view.survey();
        landscape = survey.landscape();
        responses = view.responses();
        Optional<Integer> asked = view.axis(view.request().by());
        x = view.axis(view.request().x())
                .or(() -> Stream.concat(view.scaled(view.response()).stream(), landscape.variables().stream())
                        .filter(v -> !asked.equals(Optional.of(v)))
                        .findFirst())
                .filter(v -> !asked.equals(Optional.of(v)))
                .orElseThrow(() -> new Undrawable("x and by are the same. Name two different open values."));
        by = asked.or(() -> landscape.variables().stream()
                .filter(v -> v != x && survey.variable(v).name().equals(View.MODEL))
                .findFirst());
    }

    static Figure of(View view) {
        return new CurvesChart(view).figure();
    }

    private Figure figure() {
        Optional<Groups> groups =
                by.map(v -> Groups.of(survey, v, Axis.isLabel(survey.variable(v)) ? MOST_LABELS : MOST_LEVELS));
        // Colours tell either the levels apart or the responses: where both would need them, each response has a plot.
        boolean shared = groups.map(levels -> levels.count() * responses.size() <= Theme.MOST_SERIES)
                .orElse(true);
        Collection<List<Integer>> sets = responses.stream()
                .collect(Collectors.groupingBy(
                        r -> shared
                                ? survey.response(r).unit()
                                : survey.response(r).name(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        boolean several = sets.size() < responses.size();
        groups.filter(levels -> !several)
                .ifPresent(levels -> legend.heading(Words.name(levels.variable().column())));
        List<Plot> plots = sets.stream()
                .map(set -> plot(set, entries(set, groups, several)))
                .toList();
        legend.part();
        lateKeys.forEach(Runnable::run);
        Panels panels = Panels.grid(plots, plots.size() > 3 ? 2 : 1);
        List<Integer> shown = Stream.concat(Stream.of(x), by.stream()).toList();
        String name = Stream.concat(
                        responses.stream().map(r -> survey.response(r).name()),
                        shown.stream().map(v -> survey.variable(v).name()))
                .collect(Collectors.joining(" ", "curves ", ""));
        String title = Words.subject(responses.stream().map(survey::response).toList()) + " against "
                + survey.variable(x).column().inSentence();
        String caption = groups.map(levels ->
                        "Each curve is one " + levels.variable().column().inSentence() + ".")
                .orElse("Only " + survey.variable(x).column().inSentence() + " changes along a curve.");
        String thinned = groups.filter(
                        levels -> levels.variable() instanceof Variable.Discrete all && all.count() > levels.count())
                .map(levels -> "Not all " + Words.count(((Variable.Discrete) levels.variable()).count(), "level")
                        + " have a curve.")
                .orElse("");
        boolean gaps = curves.stream().flatMap(List::stream).anyMatch(Curve::hasGaps);
        return new Figure(
                name,
                title,
                Words.sentences(
                        survey.basis(responses, shown),
                        thinned,
                        sameness(),
                        landscape.feasibility(
                                curves.stream().flatMap(List::stream).anyMatch(Curve::misses)),
                        gaps ? survey.gapNote() : ""),
                caption,
                panels,
                Math.max(0.92 * Figure.USUAL_BODY, PLOT_HEIGHT * panels.rows()),
                legend);
    }

    private String sameness() {
        Extent values = survey.values(responses.get(0));
        if (responses.size() == 1 && !values.isEmpty() && !values.varies()) {
            return "It is "
                    + Words.quantity(
                            values.middle(), survey.response(responses.get(0)).unit()) + " in every design.";
        }
        boolean coincide = curves.stream()
                .map(all -> all.stream().filter(curve -> !curve.isEmpty()).toList())
                .allMatch(drawn -> drawn.size() > 1 && drawn.stream().allMatch(drawn.get(0)::equalsWithinRounding));
        return coincide ? "The curves coincide." : "";
    }

    private List<Entry> entries(List<Integer> set, Optional<Groups> groups, boolean several) {
        List<Entry> entries = new ArrayList<>();
        for (int response : set) {
            for (int group = 0; group < groups.map(Groups::count).orElse(1); group++) {
                int level = group;
                double[] through = groups.map(levels ->
                                Landscape.moved(landscape.anchor(), by.orElseThrow(), levels.entries()[level]))
                        .orElseGet(landscape::anchor);
                Curve curve = Curve.through(survey, response, x, through);
                int style = several ? responses.indexOf(response) : level;
                Color colour = groups.filter(levels -> !several)
                        .map(levels -> levels.colour(level))
                        .orElse(Theme.series(style));
                int dash = several && groups.isPresent() ? level : curve.marked() ? 0 : style;
                String name = Stream.concat(
                                Stream.of(survey.response(response).label()).filter(label -> several),
                                groups.map(levels -> levels.name(level)).stream())
                        .collect(Collectors.joining(": "));
                Mark mark = Theme.mark(several && groups.isPresent() ? level : style, colour);
                entries.add(new Entry(response, through, curve, name, Theme.dashedCurve(dash, colour), mark));
            }
        }
        return entries;
    }

    private Plot plot(List<Integer> set, List<Entry> entries) {
        Extent values = Curve.extent(entries.stream().map(Entry::curve).toList());
        for (Entry entry : entries) {
            values = values.with(runsOn(entry).stream()
                    .mapToDouble(run -> run.response(entry.response()))
                    .toArray());
        }
        List<Limit> limits =
                set.stream().flatMap(r -> survey.limitsOn(r).stream()).toList();
        double[] all = entries.stream()
                .flatMapToDouble(entry -> Arrays.stream(entry.curve().ys()))
                .toArray();
        Plot plot = new Plot(
                Curve.axis(survey, x),
                Axis.suiting(
                        Words.common(set.stream().map(survey::response).toList()), Limit.within(values, limits), all));
        curves.add(entries.stream().map(Entry::curve).toList());
        lateKeys.add(() -> Limit.draw(limits, plot.up(), legend, plot::level));
        for (Entry entry : entries) {
            entry.curve()
                    .draw(plot, entry.pen(), all.length > CROWD ? entry.mark().small() : entry.mark());
            if (!entry.name().isEmpty() && !entry.curve().isEmpty()) {
                entry.curve().key(legend, entry.name(), entry.pen(), entry.mark());
            }
            lateKeys.add(() -> entry.curve().keyMisses(legend));
            List<Trial> runs = runsOn(entry);
            if (!runs.isEmpty()) {
                plot.points(
                        Theme.mark(0, entry.pen().colour()),
                        runs.stream().mapToDouble(this::place).toArray(),
                        runs.stream()
                                .mapToDouble(run -> run.response(entry.response()))
                                .toArray());
                lateKeys.add(() -> legend.mark(
                        "Runs",
                        Theme.mark(
                                0,
                                entries.size() > 1 ? Theme.MUTED : entry.pen().colour())));
            }
        }
        survey.chosen()
                .filter(best ->
                        entries.stream().anyMatch(entry -> Survey.agree(best.design(), entry.through(), List.of(x))))
                .ifPresent(best -> lateKeys.add(
                        () -> set.forEach(r -> Best.mark(survey, best, plot, legend, place(best), best.response(r)))));
        return plot;
    }

    private List<Trial> runsOn(Entry entry) {
        return survey.sample().stream()
                .filter(run -> landscape.isFitted()
                        && !run.outcome().isFailed()
                        && Survey.agree(run.design(), entry.through(), List.of(x)))
                .toList();
    }

    private double place(Trial trial) {
        return Axis.position(survey.variable(x), trial.design()[x]);
    }
}
