package org.boltspace.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.search.Result;
import org.boltspace.search.Stop;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** Says what a search found, what holds the best design where it is, and how far the result can be trusted. */
record GeneticFindings(Problem problem, Result result) {
    /** A search that was cut short is unfinished if it gained after this share of its evaluations. */
    private static final double LATE = 0.6;

    /**
     * The {@code search} field of the summary.
     *
     * @param bestFor by choice and label, the number of the best design that meets the requirements
     */
    private record Section(
            String stop,
            long lastGain,
            List<String> binding,
            List<String> blocking,
            Map<String, String> onBound,
            Map<String, Map<String, Long>> bestFor) {}

    void tell(Findings findings) {
        GeneticTables tables = new GeneticTables(problem, result);
        result.best()
                .ifPresentOrElse(best -> explain(best, findings), () -> findings.say("Every design tried failed."));
        findings.say(ending());
        if (result.ends().size() > 1 && result.front().size() > 1) {
            findings.add(tables.ends());
        }
        for (Result.ChoiceTable table : result.best().isPresent() ? result.choices() : List.<Result.ChoiceTable>of()) {
            findings.add(tables.byLabel(table, isUnfinished(table.lastGain())));
        }
        if (isUnfinished(result.lastGain())) {
            findings.warn("The search was still improving when it stopped, so better designs may exist. Raise "
                    + (result.stop() == Stop.TIME ? "study.time_limit." : "study.evaluations."));
        }
        problem.variables().stream()
                .filter(Variable.Normal.class::isInstance)
                .forEach(
                        variable -> findings.warn(
                                variable.name()
                                        + " has scatter, and the search holds it at its mean. Use method = \"scatter\" on the result."));
        findings.put("search", section());
    }

    private boolean isUnfinished(long lastGain) {
        return (result.stop() == Stop.BUDGET || result.stop() == Stop.TIME) && lastGain > LATE * result.evaluations();
    }

    private void explain(Trial best, Findings findings) {
        findings.choose(best);
        if (!best.outcome().isFeasible()) {
            findings.say(blocked(best));
        } else if (result.ends().size() == 1) {
            findings.say(Leaders.theBest(problem, best));
            result.bindings().forEach(binding -> findings.say(binds(binding, best)));
        } else {
            findings.say(compromise(best));
            if (!result.bindings().isEmpty()) {
                findings.say("The front is held back by " + Prose.list(binding()) + ".");
            }
        }
        String subject =
                !best.outcome().isFeasible() ? "nearest miss" : result.ends().size() > 1 ? "compromise" : "best design";
        if (best.outcome().isFeasible()
                && result.bindings().isEmpty()
                && !problem.goal().requirements().isEmpty()) {
            findings.say("No requirement binds.");
        }
        if (!result.bounds().isEmpty()) {
            findings.say("The " + subject + " has "
                    + Prose.list(result.bounds().stream()
                            .map(bound -> onBound(bound, best))
                            .toList())
                    + ": a wider range may do better.");
        }
        if (!result.edges().isEmpty()) {
            findings.say("The " + subject + " lies right next to designs that fail: "
                    + String.join("; ", result.edges()) + ".");
        }
    }

    private String compromise(Trial best) {
        List<String> values = new ArrayList<>();
        for (Goal.Objective objective : problem.goal().objectives()) {
            Column column = problem.responses().get(objective.response());
            values.add(Prose.name(column) + " " + Prose.value(column, best.response(objective.response())));
        }
        String opening = result.front().size() == 1
                ? "One design is best in every objective: "
                : "The front has " + Prose.count(result.front().size(), "design")
                        + " that no other beats. The suggested compromise, nearest the best of every objective, has ";
        return opening
                + Prose.list(values)
                + (best.design().length == 0 ? "." : ", with " + Prose.design(problem, best.design()) + ".");
    }

    private String binds(Result.Binding binding, Trial best) {
        return "The requirement " + text(binding.requirement()) + " binds: "
                + (binding.tight()
                        ? "it is met with nothing to spare."
                        : "it is met with " + margin(binding.requirement(), best)
                                + " to spare, but rules out better designs.");
    }

    private String blocked(Trial miss) {
        List<String> never = result.blocks().stream()
                .filter(block -> !block.everMet())
                .map(block -> text(block.requirement()))
                .toList();
        List<String> missed = result.blocks().stream()
                .map(block -> text(block.requirement()) + " by " + margin(block.requirement(), miss))
                .toList();
        return "No design " + (result.stop() == Stop.EXHAUSTED ? "" : "tried ") + "meets the requirements: "
                + (never.isEmpty()
                        ? "each is met by some design, but never all together."
                        : "none meets " + Prose.list(never) + ".")
                + " The nearest miss"
                + (miss.design().length == 0 ? "" : ", with " + Prose.design(problem, miss.design()) + ",")
                + " misses " + Prose.list(missed) + ".";
    }

    private String onBound(Result.Bound bound, Trial best) {
        Variable variable = problem.variables().get(bound.variable());
        return Prose.name(variable.column()) + " on its " + side(bound) + " bound ("
                + variable.describe(best.design()[bound.variable()]) + ")";
    }

    private String ending() {
        String designs = Prose.count(result.evaluations(), "design");
        String gain = result.lastGain() == 0
                ? ""
                : String.format(
                        Locale.ROOT,
                        " Its last gain of more than 0.1%% %scame at design %,d.",
                        result.ends().size() > 1 ? "at an end of the front " : "",
                        result.lastGain());
        return switch (result.stop()) {
            case EXHAUSTED -> "The space is exhausted: it has only " + designs + ", so the result is exact.";
            case BUDGET -> "The search stopped at its budget of " + designs + "." + gain;
            case TIME -> "The search stopped at its time limit, after " + designs + "." + gain;
            case NO_PROGRESS -> "The search stopped after " + designs + ", when it made no more progress." + gain;
        };
    }

    private Section section() {
        Map<String, String> onBound = new LinkedHashMap<>();
        result.bounds()
                .forEach(bound ->
                        onBound.put(problem.variables().get(bound.variable()).name(), side(bound)));
        Map<String, Map<String, Long>> bestFor = new LinkedHashMap<>();
        for (Result.ChoiceTable table : result.choices()) {
            Variable choice = problem.variables().get(table.variable());
            Map<String, Long> numbers = new LinkedHashMap<>();
            table.best().stream()
                    .flatMap(best -> best.filter(trial -> trial.outcome().isFeasible()).stream())
                    .forEach(best -> numbers.put(choice.text(best.design()[table.variable()]), best.number()));
            bestFor.put(choice.name(), numbers);
        }
        return new Section(
                result.stop().name().toLowerCase(Locale.ROOT),
                result.lastGain(),
                binding(),
                result.blocks().stream().map(block -> text(block.requirement())).toList(),
                onBound,
                bestFor);
    }

    private List<String> binding() {
        return result.bindings().stream()
                .map(binding -> text(binding.requirement()))
                .toList();
    }

    private String text(int requirement) {
        return problem.goal().requirements().get(requirement).text();
    }

    private String margin(int requirement, Trial trial) {
        String unit = problem.goal().requirements().get(requirement).unit();
        return (Numbers.readable(Math.abs(trial.outcome().margins()[requirement])) + " " + unit).strip();
    }

    private static String side(Result.Bound bound) {
        return bound.upper() ? "upper" : "lower";
    }
}
