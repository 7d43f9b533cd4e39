package org.boltspace.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Model;
import org.boltspace.joint.Response;
import org.boltspace.quantity.Expressions;
import org.boltspace.quantity.Inequality;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Scope;
import org.boltspace.quantity.Term;
import org.boltspace.quantity.Unit;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;

/** What a study wants to know of each design: its responses, objectives and requirements. */
final class Outputs {
    private static final int MOST_OBJECTIVES = 4;

    /** Where the study names no responses, it gets those of these that its joint has. */
    private static final List<Response> USUAL = List.of(
            Response.MIN_SAFETY, Response.LIFT_OFF_LOAD, Response.SEPARATION_LOAD, Response.MASS, Response.BOLT_COUNT);

    /** A column of the results. Only a safety may be infinite. */
    record Output(Column column, Term term, Unit unit, boolean safety) {}

    /** A requirement, with the unit of its margin. */
    record Demand(String text, Inequality inequality, Unit unit) {}

    private final Values values;
    private final SettingReader in;
    private final Map<String, Output> outputs = new LinkedHashMap<>();
    private final List<Goal.Objective> objectives = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();

    /** @param sample any one design, to tell which responses the joint has; empty if there is no joint to be had */
    Outputs(Values values, SettingReader in, Optional<Joint> sample) {
        this.values = values;
        this.in = in;
        Section study = values.document.section(Topic.STUDY);
        Section goal = values.document.section(Topic.GOAL);
        each(study, Key.STUDY_RESPONSES, this::addListed);
        for (Key key : List.of(Key.GOAL_MINIMISE, Key.GOAL_MAXIMISE)) {
            each(goal, key, text -> addObjective(text, key == Key.GOAL_MAXIMISE));
        }
        each(goal, Key.GOAL_REQUIRE, this::addDemand);
        if (!study.has(Key.STUDY_RESPONSES)) {
            values.names.askFor(study.entry(Key.STUDY_RESPONSES, "", study.place));
            values.document.formulas().stream()
                    .filter(formula -> values.number(formula).isPresent())
                    .forEach(formula -> add(formula.name()));
            sample.ifPresent(joint -> USUAL.stream()
                    .filter(response -> response.isAvailable(joint, Model.HANDBOOK))
                    .forEach(response -> add(response.key())));
            values.inputs.note(
                    study.entry(Key.STUDY_RESPONSES, String.join(", ", outputs.keySet()), study.place), true);
        }
    }

    List<Output> outputs() {
        return List.copyOf(outputs.values());
    }

    List<Demand> demands() {
        return List.copyOf(demands);
    }

    Goal goal() {
        return new Goal(
                List.copyOf(objectives),
                demands.stream()
                        .map(demand -> new Goal.Requirement(
                                demand.text, demand.unit.text(), demand.unit.fromSi(demand.inequality.limit())))
                        .toList());
    }

    /** Makes sure that a response or formula has a column, and gives the column's name. */
    String add(String typed) {
        Optional<Entry> users = values.names.users(typed);
        Optional<Response> response = users.isPresent() ? Optional.empty() : values.names.response(typed);
        String name = users.isPresent() ? typed : typed.toLowerCase(Locale.ROOT);
        Term term = values.names.named(typed);
        String label =
                users.map(Entry::label).or(() -> response.map(Response::label)).orElse(name);
        add(
                name,
                label,
                term,
                response.filter(known -> known.group() == Response.Group.SAFETY).isPresent());
        return name;
    }

    private void add(String name, String label, Term term, boolean safety) {
        Unit unit = values.units.unitOf(term.dimension());
        outputs.putIfAbsent(name, new Output(new Column(name, unit.text(), label), term, unit, safety));
    }

    private void each(Section section, Key key, Consumer<String> action) {
        for (String text : in.texts(section, key)) {
            Entry entry = section.get(key).orElseThrow();
            values.names.askFor(entry);
            var unused = values.mistakes.attempt(entry, () -> {
                action.accept(text);
                return text;
            });
        }
    }

    /** A variable is a column already. */
    private void addListed(String name) {
        if (variableLabel(name).isEmpty()) {
            add(name);
        }
    }

    private Optional<String> variableLabel(String name) {
        return values.open
                .variable(name)
                .or(() -> name.contains(".") ? values.open.variable(name.toLowerCase(Locale.ROOT)) : Optional.empty())
                .map(variable -> variable.column().label());
    }

    private void addObjective(String text, boolean maximise) {
        String name;
        if (values.names.has(text) && variableLabel(text).isEmpty()) {
            name = add(text);
        } else {
            Term term = Expressions.term(text, values.names);
            name = "objective";
            for (int number = 2; outputs.containsKey(name) || values.names.has(name); number++) {
                name = "objective_" + number;
            }
            add(name, variableLabel(text).orElse(text), term, false);
        }
        int index = List.copyOf(outputs.keySet()).indexOf(name);
        if (objectives.stream().anyMatch(objective -> objective.response() == index)) {
            throw new InputException(name + " is an objective twice. Remove one.");
        } else if (objectives.size() == MOST_OBJECTIVES) {
            throw new InputException(
                    "A study may have " + MOST_OBJECTIVES + " objectives. Make the rest requirements.");
        }
        objectives.add(new Goal.Objective(index, maximise));
    }

    private void addDemand(String text) {
        try {
            Inequality inequality = Expressions.inequality(text, new Watcher());
            demands.add(new Demand(text, inequality, values.units.unitOf(inequality.dimension())));
        } catch (InputException e) {
            final int shown = 80;
            throw new InputException(
                    "In \"" + text.substring(0, Math.min(shown, text.length())) + "\": " + e.getMessage());
        }
    }

    /** Gives a column to each response and formula that a requirement names. */
    private final class Watcher implements Scope {
        @Override
        public boolean has(String name) {
            return values.names.has(name);
        }

        @Override
        public Term named(String name) {
            Optional<Entry> users = values.names.users(name);
            if (users.isPresent()
                    ? values.document.formulas().contains(users.get())
                    : values.names.response(name).isPresent()) {
                add(name);
            }
            return values.names.named(name);
        }

        @Override
        public Term boltDiameter() {
            return values.names.boltDiameter();
        }

        @Override
        public Term proofLoad() {
            return values.names.proofLoad();
        }
    }
}
