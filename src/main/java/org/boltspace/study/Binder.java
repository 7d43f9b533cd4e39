package org.boltspace.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.boltspace.quantity.Term;

/** Reads the keys that make one piece of a joint, and notices whether the piece changes from design to design. */
final class Binder {
    private final Values values;
    private final Section section;
    private boolean fixed = true;

    Binder(Values values, Section section) {
        this.values = values;
        this.section = section;
    }

    Term number(Key key) {
        return use(values.number(section, key));
    }

    /** A key that has no default. */
    Part<OptionalDouble> optional(Key key) {
        if (!section.has(key)) {
            return Part.of(OptionalDouble.empty());
        }
        Term term = number(key);
        return Part.of(term.isConstant(), slots -> OptionalDouble.of(term.value(slots)));
    }

    /** The coordinates of each point; empty if the key is left out. */
    Optional<List<List<Term>>> points(Key key) {
        section.get(key).ifPresent(entry -> values.inputs.note(entry, false));
        return Optional.ofNullable(section.points.get(key)).map(points -> {
            fixed &= !points.isEmpty();
            return points.stream()
                    .map(point -> point.stream()
                            .map(coordinate -> use(values.number(coordinate).orElseGet(() -> Values.broken(key))))
                            .toList())
                    .toList();
        });
    }

    /** Reports each of these keys that is given, since the piece that they describe is not there. */
    void refuse(String why, Key... keys) {
        for (Key key : keys) {
            section.get(key).ifPresent(entry -> values.mistakes.add(entry, why));
        }
    }

    Term use(Term term) {
        fixed &= term.isConstant();
        return term;
    }

    <T> Part<T> use(Part<T> part) {
        fixed &= part.fixed();
        return part;
    }

    /** The piece, from what has been read here. */
    <T> Part<T> build(Function<double[], T> make) {
        return Part.of(fixed, make);
    }
}
