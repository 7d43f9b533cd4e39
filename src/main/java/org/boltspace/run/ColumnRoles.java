package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.results.Findings;
import org.boltspace.table.Heading;
import org.boltspace.table.Table;

/** Which columns of a table a request makes its responses, its factors and its block. */
final class ColumnRoles {
    /** A column to be made least or greatest. */
    record Aim(int column, boolean maximise) {}

    private final Table table;
    private final List<Aim> aims;
    private final List<Integer> responses;
    private final List<Integer> factors;
    private final List<Integer> block;

    ColumnRoles(Table table, FactorChoice choice, FitRequest request, Findings findings) {
        this.table = table;
        aims = Stream.of(false, true)
                .flatMap(most -> columns(most ? request.maximise() : request.minimise()).stream()
                        .map(column -> new Aim(column, most)))
                .toList();
        block = request.block().map(table::column).stream().toList();
        List<Integer> named = columns(request.factors());
        responses = new ArrayList<>(columns(request.responses()));
        List<Integer> undecided = Stream.concat(aims.stream().map(Aim::column), required(request))
                .distinct()
                .filter(column -> !responses.contains(column) && !block.contains(column))
                .filter(column -> named.isEmpty() ? !choice.isPlanned(column) : !named.contains(column))
                .toList();
        boolean settled = !named.isEmpty() || choice.summary().isPresent();
        if (!settled && !undecided.isEmpty() && responses.size() + undecided.size() > 1) {
            throw table.error(
                    "the goal names \"" + table.columns().get(undecided.get(0)).name()
                            + "\", which may be a result or an input. Add it to --response, or list the inputs in --factors.");
        }
        responses.addAll(undecided);
        if (responses.isEmpty()) {
            throw table.error("name the column to fit with --response. The columns are "
                    + Figures.some(table.columns().stream().map(Heading::name).toList()) + ".");
        }
        factors = named.isEmpty()
                ? choice.factors(
                        Stream.concat(responses.stream(), block.stream()).toList(), findings)
                : named;
        requireOneRole(
                Stream.of(responses, factors, block).flatMap(List::stream).toList());
    }

    List<Aim> aims() {
        return aims;
    }

    List<Integer> responses() {
        return responses;
    }

    List<Integer> factors() {
        return factors;
    }

    /** One column or none. */
    List<Integer> block() {
        return block;
    }

    /** The columns that the requirements name. A word straight after a number is its unit. */
    private Stream<Integer> required(FitRequest request) {
        List<String> words = request.requirements().stream()
                .map(text -> text.replaceAll("(?<![\\p{L}\\d_.])[\\d.]+ ?\\p{L}[^\\s<>=+)]*", "0"))
                .flatMap(text -> Stream.of(text.split("[^\\p{L}\\d_.]")))
                .toList();
        return IntStream.range(0, table.columns().size())
                .filter(column -> words.contains(
                        DataGoal.spelling(table.columns().get(column).name())))
                .boxed();
    }

    /** A name may be several, with commas between, unless a column has just that name. */
    private List<Integer> columns(List<String> names) {
        return names.stream()
                .flatMap(name -> table.find(name).isPresent() ? Stream.of(name) : Stream.of(name.split(",", -1)))
                .map(table::column)
                .distinct()
                .toList();
    }

    private void requireOneRole(List<Integer> used) {
        List<String> names =
                used.stream().map(column -> table.columns().get(column).name()).toList();
        for (int i = 0; i < used.size(); i++) {
            int first = names.indexOf(names.get(i));
            if (first < i) {
                throw table.error(
                        used.get(first).equals(used.get(i))
                                ? "\"" + names.get(i)
                                        + "\" can be only one of a response, a factor and the block. Name it once."
                                : "more than one column is named \"" + names.get(i) + "\". Rename or remove one.");
            }
        }
    }
}
