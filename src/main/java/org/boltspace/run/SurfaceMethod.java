package org.boltspace.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.results.Tally;
import org.boltspace.results.TrialFormat;
import org.boltspace.sampling.BoxBehnken;
import org.boltspace.sampling.CentralComposite;
import org.boltspace.sampling.LatinHypercube;
import org.boltspace.sampling.Plan;
import org.boltspace.sampling.TestPoints;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.study.Input;
import org.boltspace.study.Settings;
import org.boltspace.study.Study;
import org.boltspace.surface.Regression;
import org.boltspace.surface.Surface;

/** Runs a design, fits a quadratic to each response, and tests the surfaces and their optima on the model. */
final class SurfaceMethod implements Method {
    /** More runs than this would cost memory and time, and hardly move a quadratic. */
    private static final int MOST_FITTED = 20_000;

    /** A user's own list up to this long is shown whole. */
    private static final int MOST_SHOWN = 20;

    private final Study study;
    private final Plan plan;
    private final List<Input> defaults;

    private SurfaceMethod(Study study, Plan plan, List<Input> defaults) {
        this.study = study;
        this.plan = plan;
        this.defaults = defaults;
    }

    static Method boxBehnken(Study study) {
        return new SurfaceMethod(study, BoxBehnken.of(study.problem().variables()), List.of());
    }

    static Method centralComposite(Study study) {
        return new SurfaceMethod(study, CentralComposite.of(study.problem().variables()), List.of());
    }

    static Method latinHypercube(Study study) {
        List<Variable> variables = study.problem().variables();
        Samples samples = Samples.of(study, LatinHypercube.defaultSamples(variables), 2);
        return new SurfaceMethod(
                study,
                new LatinHypercube(variables, samples.count(), study.settings().seed()),
                samples.defaults());
    }

    static Method table(Study study) {
        return new SurfaceMethod(study, Plan.of(study.description().designs()), List.of());
    }

    @Override
    public List<Variable> variables() {
        return study.problem().variables();
    }

    @Override
    public Optional<Plan> plan() {
        return Optional.of(plan);
    }

    @Override
    public int extraRuns() {
        return isOwnList()
                ? 0
                : TestPoints.of(variables(), List.of(), study.settings().seed()).size();
    }

    @Override
    public List<Input> defaults() {
        return defaults;
    }

    @Override
    public void run(Session session) {
        Problem problem = session.problem();
        Findings findings = session.findings();
        List<Trial> runs = runPlan(session);
        if (isOwnList() && runs.size() <= MOST_SHOWN) {
            findings.add(sideBySide(problem, runs));
        }
        Regression regression = new Regression(problem.variables(), 2);
        if (!regression.ofOrder(1).isWithinLimit()) {
            findings.say("The open values have too many labels for a surface, so none is fitted.");
            return;
        }
        Surfaces surfaces = new Surfaces(problem, regression, true, runs);
        if (isOwnList() && !surfaces.fitted().stream().allMatch(one -> standsAlone(one.surface()))) {
            findings.say(
                    "The designs are too few, or too much alike, to tell the open values' effects apart, so no surface is fitted.");
            return;
        }
        if (!surfaces.fitted().isEmpty()) {
            List<Trial> extra = session.validate(TestPoints.of(
                    problem.variables(),
                    Surfaces.designs(runs),
                    study.settings().seed()));
            surfaces.validate(extra);
            SurfaceSentences.sayEffects(surfaces, findings);
            SurfaceSentences.sayTrust(surfaces, extra, findings);
            confirmOptima(surfaces, session);
        }
        SurfaceWarnings.add(surfaces, findings);
        surfaces.store(findings);
        SurfaceTables.add(surfaces, false, findings);
        if (!isOwnList()) {
            weighExtraRuns(session);
        }
    }

    /** Keeps every run of a plan of the usual size, and a fixed random share of a larger one. */
    private List<Trial> runPlan(Session session) {
        List<Trial> runs = new ArrayList<>();
        Random random = new Random(1);
        double share = (double) MOST_FITTED / plan.count();
        session.run(plan, trial -> {
            if (random.nextDouble() < share) {
                runs.add(trial);
            }
        });
        if (share < 1) {
            session.findings()
                    .warn("The surfaces are fitted to " + Prose.count(runs.size(), "design")
                            + " drawn at random from all that were run.");
        }
        return runs;
    }

    /** The best of the user's own designs must be one of them, and they may not be meant for a surface at all. */
    private boolean isOwnList() {
        return study.settings().method() == Settings.Method.TABLE;
    }

    /** A handful of unrelated candidates would give a plane that misleads, so one needs two runs for each term. */
    private static boolean standsAlone(Surface surface) {
        return surface.anova().residualSd() != null
                && surface.anova().runs() >= 2 * (surface.polynomial().factors().size() + 1)
                && !surface.polynomial().factors().isEmpty()
                && surface.polynomial().factors().stream()
                        .noneMatch(factor -> surface.aliased().containsKey(factor.name()));
    }

    private static Findings.Table sideBySide(Problem problem, List<Trial> runs) {
        List<String> headers = TrialFormat.headers(problem);
        List<List<String>> rows = new ArrayList<>();
        for (Trial run : runs) {
            List<String> row = new ArrayList<>(List.of(Long.toString(run.number())));
            for (int v = 0; v < run.design().length; v++) {
                row.add(problem.variables().get(v).text(run.design()[v]));
            }
            for (int r = 0; r < problem.responses().size(); r++) {
                row.add(run.outcome().isFailed() ? "" : Numbers.readable(run.response(r)));
            }
            row.add(run.outcome().status().text());
            rows.add(row);
        }
        return new Findings.Table("The designs", headers.subList(0, headers.size() - 1), rows, "", true);
    }

    private void confirmOptima(Surfaces surfaces, Session session) {
        List<SurfaceOptimum.Entry> optima = new ArrayList<>();
        for (Goal.Objective objective : session.problem().goal().objectives()) {
            SurfaceOptimum.Aim.of(surfaces, objective)
                    .flatMap(aim -> new SurfaceOptimum(surfaces, variables(), aim)
                            .confirm(design -> trialOf(design, surfaces.runs(), session), session.findings()))
                    .ifPresent(optima::add);
        }
        session.findings().put(SurfaceOptimum.SECTION, optima);
    }

    private static Trial trialOf(double[] design, List<Trial> runs, Session session) {
        return Stream.concat(runs.stream(), session.validation().stream())
                .filter(trial -> Arrays.equals(trial.design(), design))
                .findFirst()
                .orElseGet(() -> session.validate(List.of(design)).get(0));
    }

    /** The best design, the front or the nearest miss may lie among the extra runs. */
    private static void weighExtraRuns(Session session) {
        Problem problem = session.problem();
        Findings findings = session.findings();
        session.validation().forEach(session.leaders());
        Tally all = new Tally(problem);
        session.tally().best().ifPresent(all);
        session.validation().forEach(all);
        all.best().filter(best -> best.number() > session.tally().designs()).ifPresent(best -> {
            findings.choose(best);
            findings.lead(new Verdicts(problem).bestOfSample(best));
        });
        if (problem.goal().objectives().isEmpty() && session.tally().feasible() == 0) {
            session.validation().stream()
                    .filter(trial -> trial.outcome().isFeasible())
                    .findFirst()
                    .ifPresent(trial -> {
                        findings.choose(trial);
                        findings.lead("No run of the design meets the requirements, but an extra run does, with "
                                + Prose.design(problem, trial.design()) + ".");
                    });
        }
    }
}
