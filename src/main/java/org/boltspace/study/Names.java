package org.boltspace.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.joint.Response;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Scope;
import org.boltspace.quantity.Spelling;
import org.boltspace.quantity.Term;

/**
 * What the names in a study's expressions mean: its parameters and formulas, whose letter case counts, and its keys and
 * the joint's responses, whose case does not.
 */
final class Names implements Scope {
    /** A response that the model must give, with the slot that takes it and a value that asks for it. */
    record Use(int slot, Entry by) {}

    private final Values values;
    private final Map<String, Entry> users = new LinkedHashMap<>();
    private final Map<String, Supplier<Term>> keys = new HashMap<>();
    private final List<String> keyNames = new ArrayList<>();
    private final Map<Response, Use> uses = new EnumMap<>(Response.class);
    private Optional<Entry> asker = Optional.empty();

    Names(Values values) {
        this.values = values;
    }

    /** Learns the study's names. */
    void index() {
        for (List<Entry> group : List.of(values.document.parameters(), values.document.formulas())) {
            for (Entry entry : group) {
                users.put(entry.name(), entry);
                if (response(entry.name())
                        .filter(response -> response.key().equals(entry.name()))
                        .isPresent()) {
                    values.mistakes.add(entry, "This is the name of one of the joint's responses. Rename it.");
                }
            }
        }
        if (values.document.hasJoint()) {
            values.document.section(Topic.BOLT);
            values.document.section(Topic.JOINT);
        }
        for (Topic topic : List.of(
                Topic.BOLT, Topic.FLANGE, Topic.PATTERN, Topic.LAYER, Topic.JOINT, Topic.LOAD, Topic.MATERIAL)) {
            List<Section> sections = values.document.sections(topic);
            for (int i = 0; i < sections.size(); i++) {
                index(sections.get(i), i + 1, sections.size() == 1);
            }
        }
    }

    private void index(Section section, int number, boolean alone) {
        for (Key key : Key.of(section.topic)) {
            if (key.form().shape() == Form.Shape.NUMBER) {
                Supplier<Term> term = () -> keyValue(section, key);
                keyNames.add(section.nameOf(key));
                keys.put(lower(section.nameOf(key)), term);
                if (section.topic.isRepeated()) {
                    keys.putIfAbsent(section.topic.word() + "." + number + "." + key.word(), term);
                    if (alone) {
                        keys.putIfAbsent(section.topic.word() + "." + key.word(), term);
                    }
                }
            }
        }
        section.points.values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .forEach(coordinate -> keys.put(
                        lower(coordinate.name()),
                        () -> values.number(coordinate).orElseThrow(Mistakes.Reported::new)));
    }

    @Override
    public boolean has(String name) {
        return users.containsKey(name)
                || keys.containsKey(lower(name))
                || response(name).isPresent();
    }

    @Override
    public Term named(String name) {
        Entry user = users.get(name);
        if (user != null) {
            return values.number(user).orElseThrow(Mistakes.Reported::new);
        }
        Supplier<Term> key = keys.get(lower(name));
        if (key != null) {
            return key.get();
        }
        Response response = response(name).orElseThrow(() -> unknown(name));
        Use use = uses.computeIfAbsent(
                response,
                any -> new Use(
                        values.program.newSlot(),
                        values.current().or(() -> asker).orElseThrow()));
        return Term.slot(use.slot(), response.dimension(), Term.Stage.RESPONSE);
    }

    @Override
    public Term boltDiameter() {
        requireJoint("The unit D is the bolt's diameter");
        return values.stock.thread().term(Dimension.LENGTH, ScrewThread::diameter);
    }

    @Override
    public Term proofLoad() {
        requireJoint("% proof is a share of the bolt's proof load");
        return values.number(values.document.section(Topic.BOLT), Key.BOLT_PROOF_STRENGTH)
                .times(values.stock.thread().term(Dimension.AREA, ScrewThread::stressArea));
    }

    /** Names the setting on whose behalf the next names are looked up. */
    void askFor(Entry entry) {
        asker = Optional.of(entry);
    }

    Map<Response, Use> uses() {
        return uses;
    }

    /** The joint's response of this name, unless the user has taken the name. */
    Optional<Response> response(String name) {
        return values.document.hasJoint()
                ? Arrays.stream(Response.values())
                        .filter(response -> response.key().equals(lower(name)))
                        .findFirst()
                : Optional.empty();
    }

    Optional<Entry> users(String name) {
        return Optional.ofNullable(users.get(name));
    }

    private Term keyValue(Section section, Key key) {
        boolean replaced = !section.has(key)
                && key.topic() == Topic.BOLT
                && key.rivals().stream().anyMatch(section::has);
        boolean method = key == Key.JOINT_MEMBER_STIFFNESS && JointBinding.namesMethod(values, section);
        return (replaced || method ? Optional.<Term>empty() : values.optional(section, key))
                .orElseThrow(() -> new InputException(section.nameOf(key) + " has no value in this study. "
                        + (response(key.word()).isPresent()
                                ? "Use the response " + key.word() + "."
                                : "Give it one.")));
    }

    private void requireJoint(String meaning) {
        if (!values.document.hasJoint()) {
            throw new InputException(
                    meaning + ", and this study has no [bolt]. To multiply by a parameter, write * before it.");
        }
    }

    private InputException unknown(String name) {
        if (name.equals("D")) {
            return new InputException("D is a unit, and needs a number before it. Write 1 D.");
        }
        List<String> known = new ArrayList<>(users.keySet());
        if (values.document.hasJoint()) {
            Arrays.stream(Response.values()).forEach(response -> known.add(response.key()));
        }
        known.addAll(keyNames);
        return new InputException("There is no parameter, formula, response or numeric key \"" + name + "\". "
                + Spelling.nearest(name, known)
                        .map(near -> "Did you mean \"" + near + "\"?")
                        .orElse("Define it in [parameter], or see `boltspace list responses`."));
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
