package org.boltspace.chart;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boltspace.quantity.Phrases;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.ChartRequest.Kind;

/** The charts of a study as a whole: those that the user asked for, and then those that suit it. */
final class StudyCharts {
    private StudyCharts() {}

    /** Reads the designs once, however many sets of held values the requests have. */
    static List<Order> orders(Results results, List<ChartRequest> requests, List<String> warnings) {
        Survey all = new Survey(results, Map.of());
        Map<Map<String, Double>, Survey> surveys = new HashMap<>(Map.of(Map.of(), all));
        List<Order> orders = new ArrayList<>();
        for (int i = 0; i < requests.size(); i++) {
            ChartRequest request = requests.get(i);
            String what = "Chart " + (i + 1) + " (" + request.kind().text() + ")";
            List<String> unused = unused(request, all);
            if (!unused.isEmpty()) {
                warnings.add(what + " has no use for " + Phrases.list(unused) + ", and is drawn without.");
            }
            Map<String, Double> hold = unused.contains("hold") ? Map.of() : request.hold();
            Survey survey = surveys.computeIfAbsent(hold, values -> new Survey(results, values));
            for (ChartRequest one : oneAResponse(request)) {
                orders.add(
                        new Order(what, Picture.Subject.STUDY, Optional.of(one), () -> figure(new View(survey, one))));
            }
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

    private static Figure figure(View view) {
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

    /** A kind that shows one response is drawn once for each that is named. */
    private static List<ChartRequest> oneAResponse(ChartRequest all) {
        if (all.responses().size() < 2
                || EnumSet.of(Kind.CURVES, Kind.PREDICTED, Kind.CONVERGENCE).contains(all.kind())) {
            return List.of(all);
        }
        return all.responses().stream()
                .map(name -> new ChartRequest(
                        all.kind(),
                        all.x(),
                        all.y(),
                        List.of(name),
                        all.by(),
                        all.hold(),
                        all.title(),
                        all.width(),
                        all.height(),
                        all.formats()))
                .toList();
    }

    /** The keys of a request that mean nothing to its kind. Where y is a response, it always names what is shown. */
    private static List<String> unused(ChartRequest request, Survey survey) {
        List<String> meaningless = switch (request.kind()) {
            case INTERACTION, POINTS, FRONT -> List.of();
            case CURVES -> List.of("y");
            case SURFACE, CONTOUR -> List.of("by");
            case MAIN_EFFECTS, HISTOGRAM -> List.of("y", "by");
            case RANKED_EFFECTS, PREDICTED, CONVERGENCE -> List.of("x", "y", "by");
            case SOBOL -> List.of("x", "y", "by", "hold");
        };
        Map<String, Boolean> given = Map.of(
                "x", request.x().isPresent(),
                "y",
                        request.y()
                                .filter(name -> survey.findResponse(name).isEmpty())
                                .isPresent(),
                "by", request.by().isPresent(),
                "hold", !request.hold().isEmpty());
        return meaningless.stream()
                .filter(key -> given.getOrDefault(key, false))
                .toList();
    }
}
