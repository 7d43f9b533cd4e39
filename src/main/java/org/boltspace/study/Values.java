package org.boltspace.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Tightening;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Expressions;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Literal;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Term;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.space.Variable;

/**
 * Compiles the values of a study, each once and on demand, so that they may refer to one another in any order. A value
 * with a mistake is reported and replaced by a stand-in, and the reading goes on.
 */
final class Values {
    /** How long a chain of values that wait on one another may be: the stack must hold them all. */
    static final int MOST_DEPTH = 40;

    final Document document;
    final UnitSystem units;
    final Mistakes mistakes;
    final OpenValues open;
    final Program program;
    final Inputs inputs;
    final Names names = new Names(this);
    final Stock stock = new Stock(this);

    private final Defaults defaults = new Defaults(this);
    private final Map<String, Optional<Term>> compiled = new HashMap<>();
    private final List<Entry> waiting = new ArrayList<>();

    Values(Document document, UnitSystem units, Inputs inputs, Mistakes mistakes) {
        this.document = document;
        this.units = units;
        this.inputs = inputs;
        this.mistakes = mistakes;
        open = new OpenValues(document.entries(), units, mistakes);
        program = new Program(open.count() + 1);
    }

    /** A parameter, a formula or a coordinate; empty if it has a mistake. */
    Optional<Term> number(Entry entry) {
        return once(entry, false, () -> compile(entry));
    }

    /** The value of a key that the joint cannot do without. */
    Term number(Section section, Key key) {
        return optional(section, key).orElseGet(() -> {
            missing(section, key);
            return broken(key);
        });
    }

    /** The value of a key, as given or by default; empty if it has neither. */
    Optional<Term> optional(Section section, Key key) {
        Optional<Entry> entry = section.getOrDefault(key);
        if (entry.isPresent()) {
            return Optional.of(once(entry.get(), !section.has(key), () -> compile(entry.get()))
                    .orElseGet(() -> broken(key)));
        }
        return defaults.of(section, key).map(rule -> {
            Entry derived = section.entry(
                    key, key.fallback().isEmpty() ? "from the other keys" : key.fallback(), section.place);
            return once(derived, true, () -> checked(derived, rule.get())).orElseGet(() -> broken(key));
        });
    }

    /** The thing that a key names, as given or by its written default. */
    <T> Part<T> word(Section section, Key key, Function<String, Part<T>> find) {
        Optional<Entry> entry = section.getOrDefault(key);
        if (entry.isEmpty()) {
            missing(section, key);
            return Part.broken();
        }
        return word(
                entry.get(),
                !section.has(key),
                find,
                labels -> Variable.Choice.unordered(OpenValues.column(entry.get(), ""), labels));
    }

    <T> Part<T> word(
            Entry entry,
            boolean isDefault,
            Function<String, Part<T>> find,
            Function<List<String>, Variable.Choice> order) {
        inputs.note(entry, isDefault);
        return mistakes.attempt(entry, () -> {
                    if (!entry.isOpen()) {
                        return find.apply(entry.text());
                    }
                    Variable.Choice choice = order.apply(OpenValues.labels(entry));
                    int slot = open.choice(entry, choice);
                    inputs.note(entry, isDefault, written(entry), Part.of(""));
                    return Part.chosen(slot, choice.labels().stream().map(find).toList());
                })
                .orElseGet(Part::broken);
    }

    /** One of an enum's constants, by name. */
    <E extends Enum<E>> Part<E> choice(Section section, Key key, E[] constants) {
        return word(section, key, text -> Part.of(Words.choose(text, constants)));
    }

    /** One value for a key, from text that is not a whole entry. */
    Term single(Entry entry, String text) {
        if (entry.is(Key.BOLT_TIGHTENING)) {
            text = text.replaceFirst("^(±|\\+/?-)", "");
            if (isWord(text)) {
                return Term.constant(Tightening.named(text).scatter(), Dimension.NONE);
            }
        }
        return checked(entry, Expressions.term(text, names));
    }

    /** Whether text is a name for the catalog to find, rather than an expression. */
    boolean isWord(String text) {
        return text.matches("\\p{L}[\\p{L} _-]*")
                && names.users(text.split("[ -]")[0]).isEmpty();
    }

