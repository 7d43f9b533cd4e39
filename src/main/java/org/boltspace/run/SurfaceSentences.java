package org.boltspace.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Phrases;
import org.boltspace.results.Findings;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.surface.Effect;
import org.boltspace.surface.Factor;
import org.boltspace.surface.Polynomial;
import org.boltspace.surface.Stationary;
import org.boltspace.surface.Surface;

/** What the surfaces say, in words: what moves each response, and its shape. */
final class SurfaceSentences {
    /** The tables have the other responses. */
    private static final int MOST_RESPONSES = 3;

    private static final int MOST_EFFECTS = 3;

    /** Under this share of the largest effect, a term is not named, and a variable hardly matters. */
    private static final double SMALL = 0.1;

    private SurfaceSentences() {}

    static void sayEffects(Surfaces surfaces, Findings findings) {
        Problem problem = surfaces.problem();
        for (int response : leading(problem)) {
            Column column = problem.responses().get(response);
            surfaces.response(response)
                    .ifPresent(surface -> findings.say(effects(column, surface, problem.variables())));
        }
    }

    /** The responses that get a sentence: the objectives, then those that a requirement names, then the first others. */
    static List<Integer> leading(Problem problem) {
        Set<Integer> order = new LinkedHashSet<>();
        problem.goal().objectives().stream().map(Goal.Objective::response).forEach(order::add);
        IntStream.range(0, problem.responses().size())
                .boxed()
                .sorted(Comparator.comparing(i -> problem.goal().requirements().stream()
                        .flatMap(requirement -> Stream.of(requirement.text().split("[^\\p{L}\\d_.]")))
                        .noneMatch(problem.responses().get(i).name()::equals)))
                .forEach(order::add);
        return order.stream().limit(MOST_RESPONSES).toList();
    }

    /** How the surfaces fared on extra runs of the model. */
    static void sayTrust(Surfaces surfaces, List<Trial> extra, Findings findings) {
        long failed = extra.stream().filter(trial -> trial.outcome().isFailed()).count();
        List<String> errors = new ArrayList<>();
        for (int response : leading(surfaces.problem())) {
            Column column = surfaces.problem().responses().get(response);
            surfaces.response(response)
                    .map(Surface::validation)
                    .ifPresent(test -> errors.add(
                            test.largestError() == 0
                                    ? "none in " + column.inSentence()
                                    : Prose.value(column, test.largestError()) + " in " + column.inSentence() + " ("
                                            + Figures.percent(test.largestShare()) + " of its range)"));
        }
        if (!errors.isEmpty()) {
            findings.say("On " + Prose.count(extra.size() - failed, "extra run")
                    + " of the model, the largest error of the fit is " + Phrases.list(errors) + ".");
        }
        extra.stream()
                .filter(trial -> trial.outcome().isFailed())
                .findFirst()
                .ifPresent(first -> findings.warn(failed + " of the " + extra.size() + " extra runs failed ("
                        + first.outcome().note() + "), so the surfaces cover designs that have no answer."));
    }

    static void sayShape(Surfaces.Fitted fitted, Findings findings) {
        Stationary point = fitted.surface().stationary();
        if (point == null || SurfaceWarnings.isLostInScatter(fitted.surface())) {
            return;
        }
        String surface = "The surface of " + fitted.column().inSentence();
        String place = SurfaceTables.place(fitted.surface(), point);
        if (point.kind().equals(Stationary.RIDGE)) {
            findings.say(
                    surface
                            + " is a ridge, with little curvature in one direction, so its stationary point is not an optimum.");
        } else if (point.kind().equals(Stationary.SADDLE)) {
            findings.say(surface + " is a saddle, so its stationary point is not an optimum.");
        } else if (point.inside()) {
            findings.say(surface + " has a " + point.kind() + " at " + place + ".");
        } else {
            findings.say(surface + " is level only outside the bounds, where no run vouches for it.");
        }
    }

    private static String effects(Column column, Surface surface, List<Variable> variables) {
        if (surface.effects().isEmpty()) {
            return surface.r2() == 1
                            && surface.coded().values().stream().skip(1).allMatch(b -> b == 0)
                    ? column.label() + " is "
                            + Prose.value(column, surface.polynomial().coefficients()[0]) + " in every run."
                    : "No factor's term accounts for the changes in " + column.inSentence() + ".";
        }
        if (SurfaceWarnings.isLostInScatter(surface)) {
            return "No effect on " + column.inSentence() + " stands out from the scatter of the runs.";
        }
        double largest = Math.abs(surface.effects().get(0).size());
        List<String> named = surface.effects().stream()
                .filter(effect -> Math.abs(effect.size()) >= SMALL * largest)
                .limit(MOST_EFFECTS)
                .map(effect -> describe(effect, column, variables))
                .toList();
        List<String> slight = new ArrayList<>();
        for (int v = 0; v < variables.size(); v++) {
            if (hardlyMatters(surface, v, largest)) {
                slight.add(variables.get(v).column().inSentence());
            }
        }
        return "Across the bounds, " + column.inSentence() + " is moved most by " + named.get(0)
                + (named.size() > 1 ? ", then " + Figures.some(named.subList(1, named.size())) : "")
                + (slight.isEmpty()
                        ? "."
                        : "; " + Figures.some(slight) + (slight.size() == 1 ? " hardly matters." : " hardly matter."));
    }

    private static String describe(Effect effect, Column response, List<Variable> variables) {
        String label = effect.label();
        boolean signed = true;
        for (Variable variable : variables) {
            label = label.replace(variable.column().label(), variable.column().inSentence());
            signed &= !(variable instanceof Variable.Choice choice
                    && !choice.ordered()
                    && List.of(effect.term().split(":")).contains(choice.name()));
        }
        String size = (signed && effect.size() > 0 ? "+" : "") + Numbers.readable(effect.size());
        return label + " (" + response.withUnit(size) + ")";
    }

    /** Never said of a surface that is poor or incomplete: what it misses may be this variable's doing. */
    private static boolean hardlyMatters(Surface surface, int variable, double largest) {
        Polynomial polynomial = surface.polynomial();
        double reach = 0;
        boolean fitted = false;
        for (int t = 0; t < polynomial.terms().size(); t++) {
            if (IntStream.of(polynomial.terms().get(t))
                    .mapToObj(polynomial.factors()::get)
                    .anyMatch(factor -> factor.variable() == variable && factor.kind() != Factor.Kind.BLOCK)) {
                fitted = true;
                reach += 2 * Math.abs(polynomial.coefficients()[t]);
            }
        }
        return fitted && reach < SMALL * largest && surface.aliased().isEmpty() && !SurfaceWarnings.isPoor(surface);
    }
}
