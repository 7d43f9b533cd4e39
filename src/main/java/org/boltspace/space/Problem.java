package org.boltspace.space;

import java.util.List;

/** All that a method may know of a study: what is open, what comes back, and what is wanted. */
public record Problem(List<Variable> variables, List<Column> responses, Goal goal) {
    /** The design with every variable at its middle. */
    public double[] middle() {
        return variables.stream().mapToDouble(Variable::middle).toArray();
    }
}