    /** The entry whose value is being compiled, if any. */
    Optional<Entry> current() {
        return waiting.isEmpty() ? Optional.empty() : Optional.of(waiting.get(waiting.size() - 1));
    }

    void missing(Section section, Key key) {
        if (!section.misspelled.contains(key)) {
            mistakes.add(
                    section.place,
                    section.nameOf(key) + " is missing. Add it to "
                            + key.topic().heading() + ": " + key.takes() + ". " + key.help() + ".");
        }
    }

    static Term broken(Key key) {
        return Part.<Double>broken().term(key.form().dimension(), Double::doubleValue);
    }

    private Optional<Term> once(Entry entry, boolean isDefault, Supplier<Term> compiler) {
        Optional<Term> known = compiled.get(entry.name());
        if (known != null) {
            return known;
        }
        List<String> chain = waiting.stream().map(Entry::name).toList();
        if (chain.contains(entry.name())) {
            throw new InputException("These values depend on each other in a circle: "
                    + String.join(", ", chain.subList(chain.indexOf(entry.name()), chain.size())) + ", " + entry.name()
                    + ". Give one of them a value of its own.");
        } else if (chain.size() > MOST_DEPTH) {
            throw new InputException("More than " + MOST_DEPTH + " values wait on one another here. Put each formula"
                    + " below the ones that it uses.");
        }
        waiting.add(entry);
        Optional<Term> term = mistakes.attempt(entry, compiler)
                .map(found -> program.store(
                        found,
                        entry.key().isPresent() ? entry.bounds() : null,
                        entry.name() + " " + entry.bounds().demand().replaceFirst("(, written|:).*", "")));
        waiting.remove(waiting.size() - 1);
        compiled.put(entry.name(), term);
        note(entry, isDefault, term);
        return term;
    }

    private Term compile(Entry entry) {
        return entry.isOpen()
                ? open.number(entry, names, term -> checked(entry, term), text -> single(entry, text))
                : single(entry, entry.text());
    }

    private Term checked(Entry entry, Term term) {
        if (entry.key().isEmpty()) {
            return term;
        }
        if (term.stage() == Term.Stage.RESPONSE) {
            throw new InputException(
                    "This describes the joint, so it cannot use one of the joint's responses. Use keys and parameters.");
        }
        if (entry.is(Key.BOLT_PRELOAD) && term.dimension().equals(Dimension.STRESS)) {
            term = term.times(stock.thread().term(Dimension.AREA, ScrewThread::stressArea));
        }
        if (entry.is(Key.BOLT_PRELOAD)
                && !term.fits(Dimension.FORCE)
                && term.dimension().equals(Dimension.NONE)) {
            throw new InputException("A plain number is no preload. Write a force, a stress or a share of the proof"
                    + " load: \"25 kN\", \"600 MPa\" or \"75% proof\".");
        }
        return entry.key().get().form().check(term, units);
    }

    private void note(Entry entry, boolean isDefault, Optional<Term> term) {
        boolean noLoad = isDefault && entry.key().orElseThrow().topic() == Topic.LOAD && !entry.is(Key.LOAD_RATIO);
        boolean coordinate = entry.key()
                .filter(key -> key.form().shape() != Form.Shape.NUMBER)
                .isPresent();
        if (noLoad || (coordinate && !entry.isOpen())) {
            return;
        }
        Part<String> written = written(entry);
        Part<String> result = Part.of("");
        if (term.isPresent() && term.get().stage() != Term.Stage.RESPONSE) {
            Term value = term.get();
            result = Part.of(
                    value.isConstant(),
                    slots -> isPlain(written.at(slots), value)
                            ? ""
                            : entry.is(Key.BOLT_TIGHTENING)
                                    ? Numbers.readable(100 * value.value(slots)) + "%"
                                    : units.unitOf(value.dimension()).describe(value.value(slots)));
        }
        inputs.note(entry, isDefault, written, result);
    }

    private static boolean isPlain(String written, Term value) {
        return Literal.parse(written)
                .filter(literal -> !literal.unit().isRelative()
                        && (literal.number() == 0 || literal.unit().dimension().equals(value.dimension())))
                .isPresent();
    }

    private Part<String> written(Entry entry) {
        return open.variable(entry.name())
                .map(variable -> new Part<>(false, slots -> variable.describe(slots[open.slotOf(entry)])))
                .orElseGet(() -> Part.of(entry.shown()));
    }
}
