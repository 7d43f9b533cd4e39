package org.boltspace.study;

import org.boltspace.joint.Friction;
import org.boltspace.joint.Preload;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Term;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;

/** Binds the keys of {@code [bolt]} that say how it is tightened. */
final class PreloadBinding {
    /** A tightening method's band is taken to hold this many standard deviations either way. */
    private static final int DEVIATIONS = 3;

    private final Values values;
    private final Section section;

    PreloadBinding(Values values) {
        this.values = values;
        this.section = values.document.section(Topic.BOLT);
    }

    /** @param sampled whether each design is one draw of the scatter, whose safeties must not allow for it again */
    Part<Preload> preload(boolean sampled) {
        Binder in = new Binder(values, section);
        Key key = section.has(Key.BOLT_TORQUE)
                ? Key.BOLT_TORQUE
                : section.has(Key.BOLT_YIELD_UTILISATION) ? Key.BOLT_YIELD_UTILISATION : Key.BOLT_PRELOAD;
        Preload.Given given = switch (key) {
            case BOLT_TORQUE -> Preload.Given.TORQUE;
            case BOLT_YIELD_UTILISATION -> Preload.Given.SHARE_OF_YIELD;
            default -> Preload.Given.FORCE;
        };
        Term nominal = in.number(key);
        Part<Friction> friction = in.use(friction());
        Term band = in.number(Key.BOLT_TIGHTENING);
        Term amount = sampled ? in.use(drawn(nominal, band, key)) : nominal;
        Term relaxation = in.number(Key.BOLT_RELAXATION);
        Term longGrip = in.number(Key.BOLT_LONG_GRIP_RELAXATION);
        return in.build(slots -> new Preload(
                given,
                amount.value(slots),
                friction.at(slots),
                sampled ? 0 : band.value(slots),
                relaxation.value(slots),
                longGrip.value(slots)));
    }

    private Part<Friction> friction() {
        Binder in = new Binder(values, section);
        if (section.has(Key.BOLT_THREAD_FRICTION) || section.has(Key.BOLT_HEAD_FRICTION)) {
            Term thread = in.number(Key.BOLT_THREAD_FRICTION);
            Term head = in.number(Key.BOLT_HEAD_FRICTION);
            return in.build(slots -> new Friction.Coefficients(thread.value(slots), head.value(slots)));
        }
        Term nutFactor = in.number(Key.BOLT_NUT_FACTOR);
        return in.build(slots -> new Friction.NutFactor(nutFactor.value(slots)));
    }

    /** The amount with the tightening scatter drawn on it, unless the user's own scatter already stands for that. */
    private Term drawn(Term nominal, Term band, Key key) {
        boolean own = key == Key.BOLT_TORQUE
                ? scatters(Key.BOLT_NUT_FACTOR)
                        || scatters(Key.BOLT_THREAD_FRICTION)
                        || scatters(Key.BOLT_HEAD_FRICTION)
                : scatters(key);
        if (own) {
            values.mistakes.warn(
                    "The study gives its own scatter of " + (key == Key.BOLT_TORQUE ? "the friction" : "the preload")
                            + ", so bolt.tightening is not drawn as well.");
        }
        if (own || (band.isConstant() && band.value() == 0)) {
            return nominal;
        } else if (!band.isConstant()) {
            section.get(Key.BOLT_TIGHTENING)
                    .ifPresent(entry -> values.mistakes.add(
                            entry,
                            "A scatter study draws from one tightening scatter. Give a single method or percentage."));
            return nominal;
        }
        Column column = new Column("bolt.tightening_error", "%", "Tightening error");
        int slot = values.open.addLast(new Variable.Normal(column, 0, Numbers.tidy(100 * band.value() / DEVIATIONS)));
        Term error = Term.slot(slot, Dimension.NONE, Term.Stage.DESIGN);
        return nominal.times(error.map(Dimension.NONE, percent -> Math.max(0, 1 + percent / 100)));
    }

    private boolean scatters(Key key) {
        return values.open
                .variable(section.nameOf(key))
                .filter(Variable.Normal.class::isInstance)
                .isPresent();
    }
}
