package org.boltspace.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.space.ChartRequest;

/** The charts of a study as a whole: those that the user asked for, and then those that suit it. */
final class StudyCharts {
    private StudyCharts() {}

    /** Reads the designs once, however many sets of held values the requests have. */
    static List<Order> orders(Results results, List<ChartRequest> requests, List<String> warnings) {
        Survey all = new Survey(results, Map.of());
        Map<Map<String, Double>, Survey> surveys = new HashMap<>(Map.of(Map.of(), all));
        List<Order> orders = new ArrayList<>();
        for (ChartRequest request : requests) {
            String what = "Chart " + (orders.size() + 1) + " (" + request.kind().text() + ")";
            List<String> unused = unused(request);
            if (!unused.isEmpty()) {
                warnings.add(what + " has no use for " + Words.list(unused) + ", and is drawn without.");
            }
            Map<String, Double> hold = unused.contains("hold") ? Map.of() : request.hold();
            Survey survey = surveys.computeIfAbsent(hold, values -> new Survey(results, values));
            orders.add(new Order(
                    what, Picture.Subject.STUDY, Optional.of(request), () -> figure(new View(survey, request))));
        }
        Survey[] readers = surveys.values().toArray(Survey[]::new);
        results.forEach(trial -> {
            for (Survey reader : readers) {
                reader.accept(trial);
            }
        });
        for (ChartRequest request : DefaultCharts.of(all)) {
            String what = "The " + request.kind().text() + " chart"
                    + request.responses().stream()
                            .findFirst()
                            .map(name -> " of " + name)
                            .orElse("");
            orders.add(new Order(what, Picture.Subject.STUDY, Optional.empty(), () -> figure(new View(all, request))));
        }
        return orders;
    }

    static Figure figure(View view) {
        Figure figure = switch (view.request().kind()) {
            case SURFACE -> SurfaceChart.of(view);
            case CONTOUR -> ContourChart.of(view);
            case CURVES -> CurvesChart.of(view);
            case MAIN_EFFECTS -> MainEffectsChart.of(view);
            case INTERACTION -> InteractionChart.of(view);
            case RANKED_EFFECTS -> RankedEffectsChart.of(view);
            case PREDICTED -> PredictedChart.of(view);
            case POINTS -> PointsChart.of(view);
            case FRONT -> FrontChart.of(view);
            case CONVERGENCE -> ConvergenceChart.of(view);
            case SOBOL -> SobolChart.of(view);
            case HISTOGRAM -> HistogramChart.of(view);
        };
        Summary.Counts counts = view.survey().summary().counts();
        return counts.complete()
                ? figure
                : figure.noting("Unfinished: " + Words.number((double) counts.designs()) + " of "
                        + Words.count(counts.planned(), "design") + ".");
    }

    /** The keys of a request that mean nothing to its kind. */
    private static List<String> unused(ChartRequest request) {
        List<String> meaningless = switch (request.kind()) {
            case CURVES, INTERACTION, POINTS, FRONT -> List.of();
            case SURFACE, CONTOUR, MAIN_EFFECTS, HISTOGRAM -> List.of("by");
            case RANKED_EFFECTS, PREDICTED, CONVERGENCE -> List.of("x", "by");
            case SOBOL -> List.of("x", "by", "hold");
        };
        Map<String, Boolean> given = Map.of(
                "x",
                request.x().isPresent(),
                "by",
                request.by().isPresent(),
                "hold",
                !request.hold().isEmpty());
        return meaningless.stream()
                .filter(key -> given.getOrDefault(key, false))
                .toList();
    }
}
