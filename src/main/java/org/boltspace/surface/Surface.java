package org.boltspace.surface;

import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fitted response surface, as {@code summary.json} holds it. Every number is finite; what has no value is absent.
 *
 * @param coded the coefficients by term ({@code 1}, {@code a}, {@code a:b}, {@code a^2}), with factors from −1 to 1
 * @param natural the same polynomial in the variables' own units
 * @param adjustedR2 absent if there are no more runs than terms
 * @param predictedR2 from leaving out each run in turn; absent if a run cannot be left out
 * @param codedErrors standard errors; empty if there are no more runs than terms
 * @param equation a spreadsheet formula, with the variables in row 2 as {@code designs.csv} has them
 * @param effects the largest first; empty for a constant response
 * @param aliased for each term that the runs cannot tell from others, those others; it is left out of the fit
 * @param stationary of a quadratic with no unordered labels and no aliased terms
 * @param validation absent where there is no model to run
 */
public record Surface(
        Map<String, Double> coded,
        Map<String, Double> natural,
        double r2,
        @Nullable Double adjustedR2,
        @Nullable Double predictedR2,
        Map<String, Double> codedErrors,
        Map<String, Double> naturalErrors,
        String equation,
        List<Effect> effects,
        Map<String, List<String>> aliased,
        Anova anova,
        @Nullable Stationary stationary,
        @Nullable Validation validation,
        Polynomial polynomial) {

    /** The summary's section that holds a surface for each response, by name. */
    public static final String SECTION = "surfaces";

    /** The section that holds a surface for each requirement's margin, by its text; negative is infeasible. */
    public static final String MARGINS = "margin_surfaces";

    /** The type of both sections. */
    public static final Type BY_NAME = new TypeToken<Map<String, Surface>>() {}.getType();

    /** The fitted value at a design, in the response's unit. */
    public double predict(double[] design) {
        return polynomial.predict(design);
    }

    public Surface validated(Validation result) {
        return new Surface(
                coded,
                natural,
                r2,
                adjustedR2,
                predictedR2,
                codedErrors,
                naturalErrors,
                equation,
                effects,
                aliased,
                anova,
                stationary,
                result,
                polynomial);
    }
}
