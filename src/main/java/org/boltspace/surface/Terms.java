package org.boltspace.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The terms of a polynomial: which there are, in what order, and what they are called. */
final class Terms {
    /** A fit takes time as the square of this for every run, and nobody reads more coefficients. */
    static final int MOST = 1000;

    private final List<Factor> factors;
    private final int order;
    private final boolean crossed;
    private final List<int[]> terms = new ArrayList<>();

    private Terms(List<Factor> factors, int order, boolean crossed) {
        this.factors = factors;
        this.order = order;
        this.crossed = crossed;
    }

    /**
     * Every term up to an order: the constant, blocks, linear terms, interactions, squares, then the higher ones.
     *
     * @param crossed whether labels do not count towards the order, so that each has a whole polynomial of its own
     * @return empty if there are more than {@link #MOST}
     */
    static Optional<List<int[]>> upTo(int order, List<Factor> factors, boolean crossed) {
        Terms all = new Terms(factors, order, crossed);
        all.extend(new int[0], 0);
        all.terms.sort(
                Comparator.<int[]>comparingInt(term -> term.length).thenComparing(term -> Group.of(term, factors)));
        return all.terms.size() > MOST ? Optional.empty() : Optional.of(all.terms);
    }

    private void extend(int[] term, int degree) {
        terms.add(term);
        int last = term.length == 0 ? 0 : term[term.length - 1];
        for (int f = last; f < factors.size() && terms.size() <= MOST; f++) {
            Factor next = factors.get(f);
            int higher = degree + (crossed && next.kind() == Factor.Kind.LABEL ? 0 : 1);
            if (higher <= order && (term.length == 0 || multiply(factors.get(last), next))) {
                int[] longer = Arrays.copyOf(term, term.length + 1);
                longer[term.length] = f;
                extend(longer, higher);
            }
        }
    }

    private static boolean multiply(Factor a, Factor b) {
        return a.kind() != Factor.Kind.BLOCK
                && b.kind() != Factor.Kind.BLOCK
                && (a.kind() == Factor.Kind.NUMBER || a.variable() != b.variable());
    }

    /** {@code 1}, {@code a}, {@code a:b}, {@code a^2}, {@code a^2:b}. */
    static String name(int[] term, List<Factor> factors) {
        return term.length == 0
                ? "1"
                : product(
                        IntStream.of(term).mapToObj(f -> factors.get(f).name()).toList(), ":");
    }

    /** The parts with a sign between them, and a power for each that is repeated. */
    static String product(List<String> parts, String times) {
        return parts.stream()
                .distinct()
                .map(part -> {
                    int power = Collections.frequency(parts, part);
                    return power == 1 ? part : part + "^" + power;
                })
                .collect(Collectors.joining(times));
    }

    /** The rows of the analysis of variance. */
    enum Group {
        CONSTANT("Constant"),
        BLOCKS("Blocks"),
        LINEAR("Linear"),
        INTERACTIONS("Interactions"),
        SQUARES("Squares"),
        HIGHER("Higher terms");

        final String title;

        Group(String title) {
            this.title = title;
        }

        static Group of(int[] term, List<Factor> factors) {
            return switch (term.length) {
                case 0 -> CONSTANT;
                case 1 -> factors.get(term[0]).kind() == Factor.Kind.BLOCK ? BLOCKS : LINEAR;
                case 2 -> term[0] == term[1] ? SQUARES : INTERACTIONS;
                default -> HIGHER;
            };
        }
    }
}
