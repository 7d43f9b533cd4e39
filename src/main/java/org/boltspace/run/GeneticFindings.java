package org.boltspace.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boltspace.handbook.Check;
import org.boltspace.joint.Response;
import org.boltspace.quantity.Phrases;
import org.boltspace.results.Findings;
import org.boltspace.search.Result;
import org.boltspace.search.Stop;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.study.Study;

/** Says what a search found, what holds the best design where it is, and how far the result can be trusted. */
final class GeneticFindings {
    /** A safety within this factor of the least governs as much as it does. */
    private static final double GOVERNING = 1.005;

    /**
     * The {@code search} field of the summary.
     *
     * @param bestFor by choice and label, the number of the best design that meets the requirements
     */
    private record Section(
            String stop,
            long lastGain,
            int agreeingStarts,
            List<String> binding,
            List<String> blocking,
            Map<String, String> onBound,
            Map<String, Map<String, Long>> bestFor) {}

    private final Study study;
    private final Problem problem;
    private final Result result;
    private final Verdicts verdicts;

    GeneticFindings(Study study, Result result) {
        this.study = study;
        problem = study.problem();
        this.result = result;
        verdicts = new Verdicts(problem);
    }

    void tell(Findings findings) {
        result.best()
                .ifPresentOrElse(best -> explain(best, findings), () -> findings.say("Every design tried failed."));
        findings.say(ending() + agreement());
        if (result.front().size() > 1) {
            findings.add(
                    new TradeTables(problem).ends(result.ends(), result.best().orElseThrow()));
        }
        if (result.best().isPresent() && problem.variables().size() > 1) {
            result.choices()
                    .forEach(table -> findings.add(result.front().isEmpty() ? missesByLabel(table) : byLabel(table)));
        }
        if (result.unfinished()) {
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

    private Findings.Table missesByLabel(Result.ChoiceTable table) {
        Variable choice = problem.variables().get(table.variable());
        List<List<String>> rows = new ArrayList<>();
        for (int label = 0; label < table.best().size(); label++) {
            Optional<Trial> miss = table.best().get(label);
            rows.add(List.of(
                    choice.text(label),
                    miss.map(verdicts::shortfalls).orElse("every design tried failed"),
                    miss.map(trial -> Long.toString(trial.number())).orElse("")));
        }
        return new Findings.Table(
                "The nearest miss for each " + choice.column().inSentence(),
                List.of(choice.name(), "misses", "design"),
                rows,
                "",
                true);
    }

    private Findings.Table byLabel(Result.ChoiceTable table) {
        Variable choice = problem.variables().get(table.variable());
        List<Optional<Trial>> feasible = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int label = 0; label < table.best().size(); label++) {
            Optional<Trial> best = table.best().get(label);
            feasible.add(best.filter(trial -> trial.outcome().isFeasible()));
            if (feasible.get(label).isEmpty()) {
                notes.add(choice.text(label) + ": "
                        + best.map(miss -> "the nearest miss, design " + miss.number() + ", misses "
                                        + verdicts.shortfalls(miss) + ".")
                                .orElse("every design tried failed."));
            }
        }
        if (!table.unsettled().isEmpty()) {
            notes.add("The search had not settled for "
                    + Phrases.list(table.unsettled().stream().map(choice::text).toList())
                    + ", so a larger budget may do better there.");
        }
        return new TradeTables(problem).byLabel(table.variable(), feasible, String.join(" ", notes));
    }

    private void explain(Trial best, Findings findings) {
        findings.choose(best);
        if (!best.outcome().isFeasible()) {
            findings.say(verdicts.nearestMiss(
                    best, i -> result.blocks().contains(new Result.Block(i, true)), result.stop() == Stop.EXHAUSTED));
        } else if (result.ends().size() == 1) {
            findings.say(verdicts.best(best));
            result.bindings().forEach(binding -> findings.say(binds(binding, best)));
        } else {
            findings.say(verdicts.compromise(best, result.front().size()));
            if (!result.bindings().isEmpty()) {
                findings.say("The front is held back by " + Phrases.list(binding()) + ".");
            }
        }
        String subject =
                !best.outcome().isFeasible() ? "nearest miss" : result.ends().size() > 1 ? "compromise" : "best design";
        if (best.outcome().isFeasible()
                && result.bindings().isEmpty()
                && !problem.goal().requirements().isEmpty()) {
            findings.say("No requirement binds.");
        }
        List<String> governing = governing(best);
        if (!governing.isEmpty()) {
            findings.say("In the " + subject + ", " + Response.MIN_SAFETY.key() + " is set by "
                    + Phrases.list(governing) + ".");
        }
        if (!result.bounds().isEmpty()) {
            findings.say("The " + subject + " has "
                    + Phrases.list(result.bounds().stream()
                            .map(bound -> onBound(bound, best))
                            .toList())
                    + ": a wider range may do better.");
        }
        if (!result.edges().isEmpty()) {
            findings.say("The " + subject + " lies right next to designs that fail: "
                    + String.join("; ", result.edges()) + ".");
        }
    }

    /** The safeties behind the least, where that is an objective or holds the design back. */
    private List<String> governing(Trial best) {
        Stream<String> objectives = problem.goal().objectives().stream()
                .map(objective -> problem.responses().get(objective.response()).name());
        if (Stream.of(objectives, binding().stream(), blocking().stream())
                .flatMap(texts -> texts)
                .noneMatch(text -> text.contains(Response.MIN_SAFETY.key()))) {
            return List.of();
        }
        List<Check> checks = study.inspect(best.design()).joint().stream()
                .flatMap(joint -> joint.assessment().explain().checks().stream())
                .filter(Check::isLoaded)
                .toList();
        double least = checks.stream().mapToDouble(Check::value).min().orElse(0);
        return checks.stream()
                .filter(check -> check.value() <= GOVERNING * least)
                .map(check -> check.safety().key())
                .toList();
    }

    private String binds(Result.Binding binding, Trial best) {
        return "The requirement " + verdicts.text(binding.requirement()) + " binds: "
                + (binding.tight()
                        ? "it is met with nothing to spare."
                        : "it is met with " + verdicts.margin(binding.requirement(), best)
                                + " to spare, but rules out better designs.");
    }

    private String onBound(Result.Bound bound, Trial best) {
        Variable variable = problem.variables().get(bound.variable());
        return variable.column().inSentence() + " on its " + side(bound) + " bound ("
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

    private String agreement() {
        if (result.stop() == Stop.EXHAUSTED
                || result.front().isEmpty()
                || result.ends().size() > 1) {
            return "";
        }
        return result.agreeing() > 1
                ? " The best value was reached by " + result.agreeing() + " separate starts."
                : " No second start has confirmed the best value.";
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
                result.agreeing(),
                binding(),
                blocking(),
                onBound,
                bestFor);
    }

    private List<String> binding() {
        return result.bindings().stream()
                .map(binding -> verdicts.text(binding.requirement()))
                .toList();
    }

    private List<String> blocking() {
        return result.blocks().stream()
                .map(block -> verdicts.text(block.requirement()))
                .toList();
    }

    private static String side(Result.Bound bound) {
        return bound.upper() ? "upper" : "lower";
    }
}
