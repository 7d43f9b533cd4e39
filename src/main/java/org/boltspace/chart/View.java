package org.boltspace.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.Variable;

/** What a request asks of the results, with whatever it leaves open chosen here. */
record View(Survey survey, ChartRequest request) {
    static final String MODEL = "study.model";

    private static final String SIZE = "bolt.size";

    /** The responses that were named, as such or as the upright axis; else the one that matters most. */
    List<Integer> responses() {
        List<Integer> named = namedResponses();
        return named.isEmpty() ? List.of(DefaultCharts.featured(survey).get(0)) : named;
    }

    List<Integer> namedResponses() {
        Stream<String> upright =
                request.y().filter(name -> survey.findResponse(name).isPresent()).stream();
        return Stream.concat(request.responses().stream(), upright)
                .map(survey::responseNamed)
                .distinct()
                .toList();
    }

    int response() {
        return responses().get(0);
    }

    /** A named variable, which the landscape must be able to vary. */
    Optional<Integer> axis(Optional<String> name) {
        return name.map(text -> {
            int variable = survey.variableNamed(text);
            if (!survey.landscape().variables().contains(variable)) {
                throw new Undrawable(text + " is held, or has only one value. Choose another open value.");
            }
            return variable;
        });
    }

    /** The variable named as y, unless y is a response. */
    Optional<Integer> uprightVariable() {
        return axis(request.y().filter(name -> survey.findResponse(name).isEmpty()));
    }

    /** The variables that lie on a scale, from the most influence to the least. */
    List<Integer> scaled(int response) {
        return survey.landscape().ranked(response).stream()
                .filter(v -> !Axis.isLabel(survey.variable(v)))
                .toList();
    }

    /** The variable that colours points: the one named, else the model, the bolt size or any short list of labels. */
    Optional<Integer> colouring() {
        return request.by()
                .map(survey::variableNamed)
                .or(() -> survey.varying().stream()
                        .filter(v -> survey.variable(v) instanceof Variable.Choice choice
                                && (choice.ordered() || choice.count() <= Theme.MOST_SERIES))
                        .max(Comparator.comparing(v ->
                                List.of(SIZE, MODEL).indexOf(survey.variable(v).name()))));
    }
}
