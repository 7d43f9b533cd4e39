package org.boltspace.sampling;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Variable;

/** The designs of Box and Behnken (1960), as R's rsm package lists them. */
public final class BoxBehnken {
    private static final int FEWEST = 3;
    private static final int MOST = 7;

    /**
     * By number of factors, the groups that take every combination of low and high while the rest stay in the middle.
     * One or two factors, left over when labels repeat the design, take all three levels in every combination.
     */
    private static final List<String> GROUPS = List.of(
            "a",
            "ab a b",
            "ab ac bc",
            "ab cd ad bc ac bd",
            "ab ac cd de be ad ae bc bd ce",
            "abd bce cdf ade bef acf",
            "def afg beg abd cdg ace bcf");

    private BoxBehnken() {}

    /** The design for these variables; an {@link InputException} if there are too few or too many. */
    public static Plan of(List<Variable> variables) {
        ThreeLevels levels = new ThreeLevels(variables);
        int factors = levels.factors();
        if (factors > MOST) {
            throw new InputException(
                    "A Box-Behnken design takes " + FEWEST + " to " + MOST + " factors, and this study has " + factors
                            + ". Fix some values, or use method = \"central-composite\" or \"latin-hypercube\".");
        }
        if (variables.size() < FEWEST) {
            throw new InputException(
                    "A Box-Behnken design takes " + FEWEST + " to " + MOST + " open values, and this study has "
                            + variables.size() + ". Open more, or use method = \"central-composite\" or \"sweep\".");
        }
        if (factors == 0) {
            throw new InputException("A Box-Behnken design needs a range, or three numbers or sizes to choose from,"
                    + " and no open value here has a middle. Use method = \"sweep\".");
        }
        List<int[]> runs = new ArrayList<>();
        for (String group : GROUPS.get(factors - 1).split(" ")) {
            for (int signs = 0; signs < 1 << group.length(); signs++) {
                int[] run = new int[factors];
                for (int i = 0; i < group.length(); i++) {
                    run[group.charAt(i) - 'a'] = (signs >> i & 1) == 0 ? -1 : 1;
                }
                runs.add(run);
            }
        }
        return levels.plan(runs, factors < 5 ? 3 : 6);
    }
}
