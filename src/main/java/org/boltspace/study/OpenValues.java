package org.boltspace.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Expressions;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Literal;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Scope;
import org.boltspace.quantity.Spelling;
import org.boltspace.quantity.Term;
import org.boltspace.quantity.Unit;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.quantity.Units;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.tomlj.TomlTable;

/** Turns lists, ranges and scatters into the variables of a study, in the file's order. */
final class OpenValues {
    static final int MOST = 200;

    private static final List<String> WORDS = List.of("from", "to", "step", "levels", "mean", "sd");

    private final Map<String, Integer> slots = new HashMap<>();
    private final Map<Integer, Variable> variables = new TreeMap<>();
    private final UnitSystem units;

    OpenValues(List<Entry> entries, UnitSystem units, Mistakes mistakes) {
        this.units = units;
        for (Entry entry : entries) {
            if (entry.isOpen() && slots.size() == MOST) {
                mistakes.add(entry, "A study may leave " + MOST + " values open. Fix this one.");
            }
            if (entry.isOpen()) {
                slots.put(entry.name(), slots.size());
            }
        }
    }

    int count() {
        return slots.size();
    }

    List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    int slotOf(Entry entry) {
        return Optional.ofNullable(slots.get(entry.name())).orElseThrow();
    }

    Optional<Variable> variable(String name) {
        return Optional.ofNullable(slots.get(name)).map(variables::get);
    }

    /** Declares a variable that no key stands for. It takes the slot after all the others. */
    int addLast(Variable variable) {
        variables.put(count(), variable);
        return count();
    }

    /** Declares a choice of labels, and gives its slot. */
    int choice(Entry entry, Variable.Choice choice) {
        variables.put(slotOf(entry), choice);
        return slotOf(entry);
    }

    /** The labels of a list, as typed. */
    static List<String> labels(Entry entry) {
        if (entry.value() instanceof TomlTable) {
            throw new InputException("A name cannot take a range. List the choices, as in [\"a\", \"b\"].");
        }
        List<String> labels = entry.texts();
        if (labels.isEmpty()) {
            throw new InputException("The list is empty. Give one choice or more.");
        } else if (Set.copyOf(labels).size() < labels.size()) {
            throw new InputException("A choice is listed twice. Remove one.");
        }
        return labels;
    }

    /** What a design holds for this value of a variable: a label's index, or a number in the variable's unit. */
    static double entryFor(Variable variable, String text) {
        if (variable instanceof Variable.Choice choice) {
            List<String> labels = choice.labels();
            return labels.contains(text)
                    ? labels.indexOf(text)
                    : labels.indexOf(labels.stream()
                            .filter(text::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> new InputException("\"" + text + "\" is not a choice of "
                                    + variable.name() + ". " + Spelling.remedy(text, labels))));
        }
        return Literal.parse(text)
                .flatMap(literal -> literal.in(Units.parse(variable.column().unit())))
                .orElseThrow(() -> new InputException("\"" + text + "\" is not a value of " + variable.name()
                        + ". Write one such as \"" + variable.describe(variable.middle()) + "\"."));
    }

    static Column column(Entry entry, String unit) {
        return new Column(entry.name(), unit, entry.label());
    }

    /**
     * Declares an open number.
     *
     * @param check refuses a value that the key cannot take, or adapts it
     * @param read compiles one choice, check and all
     */
    Term number(Entry entry, Scope scope, Function<Term, Term> check, Function<String, Term> read) {
        Map<String, String> parts = new LinkedHashMap<>();
        if (entry.value() instanceof TomlTable table) {
            for (String word : table.keySet()) {
                if (!WORDS.contains(Words.key(word))) {
                    throw new InputException("An open value has no \"" + word + "\". " + Spelling.remedy(word, WORDS));
                }
                parts.put(Words.key(word), Entry.text(Document.valueOf(table, word)));
            }
            return new Reading(entry, scope, check).range(parts);
        }
        List<String> labels = labels(entry);
        List<Term> choices = labels.stream().map(read).toList();
        List<Literal> literals = new ArrayList<>();
        labels.forEach(label -> Literal.parse(label).ifPresent(literals::add));
        Unit unit = unitOf(literals).orElse(Unit.ONE);
        if (literals.size() == labels.size()
                && literals.stream().allMatch(one -> one.in(unit).isPresent())) {
            double[] levels = literals.stream()
                    .mapToDouble(one -> one.in(unit).orElseThrow())
                    .sorted()
                    .distinct()
                    .toArray();
            return new Reading(entry, scope, check)
                    .declare(new Variable.Levels(column(entry, unit.text()), levels), unit);
        }
        return choiceOf(entry, labels, choices);
    }

    private Term choiceOf(Entry entry, List<String> labels, List<Term> choices) {
        Dimension dimension = choices.stream()
                .map(Term::dimension)
                .filter(one -> !one.equals(Dimension.NONE))
                .findFirst()
                .orElse(Dimension.NONE);
        if (!choices.stream().allMatch(choice -> choice.fits(dimension))) {
            throw new InputException("Not all of the choices are " + dimension.describe() + ". Check their units.");
        }
        int slot = choice(entry, Variable.Choice.unordered(column(entry, ""), labels));
        Term.Stage stage = choices.stream().map(Term::stage).reduce(Term.Stage.DESIGN, Term.Stage::or);
        return new Term(
                dimension, stage, values -> choices.get((int) values[slot]).value(values));
    }

