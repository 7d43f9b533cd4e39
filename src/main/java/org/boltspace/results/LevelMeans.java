package org.boltspace.results;

import java.util.function.Consumer;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** The main effects of a grid: each response's mean at each level of each discrete variable, gathered as rows pass. */
public final class LevelMeans implements Consumer<Trial> {
    private final Variable[] variables;
    private final int responses;
    private final double[][] sums;
    private final long[][] counts;

    /** Each variable's level in the row before. In a sweep, the next is mostly the same or the one after. */
    private final int[] lastLevels;

    public LevelMeans(Problem problem) {
        variables = problem.variables().toArray(Variable[]::new);
        responses = problem.responses().size();
        sums = new double[variables.length][];
        counts = new long[variables.length][];
        lastLevels = new int[variables.length];
        for (int v = 0; v < variables.length; v++) {
            int levels = variables[v] instanceof Variable.Discrete discrete ? discrete.count() : 0;
            sums[v] = new double[levels * responses];
            counts[v] = new long[levels * responses];
        }
    }

    /** Failed designs and infinite responses are left out. */
    @Override
    public void accept(Trial trial) {
        double[] values = trial.outcome().responses();
        for (int v = 0; v < variables.length; v++) {
            if (variables[v] instanceof Variable.Discrete discrete) {
                int start = level(v, discrete, trial.design()[v]) * responses;
                for (int r = 0; r < values.length; r++) {
                    if (Double.isFinite(values[r])) {
                        sums[v][start + r] += values[r];
                        counts[v][start + r]++;
                    }
                }
            }
        }
    }

    private int level(int v, Variable.Discrete variable, double value) {
        int level = lastLevels[v];
        if (variable.value(level) != value) {
            level = level + 1 < variable.count() && variable.value(level + 1) == value
                    ? level + 1
                    : variable.level(value);
            lastLevels[v] = level;
        }
        return level;
    }

    /** One mean a level; NaN where no design gave a value. */
    public double[] means(int variable, int response) {
        double[] means = new double[sums[variable].length / responses];
        for (int level = 0; level < means.length; level++) {
            int at = level * responses + response;
            means[level] = sums[variable][at] / counts[variable][at];
        }
        return means;
    }
}
