package org.boltspace.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.boltspace.contact.ContactException;
import org.boltspace.handbook.Assessment;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Response;
import org.boltspace.space.Outcome;
import org.boltspace.space.Status;

/** Turns a design into its outcome. Safe across threads; this is the loop that a sweep runs millions of times. */
final class Engine {
    private final Program program;
    private final Optional<Part<Joint>> joint;
    private final Models models;
    private final Response[] responses;
    private final int[] responseSlots;
    private final Outputs.Output[] outputs;
    private final Outputs.Demand[] demands;
    private final String[] misses;

    Engine(
            Program program,
            Optional<Part<Joint>> joint,
            Models models,
            Map<Response, Names.Use> uses,
            List<Outputs.Output> outputs,
            List<Outputs.Demand> demands) {
        this.program = program;
        this.joint = joint;
        this.models = models;
        responses = uses.keySet().toArray(Response[]::new);
        responseSlots = uses.values().stream().mapToInt(Names.Use::slot).toArray();
        this.outputs = outputs.toArray(Outputs.Output[]::new);
        this.demands = demands.toArray(Outputs.Demand[]::new);
        misses = demands.stream().map(demand -> "misses " + demand.text()).toArray(String[]::new);
    }

    Outcome evaluate(double[] design) {
        return evaluate(program.slotsFor(design), assessment -> {});
    }

    /** Fills the slots as it goes, and hands the joint's assessment to the observer. */
    Outcome evaluate(double[] slots, Consumer<Assessment> observer) {
        String fault = program.runBeforeModel(slots);
        if (fault != null) {
            return Outcome.failed(fault);
        }
        long cautions = 0;
        if (joint.isPresent()) {
            Joint built = joint.get().at(slots);
            Optional<String> unbuildable = built.fault();
            if (unbuildable.isPresent()) {
                return Outcome.failed(unbuildable.get());
            }
            try {
                Assessment assessment = models.assess(built, slots);
                for (int i = 0; i < responses.length; i++) {
                    if (!assessment.has(responses[i])) {
                        return Outcome.failed(responses[i].key() + " "
                                + responses[i]
                                        .whyUnavailable(built, assessment.path().model())
                                        .orElseThrow());
                    }
                    slots[responseSlots[i]] = assessment.value(responses[i]);
                }
                cautions = assessment.cautions();
                observer.accept(assessment);
            } catch (ContactException e) {
                return Outcome.failed(String.valueOf(e.getMessage()));
            }
        }
        program.runAfterModel(slots);
        return judge(slots, cautions);
    }

    private Outcome judge(double[] slots, long cautions) {
        double[] values = new double[outputs.length];
        for (int i = 0; i < outputs.length; i++) {
            Outputs.Output output = outputs[i];
            values[i] = output.unit().fromSi(output.term().value(slots));
            if (!Double.isFinite(values[i]) && !(output.safety() && values[i] > 0)) {
                return Outcome.failed(
                        output.column().name() + (Double.isNaN(values[i]) ? " is not a number" : " is infinite"));
            }
        }
        double[] margins = new double[demands.length];
        String note = "";
        for (int i = 0; i < demands.length; i++) {
            double margin = demands[i].inequality().margin(slots);
            if (Double.isNaN(margin)) {
                return Outcome.failed("a side of " + demands[i].text() + " is not a number");
            } else if (margin < 0) {
                note = note.isEmpty() ? misses[i] : note + "; " + demands[i].text();
            }
            margins[i] = demands[i].unit().fromSi(margin);
        }
        return new Outcome(note.isEmpty() ? Status.OK : Status.INFEASIBLE, values, margins, note, cautions);
    }
}
