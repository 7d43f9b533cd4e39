package org.boltspace.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.ChartRequest.Format;
import org.boltspace.space.ChartRequest.Kind;

/** Builds a request as a {@code [[chart]]} table would. */
final class Asking {
    private final Kind kind;
    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, Double> hold = new HashMap<>();
    private List<String> responses = List.of();
    private OptionalDouble width = OptionalDouble.empty();
    private OptionalDouble height = OptionalDouble.empty();
    private List<Format> formats = List.of();

    Asking(Kind kind) {
        this.kind = kind;
    }

    /** Sets {@code x}, {@code y}, {@code by} or {@code title}. */
    Asking with(String key, String value) {
        keys.put(key, value);
        return this;
    }

    Asking showing(String... names) {
        responses = List.of(names);
        return this;
    }

    Asking holding(String name, double entry) {
        hold.put(name, entry);
        return this;
    }

    Asking sized(double metresWide, double metresHigh) {
        width = OptionalDouble.of(metresWide);
        height = OptionalDouble.of(metresHigh);
        return this;
    }

    Asking as(Format... wanted) {
        formats = List.of(wanted);
        return this;
    }

    ChartRequest request() {
        Function<String, Optional<String>> key = name -> Optional.ofNullable(keys.get(name));
        return new ChartRequest(
                kind,
                key.apply("x"),
                key.apply("y"),
                responses,
                key.apply("by"),
                hold,
                key.apply("title"),
                width,
                height,
                formats);
    }

    Proof proof(Results results) {
        return new Proof(StudyCharts.orders(results, List.of(request()), new ArrayList<>())
                .get(0)
                .figure()
                .get()
                .page(width, height));
    }
}
