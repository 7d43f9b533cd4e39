package org.boltspace.space;

import java.util.List;

/**
 * Evaluates designs, a batch at a time and in parallel. Every design given here becomes a row of the results.
 *
 * <p>A run resumes by replay: the method starts again and is given the recorded outcomes. So what a method asks for
 * must follow from its settings, its seed and earlier outcomes alone: never from the clock, the thread count or the
 * order of a hash table. Callers use one thread, leave the arrays alone afterwards, and let exceptions pass.
 */
@FunctionalInterface
public interface Evaluator {
    /** One trial a design, in the same order, numbered on from the previous batch. */
    List<Trial> evaluate(List<double[]> designs);
}
