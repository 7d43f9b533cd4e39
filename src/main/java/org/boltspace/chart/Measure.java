package org.boltspace.chart;

import java.util.List;
import java.util.OptionalInt;
import org.boltspace.space.Column;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/**
 * A variable or a response as a coordinate of points.
 *
 * @param index among the variables or, for a response, among the responses
 */
record Measure(Survey survey, boolean isResponse, int index) {
    static Measure named(Survey survey, String name) {
        OptionalInt variable = survey.findVariable(name);
        return variable.isPresent()
                ? new Measure(survey, false, variable.getAsInt())
                : response(survey, survey.responseNamed(name));
    }

    static Measure response(Survey survey, int index) {
        return new Measure(survey, true, index);
    }

    Column column() {
        return isResponse ? survey.response(index) : survey.variable(index).column();
    }

    /** The place on its axis; NaN for a response of a failed design. */
    double of(Trial trial) {
        if (!isResponse) {
            return Axis.position(survey.variable(index), trial.design()[index]);
        }
        return trial.outcome().isFailed() ? Double.NaN : trial.response(index);
    }

    double[] of(List<Trial> trials) {
        return trials.stream().mapToDouble(this::of).toArray();
    }

    List<Limit> limits() {
        return isResponse ? survey.limitsOn(index) : List.of();
    }

    /** An axis that holds these designs and the best. */
    Axis axis(List<Trial> drawn) {
        if (isResponse) {
            Extent all = Extent.of(of(drawn)).with(of(survey.chosen().stream().toList()));
            return Axis.suiting(column(), Limit.within(all, limits()), of(drawn));
        }
        Variable variable = survey.variable(index);
        Extent entries = survey.entries(index);
        return Axis.of(variable, entries).withMargin(Axis.isLabel(variable) ? 0.5 / Math.max(1, entries.span()) : 0.05);
    }
}
