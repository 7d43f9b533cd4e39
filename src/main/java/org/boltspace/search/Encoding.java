package org.boltspace.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.space.Variable;

/**
 * Designs as genes from 0 to 1, one a variable. The levels of a discrete variable are evenly spaced, with the first at
 * 0 and the last at 1. A variable with scatter has one level, its mean.
 */
final class Encoding {
    /** Continuous values are rounded this many digits below their range: too fine to matter, and 5 stays 5. */
    private static final int DIGITS = 11;

    /** Keeps a power of ten finite for the narrowest range. */
    private static final int LARGEST_POWER = 300;

    private final List<Variable> variables;
    private final int[] levels;
    private final double[] ticksPerUnit;

    Encoding(List<Variable> variables) {
        this.variables = variables;
        levels = variables.stream().mapToInt(Encoding::levelsOf).toArray();
        ticksPerUnit = variables.stream()
                .mapToDouble(variable -> variable instanceof Variable.Range range ? ticks(range, DIGITS) : 1)
                .toArray();
    }

    private static int levelsOf(Variable variable) {
        if (variable instanceof Variable.Discrete discrete) {
            return discrete.count();
        }
        return variable instanceof Variable.Range ? 0 : 1;
    }

    private static double ticks(Variable.Range range, int digits) {
        double power = digits - Math.floor(StrictMath.log10(range.to() - range.from()));
        return StrictMath.pow(10, Math.max(-LARGEST_POWER, Math.min(power, LARGEST_POWER)));
    }

    int length() {
        return levels.length;
    }

    /** How many levels a variable has; 0 if it is continuous. */
    int levels(int variable) {
        return levels[variable];
    }

    boolean isChoice(int variable) {
        return variables.get(variable) instanceof Variable.Choice;
    }

    /** Whether levels next to each other are alike. */
    boolean isOrdered(int variable) {
        return !(variables.get(variable) instanceof Variable.Choice choice) || choice.ordered();
    }

    /** The variables that are numbers with levels no further apart than a fraction of their range, coarsest first. */
    int[] finerThan(double fraction) {
        return IntStream.range(0, length())
                .filter(i -> levels[i] != 1 && !isChoice(i) && spacing(i) <= fraction)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -spacing(i)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The distance between the genes of two levels; 0 for a continuous variable. */
    double spacing(int variable) {
        return levels[variable] == 0 ? 0 : 1 / (levels[variable] - 1.0);
    }

    /** The nearest gene that a variable can have. */
    double nearest(int variable, double gene) {
        double inside = Math.max(0, Math.min(gene, 1));
        return levels[variable] == 0 ? inside : gene(variable, level(variable, inside));
    }

    /** The discrete variables that have more than one level. */
    int[] discrete() {
        return IntStream.range(0, length()).filter(i -> levels[i] > 1).toArray();
    }

    /** How many designs there are: infinitely many if a variable is continuous. */
    double size() {
        double size = 1;
        for (int count : levels) {
            size *= count == 0 ? Double.POSITIVE_INFINITY : count;
        }
        return size;
    }

    /** The genes of one design of a finite space, counting from 0 with the last variable fastest. */
    double[] gridPoint(long index) {
        double[] genes = new double[length()];
        long rest = index;
        for (int i = length() - 1; i >= 0; i--) {
            genes[i] = gene(i, (int) (rest % levels[i]));
            rest /= levels[i];
        }
        return genes;
    }

    int level(int variable, double gene) {
        return (int) Math.round(gene * (levels[variable] - 1));
    }

    double gene(int variable, int level) {
        return level == 0 ? 0 : level / (levels[variable] - 1.0);
    }

    /** The gene at a fraction, from 0 up to but not 1, of a variable's values: every level gets an equal share. */
    double quantile(int variable, double fraction) {
        int count = levels[variable];
        return count == 0 ? fraction : gene(variable, Math.min((int) (fraction * count), count - 1));
    }

    double[] design(double[] genes) {
        double[] design = new double[genes.length];
        for (int i = 0; i < design.length; i++) {
            Variable variable = variables.get(i);
            if (variable instanceof Variable.Range range) {
                design[i] = value(range, genes[i], ticksPerUnit[i]);
            } else if (variable instanceof Variable.Discrete discrete) {
                design[i] = discrete.value(level(i, genes[i]));
            } else {
                design[i] = variable.middle();
            }
        }
        return design;
    }

    double[] genes(double[] design) {
        double[] genes = new double[design.length];
        for (int i = 0; i < genes.length; i++) {
            Variable variable = variables.get(i);
            if (variable instanceof Variable.Range range) {
                genes[i] = fraction(range, design[i]);
            } else if (variable instanceof Variable.Discrete discrete) {
                genes[i] = gene(i, discrete.level(design[i]));
            }
        }
        return genes;
    }

    /** The gene of a continuous variable, once its value is rounded so many digits below its range. */
    double rounded(int variable, double gene, int digits) {
        Variable.Range range = (Variable.Range) variables.get(variable);
        return fraction(range, value(range, gene, ticks(range, digits)));
    }

    private static double fraction(Variable.Range range, double value) {
        return (value / 2 - range.from() / 2) / (range.to() / 2 - range.from() / 2);
    }

    private static double value(Variable.Range range, double gene, double ticksPerUnit) {
        double exact = range.from() * (1 - gene) + range.to() * gene;
        double rounded = gene == 0 || gene == 1 ? exact : Math.rint(exact * ticksPerUnit) / ticksPerUnit;
        // Adding zero turns -0 into 0, which would otherwise count as another design.
        return Math.max(range.from(), Math.min(rounded, range.to())) + 0.0;
    }
}
