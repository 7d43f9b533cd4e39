package org.boltspace.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Compiles the expression language, by recursive descent.
 *
 * <pre>
 * inequality = sum ("&lt;=" | "&gt;=" | "&lt;" | "&gt;") sum
 * sum        = product {("+" | "-") product}
 * product    = signed {("*" | "/") signed}
 * signed     = ("+" | "-") signed | atom ["^" signed]
 * atom       = number [unit] | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class Expressions {
    /** Far above any real formula, and low enough that neither parsing nor evaluating can overflow the stack. */
    public static final int MOST_CHARACTERS = 4000;

    public static final int MOST_NESTING = 50;

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_.]*");

    private final String text;
    private final Scope scope;
    private int at;
    private int nesting;
    private int openCalls;

    private Expressions(String source, Scope scope) {
        if (source.length() > MOST_CHARACTERS) {
            throw new InputException("This expression has " + source.length() + " characters, and the limit is "
                    + MOST_CHARACTERS + ". Split it into several formulas.");
        }
        this.text = Typography.plain(source).replace("**", "^");
        this.scope = scope;
    }

    /** Compiles a value or a formula. */
    public static Term term(String text, Scope scope) {
        Expressions parser = new Expressions(text, scope);
        Term term = parser.sum();
        parser.expectEnd();
        return term;
    }

    /** Compiles a requirement. */
    public static Inequality inequality(String text, Scope scope) {
        Expressions parser = new Expressions(text, scope);
        Term left = parser.sum();
        boolean less = parser.take('<');
        if (!less && !parser.take('>')) {
            throw new InputException("A requirement compares two sides with <= or >=, as in \"mass <= 12 kg\"."
                    + " For an equality or a range, write two requirements.");
        }
        boolean strict = !parser.take('=');
        Term right = parser.sum();
        if (parser.take('<') || parser.take('>')) {
            throw new InputException("A requirement has one comparison. Write a range as two requirements.");
        }
        parser.expectEnd();
        return new Inequality(
                less ? left : right, less ? right : left, Operations.shared("compare", left, right), strict);
    }

    /** Whether a parameter or formula may have this name. */
    public static boolean isFreeName(String name) {
        return NAME.matcher(name).matches()
                && Typography.plain(name).equals(name)
                && !name.contains(".")
                && !name.equals("pi")
                && !Operations.FUNCTIONS.contains(name);
    }

    private Term sum() {
        Term term = product();
        for (char operator = peek(); operator == '+' || operator == '-'; operator = peek()) {
            at++;
            term = Operations.binary(operator, term, product());
        }
        return term;
    }

    private Term product() {
        Term term = signed(true);
        for (char operator = peek(); operator == '*' || operator == '/'; operator = peek()) {
            at++;
            term = Operations.binary(operator, term, signed(operator == '*'));
        }
        return term;
    }

    private Term signed(boolean mayBeFraction) {
        if (++nesting > MOST_NESTING) {
            throw new InputException(
                    "This expression is nested more than " + MOST_NESTING + " deep. Split it into several formulas.");
        }
        Term term;
        if (take('-')) {
            Term operand = signed(mayBeFraction);
            term = operand.map(operand.dimension(), x -> 0 - x);
        } else if (take('+')) {
            term = signed(mayBeFraction);
        } else {
            term = atom(mayBeFraction);
            if (take('^')) {
                term = Operations.binary('^', term, signed(false));
            }
        }
        nesting--;
        return term;
    }

    private Term atom(boolean mayBeFraction) {
        if (take('(')) {
            Term inner = sum();
            expectClosing();
            return inner;
        }
        Optional<Literal.Match> number =
                Literal.match(text, at, new Literal.Context(scope, mayBeFraction, openCalls == 0));
        if (number.isPresent()) {
            at = number.get().end();
            return number.get().literal().term(scope);
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw unexpected("a number, a name or an opening bracket");
        }
        at = name.end();
        if (take('(')) {
            return Operations.call(name.group(), arguments());
        }
        return name.group().equals("pi") ? Term.constant(Math.PI, Dimension.NONE) : scope.named(name.group());
    }

    private List<Term> arguments() {
        openCalls++;
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(','));
        expectClosing();
        openCalls--;
        return arguments;
    }

    private void expectClosing() {
        if (!take(')')) {
            throw unexpected("a closing bracket");
        }
    }

    private void expectEnd() {
        if (Literal.skipSpaces(text, at) < text.length()) {
            throw unexpected("an operator (+ - * / ^) or the end");
        }
    }

    private InputException unexpected(String wanted) {
        String rest = text.substring(at).strip();
        final int shown = 20;
        return new InputException("Expected " + wanted
                + (rest.isEmpty()
                        ? ", but the expression ends. Complete it."
                        : " at \"" + rest.substring(0, Math.min(shown, rest.length())) + "\". Check the text there."));
    }

    private char peek() {
        at = Literal.skipSpaces(text, at);
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }
}
