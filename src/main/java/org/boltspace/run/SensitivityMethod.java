package org.boltspace.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boltspace.results.Findings;
import org.boltspace.sampling.Saltelli;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Variable;
import org.boltspace.study.Study;
import org.boltspace.surface.SobolEstimator;
import org.boltspace.surface.SobolIndex;

/** Shares out each response's variance among the open values. */
final class SensitivityMethod extends SampledMethod {
    /** Usually enough for intervals of about ±0.03. */
    private static final long USUAL_SAMPLES = 2048;

    private static final long FEWEST_SAMPLES = 8;

    /** An interval that reaches this far either way cannot rank the variables. */
    private static final double WIDE = 0.1;

    /** A share under this is not named in a sentence. */
    private static final double SMALL = 0.05;

    /** A variable whose total index is surely under this could be fixed. */
    private static final double NEGLIGIBLE = 0.01;

    SensitivityMethod(Study study) {
        super(study, Samples.of(study, USUAL_SAMPLES, FEWEST_SAMPLES), Saltelli::new);
    }

    @Override
    public void run(Session session) {
        Problem problem = session.problem();
        Findings findings = session.findings();
        List<SobolEstimator> estimators = estimate(session);
        List<List<SobolIndex>> indices =
                estimators.stream().map(SobolEstimator::indices).toList();
        List<Integer> leading = SurfaceSentences.leading(problem);
        leading.stream()
                .filter(r -> !indices.get(r).isEmpty())
                .forEach(r -> findings.say(sentence(problem.responses().get(r), indices.get(r))));
        Map<String, Map<String, SobolIndex>> section = new LinkedHashMap<>();
        List<List<String>> rows = new ArrayList<>();
        for (int r = 0; r < indices.size(); r++) {
            Column response = problem.responses().get(r);
            Map<String, SobolIndex> byVariable = new LinkedHashMap<>();
            for (int v : ranked(indices.get(r))) {
                byVariable.put(variables.get(v).name(), indices.get(r).get(v));
                rows.add(row(response, variables.get(v), indices.get(r).get(v)));
            }
            section.put(response.name(), byVariable);
        }
        findings.put(SobolIndex.SECTION, section);
        if (!rows.isEmpty()) {
            findings.add(new Findings.Table(
                    "Sobol indices",
                    List.of("Response", "Variable", "First-order", "±", "Total", "±"),
                    rows,
                    "Shares of the variance, with 95% intervals: first-order is a variable's alone, and total adds its interactions.",
                    indices.size() <= leading.size()));
        }
        qualify(problem.responses(), estimators, indices, findings);
    }

    private List<SobolEstimator> estimate(Session session) {
        int group = variables.size() + 2;
        List<SobolEstimator> estimators = session.problem().responses().stream()
                .map(response -> new SobolEstimator(variables.size(), samples.count()))
                .toList();
        double[][] values = new double[estimators.size()][group];
        session.run(plan, trial -> {
            int place = (int) ((trial.number() - 1) % group);
            for (int r = 0; r < values.length; r++) {
                values[r][place] = trial.outcome().isFailed() ? Double.NaN : trial.response(r);
                if (place == group - 1) {
                    estimators.get(r).add(values[r]);
                }
            }
        });
        return estimators;
    }

    private String sentence(Column response, List<SobolIndex> indices) {
        List<String> shares = new ArrayList<>();
        List<String> idle = new ArrayList<>();
        for (int v : ranked(indices)) {
            String name = variables.get(v).column().inSentence();
            if (shares.isEmpty() || indices.get(v).total() >= SMALL) {
                shares.add(name + " (" + whole(indices.get(v).total()) + ")");
            } else if (indices.get(v).totalHigh() < NEGLIGIBLE) {
                idle.add(name);
            }
        }
        double interactions =
                1 - indices.stream().mapToDouble(SobolIndex::first).sum();
        double doubt = Math.sqrt(indices.stream()
                .mapToDouble(index -> Math.pow(index.firstHigh() - index.first(), 2))
                .sum());
        return "The variance of " + response.inSentence() + " comes from " + Figures.some(shares) + "."
                + (interactions >= Math.max(SMALL, doubt)
                        ? " These totals overlap: interactions make about " + whole(interactions) + "."
                        : "")
                + (idle.isEmpty() ? "" : " Fixing " + Figures.some(idle) + " would hardly change it.");
    }

    /** Says which responses have no indices, and which indices are doubtful. */
    private void qualify(
            List<Column> responses,
            List<SobolEstimator> estimators,
            List<List<SobolIndex>> indices,
            Findings findings) {
        List<String> constant = new ArrayList<>();
        List<String> sparse = new ArrayList<>();
        List<String> wide = new ArrayList<>();
        Map<Long, List<String>> byLoss = new LinkedHashMap<>();
        for (int r = 0; r < responses.size(); r++) {
            String name = responses.get(r).inSentence();
            SobolEstimator estimator = estimators.get(r);
            if (indices.get(r).isEmpty()) {
                (estimator.used() > 1 && !estimator.hasVariance() ? constant : sparse).add(name);
            } else if (indices.get(r).stream()
                    .anyMatch(index ->
                            Math.max(index.firstHigh() - index.first(), index.totalHigh() - index.total()) > WIDE)) {
                wide.add(name);
            }
            if (estimator.used() < samples.count() && !indices.get(r).isEmpty()) {
                byLoss.computeIfAbsent(samples.count() - estimator.used(), lost -> new ArrayList<>())
                        .add(name);
            }
        }
        if (!constant.isEmpty()) {
            findings.say("There is no variance in " + Figures.some(constant) + ", so there is none to share out.");
        }
        if (!sparse.isEmpty()) {
            findings.warn("There are no indices for " + Figures.some(sparse)
                    + ": too few samples give finite values that differ.");
        }
        if (!wide.isEmpty()) {
            findings.warn("The intervals of " + Figures.some(wide) + " are wide, over ±" + WIDE
                    + ". Raise study.samples: four times as many at least halves them.");
        }
        byLoss.forEach((lost, names) -> findings.warn("The indices of " + Figures.some(names) + " leave out " + lost
                + " of "
                + samples.count() + " base samples, where a design fails or gives no finite value. That biases them,"
                + " beyond their intervals: narrow the ranges until every design has an answer."));
    }

    private static List<Integer> ranked(List<SobolIndex> indices) {
        return IntStream.range(0, indices.size())
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -indices.get(v).total()))
                .toList();
    }

    private static List<String> row(Column response, Variable variable, SobolIndex index) {
        return List.of(
                response.name(),
                variable.name(),
                Figures.decimals(index.first(), 3),
                Figures.decimals(index.firstHigh() - index.first(), 3),
                Figures.decimals(index.total(), 3),
                Figures.decimals(index.totalHigh() - index.total(), 3));
    }

    private static String whole(double share) {
        return Math.round(100 * Math.min(share, 1)) + "%";
    }
}
