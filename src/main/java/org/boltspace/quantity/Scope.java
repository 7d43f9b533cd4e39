package org.boltspace.quantity;

/** What the names in an expression mean. Each method throws {@link InputException} if it has no answer. */
public interface Scope {
    /** For values that must stand alone. */
    Scope EMPTY = new Scope() {
        @Override
        public boolean has(String name) {
            return false;
        }

        @Override
        public Term named(String name) {
            throw new InputException("\"" + name + "\" cannot be used here. Write a number with its unit.");
        }

        @Override
        public Term boltDiameter() {
            return named("D");
        }

        @Override
        public Term proofLoad() {
            return named("% proof");
        }
    };

    boolean has(String name);

    Term named(String name);

    /** What the unit {@code D} stands for. */
    Term boltDiameter();

    /** What the unit {@code % proof} is a share of. */
    Term proofLoad();

    /** One of a unit, in SI. */
    default Term one(Unit unit) {
        Term term = Term.constant(unit.scale(), unit.dimension());
        if (unit.diameters() != 0) {
            term = term.combine(boltDiameter(), unit.dimension(), (a, d) -> a * power(d, unit.diameters()));
        }
        if (unit.proofLoads() != 0) {
            term = term.combine(proofLoad(), unit.dimension(), (a, load) -> a * power(load, unit.proofLoads()));
        }
        return term;
    }

    private static double power(double base, int exponent) {
        return exponent == 1 ? base : Math.pow(base, exponent);
    }
}
