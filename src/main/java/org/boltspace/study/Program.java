package org.boltspace.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltspace.quantity.Term;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of a study, in an order in which each step finds its inputs ready. A design is copied into the first
 * slots of an array, and each step fills one more. Once built, it is safe across threads.
 */
final class Program {
    private record Step(int slot, Term term, @Nullable Bounds bounds, String fault) {}

    private final List<Step> beforeModel = new ArrayList<>();
    private final List<Step> afterModel = new ArrayList<>();
    private int slots;

    /** Sets the first slots aside for the design. */
    Program(int reserved) {
        slots = reserved;
    }

    /** A slot that the caller fills. */
    int newSlot() {
        return slots++;
    }

    /** Has a term worked out once a design, and gives the term that reads it back. */
    Term store(Term term, @Nullable Bounds bounds, String fault) {
        if (term.isConstant()) {
            return term;
        }
        int slot = newSlot();
        (term.stage() == Term.Stage.DESIGN ? beforeModel : afterModel).add(new Step(slot, term, bounds, fault));
        return Term.slot(slot, term.dimension(), term.stage());
    }

    double[] slotsFor(double[] design) {
        return Arrays.copyOf(design, slots);
    }

    /** Works out all that the joint needs. Gives the reason if a value is out of its bounds, else null. */
    @Nullable
    String runBeforeModel(double[] values) {
        for (Step step : beforeModel) {
            double value = step.term.value(values);
            if (step.bounds != null && !step.bounds.allow(value)) {
                return step.fault;
            }
            values[step.slot] = value;
        }
        return null;
    }

    /** As {@link #runBeforeModel}, but 1 stands in for a value that is out of its bounds. */
    void runWithinBounds(double[] values) {
        for (Step step : beforeModel) {
            double value = step.term.value(values);
            values[step.slot] = step.bounds == null || step.bounds.allow(value) ? value : 1;
        }
    }

    /** Works out the formulas that use the model's responses. */
    void runAfterModel(double[] values) {
        for (Step step : afterModel) {
            values[step.slot] = step.term.value(values);
        }
    }
}
