package org.boltspace.quantity;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The arithmetic of the expression language, with its rules for dimensions. */
final class Operations {
    static final List<String> FUNCTIONS = List.of("sqrt", "exp", "log", "sin", "cos", "tan", "abs", "min", "max");

    private Operations() {}

    static Term binary(char operator, Term left, Term right) {
        return switch (operator) {
            case '+' -> left.combine(right, shared("add", left, right), Double::sum);
            case '-' -> left.combine(right, shared("subtract", left, right), (a, b) -> a - b);
            case '*' -> left.times(right);
            case '/' -> left.combine(right, left.dimension().over(right.dimension()), (a, b) -> a / b);
            default -> power(left, right);
        };
    }

    /** The dimension of two terms that must agree. */
    static Dimension shared(String verb, Term left, Term right) {
        if (right.fits(left.dimension())) {
            return left.dimension();
        } else if (left.fits(right.dimension())) {
            return right.dimension();
        }
        boolean bare =
                left.dimension().equals(Dimension.NONE) || right.dimension().equals(Dimension.NONE);
        throw new InputException("Cannot " + verb + " " + left.dimension().describe() + " and "
                + right.dimension().describe() + ". "
                + (bare ? "Give the plain number its unit." : "Check the units on both sides."));
    }

    private static Term power(Term base, Term exponent) {
        if (!exponent.dimension().equals(Dimension.NONE)) {
            throw new InputException("An exponent must be a plain number, and this one is "
                    + exponent.dimension().describe() + ". Check its units.");
        }
        if (exponent.isConstant() && Double.isFinite(exponent.value())) {
            double power = exponent.value();
            return base.map(base.dimension().pow(power), power == 2 ? x -> x * x : x -> StrictMath.pow(x, power));
        }
        if (!base.dimension().equals(Dimension.NONE)) {
            throw new InputException("The power of " + base.dimension().describe()
                    + " must be a constant. Divide the base by its unit first, as in (mass / 1 kg)^n.");
        }
        return base.combine(exponent, Dimension.NONE, StrictMath::pow);
    }

    /** StrictMath gives the same bits on every machine, so that a cluster's results equal a laptop's. */
    static Term call(String name, List<Term> arguments) {
        if (name.equals("min") || name.equals("max")) {
            return extreme(name, arguments, name.equals("min") ? Math::min : Math::max);
        }
        if (!FUNCTIONS.contains(name)) {
            throw new InputException("\"" + name + "\" is not a function. " + Spelling.remedy(name, FUNCTIONS));
        }
        if (arguments.size() != 1) {
            throw new InputException(name + " takes one value, and has " + arguments.size() + ". Remove the rest.");
        }
        Term x = arguments.get(0);
        return switch (name) {
            case "sqrt" -> x.map(x.dimension().pow(0.5), Math::sqrt);
            case "abs" -> x.map(x.dimension(), Math::abs);
            case "exp" -> ofPlain(name, x, StrictMath::exp);
            case "log" -> ofPlain(name, x, StrictMath::log);
            case "sin" -> ofPlain(name, x, StrictMath::sin);
            case "cos" -> ofPlain(name, x, StrictMath::cos);
            default -> ofPlain(name, x, StrictMath::tan);
        };
    }

    private static Term extreme(String name, List<Term> arguments, DoubleBinaryOperator operator) {
        if (arguments.size() < 2) {
            throw new InputException(name + " needs two values or more, parted by commas.");
        }
        return arguments.stream()
                .reduce((a, b) -> a.combine(b, shared("compare", a, b), operator))
                .orElseThrow();
    }

    private static Term ofPlain(String name, Term x, DoubleUnaryOperator function) {
        if (!x.dimension().equals(Dimension.NONE)) {
            throw new InputException(name + " needs a plain number, and has "
                    + x.dimension().describe() + ". Divide by a unit first, as in " + name + "(mass / 1 kg).");
        }
        return x.map(Dimension.NONE, function);
    }
}
