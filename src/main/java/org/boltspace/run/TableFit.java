package org.boltspace.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Findings;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.results.ResultsFolder;
import org.boltspace.results.Summary;
import org.boltspace.results.Tally;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Variable;
import org.boltspace.study.StudySource;
import org.boltspace.surface.Regression;
import org.boltspace.table.Table;
import org.boltspace.table.TextFile;

/** Fits response surfaces to a user's own table of results. */
public final class TableFit {
    static final String METHOD = "fit";

    private final FitRequest request;
    private final Findings findings = new Findings();
    private final DataSet data;
    private final Problem problem;
    private final Regression regression;
    private final Surfaces surfaces;
    private final String fingerprint;

    /** Reads and fits; nothing is written, so an {@link InputException} leaves no trace. */
    public TableFit(FitRequest request) {
        this.request = request;
        if (request.order().orElse(1) < 1) {
            throw new InputException("--order is 1 for a plane, 2 for a quadratic, and so on. Give 1 or more.");
        }
        byte[] bytes = TextFile.bytes(request.table());
        Table table = Table.read(request.table(), bytes);
        data = new DataSet(table, request, findings);
        problem = data.problem();
        regression = new Regression(
                DataBounds.of(problem.variables(), Surfaces.designs(data.runs())),
                request.order().orElse(2),
                request.block().isPresent() ? problem.variables().size() - 1 : Regression.NO_BLOCKS,
                data.isPlanned(),
                !request.deterministic() && !data.isCalculated());
        surfaces = new Surfaces(problem, regression, request.order().isEmpty(), data.runs());
        if (surfaces.fitted().isEmpty()) {
            throw table.error("fewer than two rows have a value of "
                    + Figures.some(
                            problem.responses().stream().map(Column::inSentence).toList())
                    + ". Fill in the results, or name another column in --response.");
        }
        conclude();
        fingerprint = new StudySource(
                        "", Map.of("table", bytes), request + " " + findings.sentences() + findings.warnings())
                .fingerprint();
    }

    private void conclude() {
        SurfaceSentences.sayEffects(surfaces, findings);
        if (!hasGoal()) {
            surfaces.fitted().forEach(fitted -> SurfaceSentences.sayShape(fitted, findings));
        }
        if (!regression.variables().equals(problem.variables())) {
            findings.say(
                    "The runs are a central composite design, so the bounds are its cube, inside the star points.");
        }
        SurfaceWarnings.add(surfaces, findings);
        Optional<String> tied = DataBounds.tiedPair(problem.variables(), Surfaces.designs(data.runs()));
        tied.ifPresent(
                pair -> findings.warn(pair + " move together in these runs, so their separate effects are uncertain,"
                        + " the surface holds only near the runs, and no optimum is offered."));
        if (tied.isEmpty()) {
            predictOptima();
        }
        surfaces.store(findings);
        SurfaceTables.add(surfaces, true, findings);
    }

    /** An optimum is given for the first block. */
    private void predictOptima() {
        List<Variable> bounds = new ArrayList<>(regression.variables());
        if (request.block().isPresent()) {
            Variable.Choice block = (Variable.Choice) bounds.get(regression.block());
            bounds.set(
                    regression.block(),
                    Variable.Choice.unordered(block.column(), block.labels().subList(0, 1)));
        }
        findings.put(
                SurfaceOptimum.SECTION,
                aims().stream()
                        .flatMap(aim -> new SurfaceOptimum(surfaces, bounds, aim).predict(findings).stream())
                        .toList());
    }

    /** Without a goal, both ends of a single response, if its surface can be trusted. */
    private List<SurfaceOptimum.Aim> aims() {
        boolean bothEnds = !hasGoal()
                && problem.responses().size() == 1
                && surfaces.response(0)
                        .filter(surface -> !SurfaceWarnings.isPoor(surface)
                                && surface.anova().residualSd() != null)
                        .isPresent();
        List<Goal.Objective> objectives = bothEnds
                ? List.of(new Goal.Objective(0, true), new Goal.Objective(0, false))
                : problem.goal().objectives();
        return Stream.concat(
                        objectives.stream().flatMap(objective -> SurfaceOptimum.Aim.of(surfaces, objective).stream()),
                        data.factorAims().stream())
                .toList();
    }

    private boolean hasGoal() {
        return !request.minimise().isEmpty() || !request.maximise().isEmpty();
    }

    /**
     * Writes a results folder. Whatever results it held are moved aside, unless they are of this same fit.
     *
     * @param then given the results while the folder is still held, to draw them
     */
    public Results into(Path out, Listener listener, Consumer<Results> then) {
        if (isInside(request.table(), out)) {
            throw new InputException(request.table() + " is inside " + out
                    + ", where the results would go. Choose another folder with --out.");
        }
        Tally tally = new Tally(problem);
        data.runs().forEach(tally);
        tally.best().ifPresent(findings::choose);
        Summary.Origin origin =
                new Summary.Origin("Fit to " + request.table().getFileName(), METHOD, "data", 0, Build.version());
        try (ResultsFolder folder = Run.claim(out, fingerprint, false, listener)) {
            if (!folder.isFinished()) {
                ResultFiles.writeTable(out.resolve(Results.DESIGNS), problem, data.runs());
                folder.finish(new Summary(origin, problem, inputs(), tally.counts(true, tally.designs(), 0), findings));
            }
            Results results = Results.open(out);
            then.accept(results);
            return results;
        }
    }

    private static boolean isInside(Path file, Path folder) {
        try {
            return Files.exists(folder) && file.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException pipeOrGone) {
            return false;
        }
    }

    private List<Summary.Input> inputs() {
        List<Summary.Input> inputs = new ArrayList<>();
        List<String> names = problem.variables().stream().map(Variable::name).toList();
        int factors = names.size() - (request.block().isPresent() ? 1 : 0);
        inputs.add(new Summary.Input("table", String.valueOf(request.table().getFileName()), false));
        inputs.add(new Summary.Input(
                "factors",
                String.join(", ", names.subList(0, factors)),
                request.factors().isEmpty()));
        inputs.add(new Summary.Input(
                "order",
                Integer.toString(surfaces.unsettled().isEmpty() && regression.isWithinLimit() ? regression.order() : 1),
                request.order().isEmpty()));
        names.stream().skip(factors).forEach(block -> inputs.add(new Summary.Input("block", block, false)));
        return inputs;
    }
}
