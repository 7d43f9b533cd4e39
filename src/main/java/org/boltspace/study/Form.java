package org.boltspace.study;

import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Term;
import org.boltspace.quantity.UnitSystem;

/**
 * What a key takes.
 *
 * @param fallback what holds where the key is left out, in the way that {@code absence} says
 */
record Form(Shape shape, Dimension dimension, Bounds bounds, Absence absence, String fallback) {
    static final Form TEXT = of(Shape.TEXT, Dimension.NONE, Bounds.FINITE);
    static final Form TEXTS = of(Shape.TEXTS, Dimension.NONE, Bounds.FINITE);
    static final Form TABLE = of(Shape.TABLE, Dimension.NONE, Bounds.FINITE);
    static final Form WORD = of(Shape.WORD, Dimension.NONE, Bounds.FINITE);
    static final Form POINTS = of(Shape.POINTS, Dimension.LENGTH, Bounds.FINITE);
    static final Form POSITION = of(Shape.POSITION, Dimension.LENGTH, Bounds.FINITE);

    /** Numbers, words and the coordinates of points may be left open. The other shapes are settings. */
    enum Shape {
        NUMBER,
        WORD,
        POINTS,
        POSITION,
        SETTING,
        TEXT,
        TEXTS,
        TABLE
    }

    /** What leaving a key out means. */
    enum Absence {
        OPTIONAL,
        REQUIRED,
        /** The fallback is read as if the user had written it. */
        WRITTEN,
        /** The fallback describes a value that is worked out. */
        DESCRIBED
    }

    static Form number(Dimension dimension, Bounds bounds) {
        return of(Shape.NUMBER, dimension, bounds);
    }

    /** A number that cannot be left open. */
    static Form setting(Dimension dimension, Bounds bounds) {
        return of(Shape.SETTING, dimension, bounds);
    }

    private static Form of(Shape shape, Dimension dimension, Bounds bounds) {
        return new Form(shape, dimension, bounds, Absence.OPTIONAL, "");
    }

    Form required() {
        return new Form(shape, dimension, bounds, Absence.REQUIRED, "required");
    }

    Form or(String value) {
        return new Form(shape, dimension, bounds, Absence.WRITTEN, value);
    }

    Form orElse(String description) {
        return new Form(shape, dimension, bounds, Absence.DESCRIBED, description);
    }

    boolean mayBeOpen() {
        return shape.compareTo(Shape.POSITION) <= 0;
    }

    /** Refuses a term of the wrong dimension, or a constant out of bounds. */
    Term check(Term term, UnitSystem units) {
        if (!term.fits(dimension)) {
            String example = units.unitOf(dimension).text();
            boolean pounds = term.dimension().mass() == 1 && term.dimension().time() == 0 && dimension.time() == -2;
            String remedy;
            if (pounds) {
                remedy = "lb and kg are masses: write lbf or kgf.";
            } else if (dimension.equals(Dimension.NONE)) {
                remedy = "Leave the unit out.";
            } else if (term.dimension().equals(Dimension.NONE) && term.isConstant()) {
                remedy = "Add its unit, in quotes, as in \"" + Numbers.readable(term.value()) + " " + example + "\".";
            } else {
                remedy = "Use a unit such as " + example + ".";
            }
            throw new InputException(
                    "This is " + term.dimension().describe() + ", where " + describe() + " is needed. " + remedy);
        }
        if (term.isConstant() && !bounds.allow(term.value())) {
            throw new InputException(
                    "This is " + units.unitOf(dimension).describe(term.value()) + ", and " + bounds.demand() + ".");
        }
        return new Term(dimension, term.stage(), term.function());
    }

    String describe() {
        return switch (shape) {
            case NUMBER, SETTING -> bounds.isCount() ? "a whole number" : dimension.describe();
            case WORD -> "a name";
            case POINTS -> "a list of points";
            case POSITION -> "a point";
            case TEXT -> "text";
            case TEXTS -> "text, or a list";
            case TABLE -> "a table";
        };
    }
}
