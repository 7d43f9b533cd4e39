package org.boltspace.quantity;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Remedies for a name that is not known. */
public final class Spelling {
    private static final int MOST_LISTED = 14;

    /** No known name is this long, and comparing longer ones would only cost time. */
    private static final int LONGEST_NAME = 200;

    private Spelling() {}

    /** "Did you mean ...?" where a known name is close, else a list of the known ones. */
    public static String remedy(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> "Did you mean \"" + name + "\"?")
                .orElseGet(() -> known.isEmpty()
                        ? "There are none to choose from."
                        : "Choose from "
                                + String.join(
                                        ", ", known.stream().limit(MOST_LISTED).toList())
                                + (known.size() > MOST_LISTED ? ", ..." : "."));
    }

    /** The known name that a slip of about one letter in three, or a missing word, would explain. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        if (typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String word = typed.toLowerCase(Locale.ROOT);
        Optional<String> best = Optional.empty();
        double least = Math.max(1, word.length() / 3) + 1;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            double distance = distance(word, candidate);
            if (word.length() > 3 && candidate.contains(word)) {
                distance = Math.min(distance, 1.5);
            }
            if (distance < least) {
                least = distance;
                best = Optional.of(name);
            }
        }
        return best;
    }

    /** Edits from one word to the other, where swapping two neighbours counts as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
