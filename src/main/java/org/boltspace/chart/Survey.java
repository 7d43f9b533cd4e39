package org.boltspace.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.quantity.Phrases;
import org.boltspace.results.Findings;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.surface.Surface;
import org.jspecify.annotations.Nullable;

/** All that charts need of the designs with certain values held, gathered in one pass and in bounded memory. */
final class Survey implements Consumer<Trial> {
    /** Design entries this close, relative to their size, are the same value. */
    private static final double SAME = 1e-9;

    private final Results results;
    private final Problem problem;
    private final Map<Integer, Double> held = new TreeMap<>();
    private final List<Limit> limits;
    private final Sample sample = new Sample(Sample.MOST);
    private final List<Improvements> improvements;
    private final @Nullable Landscape landscape;

    /** Of each variable, and then of each response. */
    private final double[] least;

    private final double[] most;

    private long designs;
    private long failed;

    /** Whether some safety is infinite, because nothing loads it. */
    private boolean unloaded;

    /** It knows nothing of the rows until it has been given them all. */
    Survey(Results results, Map<String, Double> hold) {
        this.results = results;
        problem = results.problem();
        hold.forEach((name, entry) -> held.put(variableNamed(name), entry));
        limits = Limit.of(summary());
        improvements =
                problem.goal().objectives().stream().map(Improvements::new).toList();
        least = new double[problem.variables().size() + problem.responses().size()];
        most = new double[least.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        landscape = chooseLandscape();
    }

    @Override
    public void accept(Trial trial) {
        if (!includes(trial)) {
            return;
        }
        designs++;
        failed += trial.outcome().isFailed() ? 1 : 0;
        widen(0, trial.design());
        widen(trial.design().length, trial.outcome().responses());
        sample.accept(trial);
        for (Improvements objective : improvements) {
            objective.accept(trial);
        }
        if (landscape instanceof SweptLandscape sweep) {
            sweep.accept(trial);
        }
    }

    Results results() {
        return results;
    }

    Summary summary() {
        return results.summary();
    }

    Problem problem() {
        return problem;
    }

    Variable variable(int index) {
        return problem.variables().get(index);
    }

    Column response(int index) {
        return problem.responses().get(index);
    }

    int variableNamed(String name) {
        return findVariable(name).orElseThrow(() -> new Undrawable(name + " is not an open value. Name one that is."));
    }

    OptionalInt findVariable(String name) {
        return IntStream.range(0, problem.variables().size())
                .filter(v -> variable(v).name().equals(name))
                .findFirst();
    }

    int responseNamed(String name) {
        return findResponse(name).orElseThrow(() -> new Undrawable(name + " is not a response. Name one that is."));
    }

    OptionalInt findResponse(String name) {
        return IntStream.range(0, problem.responses().size())
                .filter(r -> response(r).name().equals(name))
                .findFirst();
    }

    /** The variables that differ between the designs. */
    List<Integer> varying() {
        return IntStream.range(0, problem.variables().size())
                .filter(v -> entries(v).varies())
                .boxed()
                .toList();
    }

    long designs() {
        return designs;
    }

    long failed() {
        return failed;
    }

    /** Of a variable, over the designs. */
    Extent entries(int variable) {
        return new Extent(least[variable], most[variable]);
    }

    /** Of a variable, over the designs and all that the study allows. */
    Extent bounds(int index) {
        Extent seen = entries(index)
                .with(summary().findings().chosen().stream()
                        .mapToDouble(best -> best.design()[index])
                        .toArray());
        if (variable(index) instanceof Variable.Discrete discrete) {
            return seen.with(discrete.value(0), discrete.value(discrete.count() - 1));
        }
        return variable(index) instanceof Variable.Range range ? seen.with(range.from(), range.to()) : seen;
    }

    /** Of a response, where it is finite. */
    Extent values(int response) {
        return entries(problem.variables().size() + response);
    }

    List<Trial> sample() {
        return sample.trials();
    }

    /** Every design: from memory if they are all there, else from the table again. */
    void forEach(Consumer<Trial> action) {
        if (sample.isWhole()) {
            sample().forEach(action);
        } else {
            results.forEach(trial -> {
                if (includes(trial)) {
                    action.accept(trial);
                }
            });
        }
    }

    List<Improvements> improvements() {
        return improvements;
    }

    List<Limit> limits() {
        return limits;
    }

    /** Those that the study requires, or else any that the response has of itself. */
    List<Limit> limitsOn(int response) {
        List<Limit> required =
                limits.stream().filter(limit -> limit.response() == response).toList();
        return required.isEmpty() ? Limit.own(response, problem.responses(), limits) : required;
    }

    /** A requirement in plain language where it is a limit; else as it was written. */
    String wording(String requirement) {
        return limits.stream()
                .filter(limit -> limit.requirement().equals(requirement))
                .map(Limit::text)
                .findFirst()
                .orElse(Words.requirement(requirement));
    }

    Optional<Landscape> findLandscape() {
        return Optional.ofNullable(landscape).filter(found -> !found.variables().isEmpty());
    }

    Landscape landscape() {
        return findLandscape()
                .orElseThrow(
                        () -> new Undrawable(
                                "it needs a sweep or a fitted surface, with a value left open. Use kind = \"points\" for these results."));
    }

    /** The best design or the nearest miss, unless it differs in a held value. */
    Optional<Trial> chosen() {
        return summary().findings().chosen().filter(this::includes);
    }

    boolean isHeld() {
        return !held.isEmpty();
    }

    boolean includes(Trial trial) {
        for (Map.Entry<Integer, Double> hold : held.entrySet()) {
            if (!same(trial.design()[hold.getKey()], hold.getValue())) {
                return false;
            }
        }
        return true;
    }

    /** Whether a design equals another but for the given variables. */
    static boolean agree(double[] design, double[] other, List<Integer> butFor) {
        return IntStream.range(0, design.length).allMatch(v -> butFor.contains(v) || same(design[v], other[v]));
    }

    /** The sentence on which designs a chart of the rows shows. */
    String filter() {
        List<String> values = held.entrySet().stream()
                .map(hold -> Words.setting(variable(hold.getKey()), hold.getValue()))
                .toList();
        return held.isEmpty() ? "" : "Only designs with " + Phrases.list(values) + ".";
    }

    /** The sentences on where a chart's numbers come from, and where the variables that it does not show stand. */
    String basis(List<Integer> responses, List<Integer> shown) {
        int model = findVariable(View.MODEL).orElse(-1);
        if (model < 0 || shown.isEmpty() || shown.contains(model) || landscape().isFitted()) {
            return Words.sentences(landscape().source(responses), holding(shown));
        }
        return Words.sentences(
                "From " + Words.setting(variable(model), landscape().anchor()[model]) + ".",
                holding(Stream.concat(shown.stream(), Stream.of(model)).toList()));
    }

    private String holding(List<Integer> shown) {
        double[] anchor = landscape().anchor();
        List<String> values = IntStream.range(0, anchor.length)
                .filter(v -> !shown.contains(v))
                .mapToObj(v -> Words.setting(variable(v), anchor[v]))
                .toList();
        String where = chosen().filter(best -> !isHeld() && agree(best.design(), anchor, shown))
                .map(best -> " at the " + Best.name(this, best).toLowerCase(Locale.ROOT))
                .orElse("");
        return values.isEmpty()
                ? ""
                : (shown.isEmpty() ? "In each, the others are held" : "Held") + where + ": " + String.join(", ", values)
                        + ".";
    }

    /** The sentence that names the model. */
    String model() {
        return Words.model(summary().origin().model(), problem);
    }

    /** The sentence that owns up to a sample; empty if every design is drawn. */
    String thinning() {
        return thinning(sample);
    }

    String thinning(Sample drawn) {
        int count = drawn.trials().size();
        return count == designs
                ? ""
                : "A random " + Words.number(count) + " of " + Words.count(designs, "design") + " are drawn.";
    }

    /** The sentence on the designs that a chart of responses cannot show. */
    String failures() {
        return failed == 0 ? "" : Words.count(failed, "failed design") + (failed == 1 ? " is" : " are") + " left out.";
    }

    /** What a hole in a sweep means. */
    String gaps() {
        if (!summary().counts().complete()) {
            return failed == 0 ? "Not yet run" : "Failed or not yet run";
        }
        return failed == 0 ? "Not loaded" : unloaded ? "Failed or not loaded" : "Failed designs";
    }

    String gapNote() {
        return "Gaps: " + gaps().toLowerCase(Locale.ROOT) + ".";
    }

    void requireValues() {
        if (designs == failed) {
            throw new Undrawable(
                    isHeld()
                            ? "no evaluated design has exactly the held values. Hold others, or none."
                            : "every design failed. See the note column of designs.csv.");
        }
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= SAME * Math.max(Math.abs(a), Math.abs(b));
    }

    private void widen(int start, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                least[start + i] = Math.min(least[start + i], values[i]);
                most[start + i] = Math.max(most[start + i], values[i]);
            }
            unloaded |= Double.isInfinite(values[i]);
        }
    }

    private @Nullable Landscape chooseLandscape() {
        Findings findings = summary().findings();
        Map<String, Surface> surfaces = findings.<Map<String, Surface>>section(Surface.SECTION, Surface.BY_NAME)
                .orElse(Map.of());
        boolean swept = summary().origin().method().equals("sweep")
                && problem.variables().stream().allMatch(Variable.Discrete.class::isInstance);
        if (swept) {
            // A sweep has values at its levels alone.
            held.replaceAll((v, entry) -> {
                Variable.Discrete levels = (Variable.Discrete) variable(v);
                return levels.value(levels.level(entry));
            });
        }
        double[] anchor = findings.chosen().map(trial -> trial.design().clone()).orElseGet(problem::middle);
        OptionalInt models = findVariable(View.MODEL);
        if (findings.chosen().isEmpty()
                && models.isPresent()
                && variable(models.getAsInt()) instanceof Variable.Choice choice) {
            // A chart that has room for one model shows the better.
            IntStream.range(0, choice.count())
                    .filter(level -> choice.text(level).equals("contact"))
                    .forEach(level -> anchor[models.getAsInt()] = level);
        }
        held.forEach((v, entry) -> anchor[v] = entry);
        List<Integer> free = IntStream.range(0, anchor.length)
                .filter(v -> !held.containsKey(v))
                .boxed()
                .toList();
        if (swept) {
            return new SweptLandscape(summary(), anchor, free, limits);
        }
        return surfaces.isEmpty() ? null : new FittedLandscape(this, surfaces, anchor, free);
    }
}
