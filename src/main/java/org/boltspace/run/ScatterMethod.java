package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boltspace.quantity.Numbers;
import org.boltspace.results.Findings;
import org.boltspace.sampling.MonteCarlo;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Variable;
import org.boltspace.study.Study;
import org.boltspace.surface.Scatter;
import org.boltspace.surface.ScatterTally;

/** Builds one joint many times over, with its values scattered, and counts how often it misses a requirement. */
final class ScatterMethod extends SampledMethod {
    /** Enough to find a risk of 1% to a fifth of itself. */
    private static final long USUAL_SAMPLES = 10_000;

    /** With fewer misses than this, the interval spans a factor of about four or more. */
    private static final int FEW_MISSES = 10;

    ScatterMethod(Study study) {
        super(study, Samples.of(study, USUAL_SAMPLES, 2), MonteCarlo::new);
    }

    @Override
    public void run(Session session) {
        Problem problem = session.problem();
        Findings findings = session.findings();
        ScatterTally tally = new ScatterTally(problem);
        session.run(plan, tally);
        Scatter scatter = tally.scatter();
        findings.put(Scatter.SECTION, scatter);
        tellRisks(scatter, findings);
        for (int response : SurfaceSentences.leading(problem)) {
            Column column = problem.responses().get(response);
            Optional.ofNullable(scatter.responses().get(column.name()))
                    .ifPresent(spread -> findings.say(sentence(column, spread)));
        }
        addPercentiles(problem, scatter, findings);
        List<String> uniform = variables.stream()
                .filter(v ->
                        v instanceof Variable.Range || (v instanceof Variable.Discrete levels && levels.count() > 1))
                .map(Variable::name)
                .toList();
        if (!uniform.isEmpty()) {
            findings.warn("Every value of " + Figures.some(uniform)
                    + " is taken as equally likely. To study one design, fix the value.");
        }
        if (session.tally().failed() > 0) {
            findings.warn(
                    "A sample that fails counts as missing every requirement, and is left out of the percentiles.");
        }
        List<String> partial = problem.responses().stream()
                .filter(column -> Optional.ofNullable(scatter.responses().get(column.name()))
                        .filter(spread -> spread.samples()
                                < scatter.samples() - session.tally().failed())
                        .isPresent())
                .map(Column::inSentence)
                .toList();
        if (!partial.isEmpty()) {
            findings.warn("The figures of " + Figures.some(partial) + " leave out the samples where it is infinite.");
        }
    }

    private static void tellRisks(Scatter scatter, Findings findings) {
        Scatter.Risk any = scatter.any();
        if (any == null) {
            return;
        }
        List<Scatter.Risk> risks = scatter.requirements();
        String what = risks.size() == 1 ? risks.get(0).requirement() : "a requirement";
        if (any.misses() == 0) {
            findings.say("None of " + Prose.count(scatter.samples(), "sample") + " misses " + what
                    + ": the probability is under " + Figures.percent(any.high()) + ", at 95% confidence.");
        } else {
            Scatter.Risk worst = risks.stream()
                    .reduce((a, b) -> b.misses() > a.misses() ? b : a)
                    .orElseThrow();
            findings.say("The probability of missing " + what + " is " + percent(any, any.probability())
                    + " (95% interval " + interval(any) + ")."
                    + (risks.size() == 1 ? "" : " The one missed most is " + worst.requirement() + "."));
            if (any.misses() < FEW_MISSES && any.misses() < scatter.samples()) {
                findings.warn("The probability rests on only " + Prose.count(any.misses(), "sample")
                        + ". Raise study.samples to narrow it.");
            }
        }
        findings.add(new Findings.Table(
                "Probability of missing a requirement",
                List.of("Requirement", "Misses", "Probability", "95% interval"),
                Stream.concat(risks.stream(), risks.size() > 1 ? Stream.of(any) : Stream.empty())
                        .map(risk -> List.of(
                                risk.requirement(),
                                Long.toString(risk.misses()),
                                percent(risk, risk.probability()),
                                interval(risk)))
                        .toList(),
                "The intervals cover the sampling alone, not the model or the distributions that were assumed.",
                true));
    }

    private static String interval(Scatter.Risk risk) {
        return percent(risk, risk.low()) + " to " + percent(risk, risk.high());
    }

    /** With digits enough to show how wide the interval is. */
    private static String percent(Scatter.Risk risk, double share) {
        return Figures.percent(share, 2 + (int) Math.round(Math.log10(risk.high() / (risk.high() - risk.low()))));
    }

    private static String sentence(Column column, Scatter.Spread spread) {
        if (spread.min() == spread.max()) {
            return column.label() + " is " + Prose.value(column, spread.min()) + " in every sample.";
        }
        Double low = spread.percentiles().get("5");
        Double high = spread.percentiles().get("95");
        return column.label() + " averages " + Prose.value(column, spread.mean())
                + (low == null || high == null
                        ? ", with a standard deviation of " + Prose.value(column, spread.sd()) + "."
                        : "; nine samples in ten lie between " + Numbers.readable(low) + " and "
                                + Prose.value(column, high) + ".");
    }

    private static void addPercentiles(Problem problem, Scatter scatter, Findings findings) {
        List<String> percentages = scatter.responses().values().stream()
                .map(spread -> List.copyOf(spread.percentiles().keySet()))
                .reduce(List.of(), (a, b) -> b.size() > a.size() ? b : a);
        List<List<String>> rows = new ArrayList<>();
        for (Column column : problem.responses()) {
            Scatter.Spread spread = scatter.responses().get(column.name());
            if (spread != null) {
                List<String> row = new ArrayList<>(
                        List.of(column.header(), Numbers.readable(spread.mean()), Numbers.readable(spread.sd())));
                Map<String, Double> percentiles = spread.percentiles();
                percentages.forEach(key -> row.add(Optional.ofNullable(percentiles.get(key))
                        .map(Numbers::readable)
                        .orElse("")));
                rows.add(row);
            }
        }
        if (!rows.isEmpty()) {
            List<String> headers = new ArrayList<>(List.of("Response", "Mean", "SD"));
            percentages.forEach(key -> headers.add(key + "%"));
            findings.add(new Findings.Table("Percentiles", headers, rows, "", true));
        }
    }
}
