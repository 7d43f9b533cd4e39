package org.boltspace.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Phrases;
import org.boltspace.results.LevelMeans;
import org.boltspace.sampling.Grid;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Variable;
import org.boltspace.study.Input;
import org.boltspace.study.Study;

/** Every combination of the open values, with what moves each main response most. */
final class SweepMethod implements Method {
    /** More would bury the summary; the main-effects chart has them all. */
    private static final int MOST_RESPONSES_TOLD = 3;

    private static final int MOST_VARIABLES_TOLD = 3;

    /** Means that differ by less than this share of their size differ by rounding. */
    private static final double ROUNDING = 1e-9;

    private final List<Variable> written;
    private final Grid grid;

    /** How far a response's mean moves over the levels of one variable. */
    private record Swing(Variable.Discrete variable, int lowest, int highest, double low, double high) {
        double size() {
            return high - low;
        }
    }

    SweepMethod(Study study) {
        written = study.problem().variables();
        grid = new Grid(written);
    }

    @Override
    public List<Variable> variables() {
        return List.copyOf(grid.axes());
    }

    @Override
    public Optional<Plan> plan() {
        return Optional.of(grid);
    }

    @Override
    public List<Input> defaults() {
        return IntStream.range(0, written.size())
                .filter(i -> !(written.get(i) instanceof Variable.Discrete))
                .mapToObj(grid.axes()::get)
                .map(axis -> new Input(axis.name() + ".levels", Integer.toString(axis.count()), true))
                .toList();
    }

    @Override
    public void run(Session session) {
        Problem problem = session.problem();
        LevelMeans means = new LevelMeans(problem);
        session.run(grid, means);
        IntStream.concat(
                        problem.goal().objectives().stream().mapToInt(objective -> objective.response()),
                        IntStream.range(0, problem.responses().size()))
                .distinct()
                .limit(MOST_RESPONSES_TOLD)
                .forEach(response -> tell(problem.responses().get(response), swings(means, response))
                        .ifPresent(session.findings()::say));
    }

    private List<Swing> swings(LevelMeans means, int response) {
        List<Swing> swings = new ArrayList<>();
        for (int v = 0; v < grid.axes().size(); v++) {
            double[] mean = means.means(v, response);
            List<Integer> levels = IntStream.range(0, mean.length)
                    .filter(level -> !Double.isNaN(mean[level]))
                    .boxed()
                    .toList();
            if (levels.size() > 1) {
                int lowest = levels.stream()
                        .min(Comparator.comparingDouble(level -> mean[level]))
                        .orElseThrow();
                int highest = levels.stream()
                        .max(Comparator.comparingDouble(level -> mean[level]))
                        .orElseThrow();
                swings.add(new Swing(grid.axes().get(v), lowest, highest, mean[lowest], mean[highest]));
            }
        }
        swings.sort(Comparator.comparingDouble(Swing::size).reversed());
        return swings;
    }

    private static Optional<String> tell(Column response, List<Swing> swings) {
        if (swings.isEmpty()) {
            return Optional.empty();
        }
        Swing first = swings.get(0);
        double noise = ROUNDING * Math.max(Math.abs(first.low), Math.abs(first.high));
        if (first.size() <= noise) {
            return Optional.of(response.label() + " averages " + Prose.value(response, first.low) + " at every level.");
        }
        String span = "from " + Prose.value(response, first.low) + " at " + level(first, first.lowest) + " to "
                + Prose.value(response, first.high) + " at " + level(first, first.highest);
        if (swings.size() == 1) {
            return Optional.of(response.label() + " changes with "
                    + first.variable.column().inSentence() + " " + span + ".");
        }
        List<String> next = swings.stream()
                .skip(1)
                .limit(MOST_VARIABLES_TOLD)
                .filter(swing -> swing.size() > noise)
                .map(swing -> swing.variable.column().inSentence() + " ("
                        + Numbers.significant(100 * swing.size() / first.size(), 2) + "% as much)")
                .toList();
        return Optional.of(
                response.label() + " depends most on " + first.variable.column().inSentence() + ": its mean goes "
                        + span + "." + (next.isEmpty() ? "" : " Then on " + Phrases.list(next) + "."));
    }

    private static String level(Swing swing, int level) {
        return swing.variable.describe(swing.variable.value(level));
    }
}
