package org.boltspace.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the known sizes, grades, materials, tightening methods, units, keys or responses.",
        footer = {"  boltspace list grades", "  boltspace list keys"})
final class ListCommand extends Action {
    /** The words that may follow {@code list}. */
    static final class Subjects implements Iterable<String> {
        static final List<String> WORDS = Arrays.stream(Listing.values())
                .map(listing -> listing.name().toLowerCase(Locale.ROOT))
                .toList();

        @Override
        public Iterator<String> iterator() {
            return WORDS.iterator();
        }
    }

    @Parameters(
            paramLabel = "WHAT",
            arity = "0..1",
            completionCandidates = Subjects.class,
            description = "sizes, grades, materials, tightening, units, keys or responses.")
    String subject = "";

    @Override
    Exit run(Terminal terminal) {
        String word = subject.toLowerCase(Locale.ROOT);
        int index = Math.max(Subjects.WORDS.indexOf(word), Subjects.WORDS.indexOf(word + "s"));
        if (index < 0) {
            throw new InputException(
                    subject.isEmpty()
                            ? "Say what to list: " + String.join(", ", Subjects.WORDS) + "."
                            : "There is no list of \"" + subject + "\". " + Spelling.remedy(word, Subjects.WORDS));
        }
        Listing listing = Listing.values()[index];
        terminal.print(TextTable.hanging("", listing.introduction));
        for (Listing.Table table : listing.tables()) {
            if (table.rows().isEmpty()) {
                terminal.print("\n" + table.heading());
            }
            new TextTable(table.headers()).rows(table.rows()).print(terminal, table.heading());
        }
        return Exit.DONE;
    }
}