    /** The first unit that was written. */
    static Optional<Unit> unitOf(List<Literal> literals) {
        return literals.stream()
                .map(Literal::unit)
                .filter(unit -> !unit.equals(Unit.ONE))
                .findFirst();
    }

    /** The reading of one range or scatter. Its numbers are kept in the unit they were written in. */
    private final class Reading {
        private final Entry entry;
        private final Scope scope;
        private final Function<Term, Term> check;

        Reading(Entry entry, Scope scope, Function<Term, Term> check) {
            this.entry = entry;
            this.scope = scope;
            this.check = check;
        }

        Term declare(Variable variable, Unit unit) {
            variables.put(slotOf(entry), variable);
            return check.apply(
                    Term.slot(slotOf(entry), Dimension.NONE, Term.Stage.DESIGN).times(scope.one(unit)));
        }

        Term range(Map<String, String> parts) {
            if (parts.keySet().equals(Set.of("mean", "sd"))) {
                return scatter(parts.getOrDefault("mean", ""), parts.getOrDefault("sd", ""));
            }
            String step = parts.get("step");
            String levels = parts.get("levels");
            if (!parts.keySet().containsAll(List.of("from", "to"))
                    || parts.size() != (step == null && levels == null ? 2 : 3)) {
                throw new InputException("Write an open value as a list, { from, to }, { from, to, step },"
                        + " { from, to, levels } or { mean, sd }.");
            }
            List<String> ends = List.of(parts.getOrDefault("from", ""), parts.getOrDefault("to", ""));
            Unit unit = unitFor(ends);
            double from = allowed(ends.get(0), unit);
            double to = allowed(ends.get(1), unit);
            if (from > to) {
                throw new InputException("from is above to. Swap them.");
            }
            Column column = column(entry, unit.text());
            boolean count = entry.bounds().isCount();
            if (step == null && levels == null && !count && from < to) {
                return declare(new Variable.Range(column, from, to), unit);
            }
            double[] values = levels != null
                    ? Levels.even(from, to, in(levels, Unit.ONE))
                    : Levels.stepped(from, to, step == null ? 1 : in(step, unit));
            if (count && step != null && !entry.bounds().allow(in(step, unit))) {
                throw new InputException("A count goes in whole steps. Change the step.");
            }
            return declare(
                    new Variable.Levels(
                            column,
                            count
                                    ? Arrays.stream(values)
                                            .map(Math::rint)
                                            .distinct()
                                            .toArray()
                                    : values),
                    unit);
        }

        private Term scatter(String meanText, String sdText) {
            if (entry.bounds().isCount()) {
                throw new InputException("A count cannot scatter. Give a list or a range.");
            }
            Unit unit = unitFor(List.of(meanText, sdText));
            double mean = allowed(meanText, unit);
            Optional<Literal> share =
                    Literal.parse(sdText).filter(sd -> sd.unit().text().equals("%"));
            double sd = share.isPresent() && !unit.dimension().equals(Dimension.NONE)
                    ? Numbers.tidy(Math.abs(mean) * share.get().number() / 100)
                    : in(sdText, unit);
            if (sd < 0) {
                throw new InputException("sd cannot be negative.");
            }
            Column column = column(entry, unit.text());
            return declare(
                    sd == 0 ? new Variable.Levels(column, new double[] {mean}) : new Variable.Normal(column, mean, sd),
                    unit);
        }

        private Unit unitFor(List<String> texts) {
            for (String text : texts) {
                Optional<Literal> literal = Literal.parse(text);
                Unit unit = literal.map(Literal::unit)
                        .orElseGet(
                                () -> units.unitOf(Expressions.term(text, scope).dimension()));
                if (!unit.text().isEmpty()
                        || literal.filter(one -> one.number() != 0).isPresent()) {
                    return unit;
                }
            }
            return Unit.ONE;
        }

        private double allowed(String text, Unit unit) {
            var unused = check.apply(Expressions.term(text, scope));
            return in(text, unit);
        }

        private double in(String text, Unit unit) {
            return Literal.parse(text).flatMap(literal -> literal.in(unit)).orElseGet(() -> {
                Term term = Expressions.term(text, scope);
                Term one = scope.one(unit);
                if (!term.fits(unit.dimension())) {
                    throw new InputException(
                            "\"" + text + "\" is " + term.dimension().describe() + ", where "
                                    + unit.dimension().describe() + " is needed. Check its unit.");
                } else if (!term.isConstant() || !one.isConstant()) {
                    throw new InputException("The ends of a range must be fixed and in one kind of unit, and \"" + text
                            + "\" is not. Open a [parameter] instead, and use it in an expression here.");
                } else if (!Double.isFinite(term.value() / one.value())) {
                    throw new InputException("\"" + text + "\" has no finite value. Check it.");
                }
                return one.value() == 1 ? term.value() : Numbers.tidy(term.value() / one.value());
            });
        }
    }
}
