package org.boltspace.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.boltspace.results.Results;
import org.boltspace.surface.Surface;

/** Builds a request to fit a table, and carries it out. */
final class Fits {
    private final Path table;
    private final List<String> responses;
    private List<String> factors = List.of();
    private OptionalInt order = OptionalInt.empty();
    private Optional<String> block = Optional.empty();
    private boolean deterministic;
    private List<String> minimise = List.of();
    private List<String> requirements = List.of();

    Fits(Path table, String... responses) {
        this.table = table;
        this.responses = List.of(responses);
    }

    static Surface surface(Results results, String response) {
        return results.summary()
                .findings()
                .<Map<String, Surface>>section(Surface.SECTION, Surface.BY_NAME)
                .orElseThrow()
                .get(response);
    }

    Fits factors(String names) {
        factors = List.of(names);
        return this;
    }

    Fits order(int value) {
        order = OptionalInt.of(value);
        return this;
    }

    Fits block(String name) {
        block = Optional.of(name);
        return this;
    }

    Fits deterministic() {
        deterministic = true;
        return this;
    }

    Fits goal(String least, String requirement) {
        minimise = List.of(least);
        requirements = List.of(requirement);
        return this;
    }

    TableFit fit() {
        return new TableFit(new FitRequest(
                table, responses, factors, order, block, deterministic, minimise, List.of(), requirements));
    }

    Results into(Path out) {
        return fit().into(out, Listener.SILENT, results -> {});
    }
}
