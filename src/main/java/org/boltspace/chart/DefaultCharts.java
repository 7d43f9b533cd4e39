package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.ChartRequest.Kind;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;

/** Chooses the charts that suit a study, in reading order. */
final class DefaultCharts {
    /** A study that names no more responses than this gets charts of them all. */
    private static final int FEW_RESPONSES = 6;

    private static final int MOST_FEATURED = 4;
    private static final int MOST_PAIRS = 3;

    /** So many responses get a surface beside their contour, and a chart of interactions. */
    private static final int LEADING = 2;

    /** A table with fewer rows than this for each variable is a list of candidates, and maps no region. */
    private static final int ROWS_A_VARIABLE = 4;

    /** Of many responses, those that say most about a joint. */
    private static final List<String> TELLING = List.of("min_safety", "lift_off_moment", "separation_load", "mass");

    /** A variable with less influence than this share of the greatest makes no important pair. */
    private static final double IMPORTANT = 0.05;

    private final Survey survey;
    private final List<Integer> responses;
    private final List<ChartRequest> charts = new ArrayList<>();

    private DefaultCharts(Survey survey) {
        this.survey = survey;
        responses = featured(survey);
    }

    static List<ChartRequest> of(Survey survey) {
        if (survey.varying().isEmpty() || survey.designs() == survey.failed()) {
            return List.of();
        }
        DefaultCharts chosen = new DefaultCharts(survey);
        chosen.choose();
        return chosen.charts;
    }

    /** The responses worth a chart, the most important first: objectives, those whose limits bite, the rest, and last the mere count of bolts. */
    static List<Integer> featured(Survey survey) {
        Problem problem = survey.problem();
        int count = problem.responses().size();
        List<Integer> order = Stream.of(
                        problem.goal().objectives().stream().map(Goal.Objective::response),
                        missed(survey),
                        TELLING.stream()
                                .filter(name -> count > FEW_RESPONSES)
                                .flatMap(name ->
                                        survey.findResponse(name).stream().boxed()),
                        IntStream.range(0, count)
                                .boxed()
                                .sorted(Comparator.comparing(
                                        r -> survey.response(r).name().equals("bolt_count"))))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        List<Integer> varying = order.stream()
                .filter(r -> survey.values(r).varies())
                .limit(count > FEW_RESPONSES ? MOST_FEATURED : count)
                .toList();
        return varying.isEmpty() ? order.subList(0, 1) : varying;
    }

    private void choose() {
        String method = survey.summary().origin().method();
        List<Goal.Objective> objectives = survey.problem().goal().objectives();
        if (objectives.size() > 1) {
            add(Kind.FRONT, List.of(), -1, -1, -1);
        }
        if (method.equals("genetic")) {
            add(Kind.CONVERGENCE, List.of(), -1, -1, -1);
        }
        if (method.equals("sensitivity")) {
            addEach(Kind.SOBOL, responses);
        }
        if (method.equals("scatter")) {
            addEach(Kind.HISTOGRAM, responses);
        }
        boolean candidates = method.equals("table")
                && survey.designs() < (long) ROWS_A_VARIABLE * survey.varying().size();
        Optional<Landscape> landscape = survey.findLandscape().filter(found -> !candidates);
        if (landscape.isPresent()) {
            addLandscape(landscape.get());
        } else {
            boolean hasOwn = Set.of("genetic", "sensitivity", "scatter").contains(method);
            addEach(Kind.POINTS, hasOwn ? responses.subList(0, 1) : responses);
        }
        if (objectives.size() == 1
                && survey.varying().size() > 1
                && !landscape.map(Landscape::isFitted).orElse(false)) {
            addTrades(objectives.get(0).response());
        }
    }

    /** The objective against each response whose limit holds it back. */
    private void addTrades(int objective) {
        missed(survey)
                .filter(r -> r != objective && survey.values(r).varies())
                .limit(LEADING)
                .forEach(limited -> charts.add(request(
                        Kind.POINTS,
                        List.of(limited),
                        Optional.of(survey.response(objective).name()),
                        Optional.empty(),
                        Optional.empty())));
    }

    /** The responses whose limit some design misses. */
    private static Stream<Integer> missed(Survey survey) {
        return survey.limits().stream()
                .filter(limit -> limit.margin(survey.values(limit.response()).least()) < 0
                        || limit.margin(survey.values(limit.response()).most()) < 0)
                .map(Limit::response)
                .distinct();
    }

