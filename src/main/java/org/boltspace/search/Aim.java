package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;

/**
 * One thing to find: the design best in one objective, perhaps with one choice held at a label.
 *
 * @param held the variable that is held, or -1
 * @param gene the gene at which it is held
 */
record Aim(int objective, int held, double gene) implements Merit {
    static Aim end(int objective) {
        return new Aim(objective, -1, 0);
    }

    static Aim label(Encoding encoding, int variable, int level) {
        return new Aim(0, variable, encoding.gene(variable, level));
    }

    /** An aim for each label of each choice. */
    static List<Aim> labels(Encoding encoding) {
        List<Aim> aims = new ArrayList<>();
        for (int variable : encoding.discrete()) {
            for (int level = 0; encoding.isChoice(variable) && level < encoding.levels(variable); level++) {
                aims.add(label(encoding, variable, level));
            }
        }
        return aims;
    }

    /** Sets the held gene, in place. */
    double[] hold(double[] genes) {
        if (held >= 0) {
            genes[held] = gene;
        }
        return genes;
    }

    @Override
    public double cost(Candidate candidate) {
        return candidate.costs()[objective];
    }

    @Override
    public boolean frees(int variable) {
        return variable != held;
    }
}