    private void addLandscape(Landscape landscape) {
        List<Integer> covered = responses.stream().filter(landscape::covers).toList();
        List<Integer> compound = new ArrayList<>();
        int rank = 0;
        for (int response : covered) {
            List<Integer> active = landscape.active(response);
            List<Integer> scaled = active.stream()
                    .filter(v -> !Axis.isLabel(survey.variable(v)))
                    .toList();
            if (!landscape.isFitted() || scaled.size() < Math.max(2, active.size())) {
                addCurves(response, active, scaled);
            }
            if (survey.values(response).varies() && active.size() > 1) {
                addPairs(
                        landscape,
                        response,
                        scaled.stream()
                                .filter(v -> landscape.entries(v, 2).length > 2)
                                .toList(),
                        rank++);
                if (landscape.isFitted() || landscape.variables().size() > 2) {
                    compound.add(response);
                }
            }
        }
        addEach(
                Kind.MAIN_EFFECTS,
                compound.stream().filter(r -> hasMainEffect(landscape, r)).toList());
        addEach(Kind.INTERACTION, compound.subList(0, Math.min(LEADING, compound.size())));
        addEach(Kind.RANKED_EFFECTS, compound);
        if (landscape.isFitted() && !covered.isEmpty()) {
            add(Kind.PREDICTED, covered, -1, -1, -1);
        }
    }

    private boolean hasMainEffect(Landscape landscape, int response) {
        return landscape.variables().stream()
                .map(v -> Extent.of(landscape.mainEffect(response, v, landscape.entries(v, Landscape.PROBES))))
                .anyMatch(effect -> effect.span()
                        > Landscape.ROUNDING * survey.values(response).span());
    }

    /** Along the strongest scale, with a curve for each model, else for each label, else for the next strongest value. */
    private void addCurves(int response, List<Integer> ranked, List<Integer> scaled) {
        Landscape landscape = survey.landscape();
        List<Integer> leading = scaled.isEmpty() ? ranked : scaled.subList(0, Math.min(2, scaled.size()));
        Comparator<Integer> levels = Comparator.comparing(
                v -> Math.min(Theme.MOST_SERIES + 1, landscape.entries(v, Curve.INTERVALS).length));
        int x = leading.stream().max(levels).orElseThrow();
        int by = Stream.concat(
                        ranked.stream(),
                        landscape.variables().stream()
                                .filter(v -> survey.variable(v).name().equals(View.MODEL)))
                .filter(v -> v != x && survey.values(response).varies())
                .max(Comparator.<Integer, Boolean>comparing(
                                v -> survey.variable(v).name().equals(View.MODEL))
                        .thenComparing(v -> Axis.isLabel(survey.variable(v))))
                .orElse(-1);
        add(Kind.CURVES, List.of(response), x, -1, by);
        if (by >= 0 && survey.variable(by).name().equals(View.MODEL)) {
            leading.stream()
                    .filter(v -> v != x && v != by)
                    .forEach(other -> add(Kind.CURVES, List.of(response), other, -1, by));
        }
    }

    private void addPairs(Landscape landscape, int response, List<Integer> ranked, int rank) {
        int most = rank == 0 ? MOST_PAIRS : 1;
        int added = 0;
        for (int second = 1; second < ranked.size(); second++) {
            if (second > 1
                    && landscape.influence(response, ranked.get(second))
                            < IMPORTANT * landscape.influence(response, ranked.get(0))) {
                return;
            }
            for (int first = 0; first < second && added < most; first++, added++) {
                int x = Math.min(ranked.get(first), ranked.get(second));
                int y = Math.max(ranked.get(first), ranked.get(second));
                if (rank < LEADING) {
                    add(Kind.SURFACE, List.of(response), x, y, -1);
                }
                add(Kind.CONTOUR, List.of(response), x, y, -1);
            }
        }
    }

    private void addEach(Kind kind, List<Integer> each) {
        each.forEach(response -> add(kind, List.of(response), -1, -1, -1));
    }

    /** A variable of −1 is left for the chart to choose. */
    private void add(Kind kind, List<Integer> shown, int x, int y, int by) {
        IntFunction<Optional<String>> name =
                v -> v < 0 ? Optional.empty() : Optional.of(survey.variable(v).name());
        charts.add(request(kind, shown, name.apply(x), name.apply(y), name.apply(by)));
    }

    private ChartRequest request(
            Kind kind, List<Integer> shown, Optional<String> x, Optional<String> y, Optional<String> by) {
        List<String> names = shown.stream().map(r -> survey.response(r).name()).toList();
        return new ChartRequest(
                kind,
                x,
                y,
                names,
                by,
                Map.of(),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of());
    }
}
