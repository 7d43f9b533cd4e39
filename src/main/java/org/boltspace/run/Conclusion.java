package org.boltspace.run;

import java.nio.file.Path;
import org.boltspace.joint.Caution;
import org.boltspace.results.Findings;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.study.Settings;
import org.boltspace.study.Study;

/** Ends a run once its method has: names the best design, gathers the warnings, and writes the files beside the table. */
record Conclusion(Study study, Session session, boolean seeksBest) {
    void write(Path folder) {
        Problem problem = session.problem();
        if (seeksBest) {
            session.leaders().conclude(session, study.settings().method() == Settings.Method.SWEEP);
        }
        Findings findings = session.findings();
        if (problem.variables().isEmpty() && findings.chosen().isEmpty()) {
            findings.choose(new Trial(1, problem.middle(), study.evaluate(problem.middle())));
        }
        addWarnings();
        writeTables(folder);
        OneDesign.ofRun(study, findings.chosen()).ifPresent(shown -> {
            Sheets.of(shown).ifPresent(sheet -> ResultFiles.writeSheet(folder, sheet));
            new Calculation(shown).loadCases().ifPresent(findings::add);
            findings.best().flatMap(best -> shown.unsafety()).ifPresent(findings::lead);
        });
    }

    private void addWarnings() {
        Findings findings = session.findings();
        study.description().warnings().forEach(findings::warn);
        long chosen = findings.chosen().map(trial -> trial.outcome().cautions()).orElse(0L);
        long others = session.tally().cautions() & ~chosen;
        Caution.in(chosen).forEach(caution -> findings.warn(caution.text()));
        session.tally()
                .reasons()
                .forEach((reason, count) -> findings.warn(Prose.count(count, "design") + " failed: " + reason + "."));
        Caution.in(others)
                .forEach(caution -> findings.warn((findings.chosen().isPresent()
                                ? "In other designs: "
                                : (session.tally().cautionsOfAll() & caution.bit()) != 0 ? "" : "In some designs: ")
                        + caution.text()));
    }

    private void writeTables(Path folder) {
        Problem problem = session.problem();
        if (problem.goal().objectives().size() > 1 && seeksBest) {
            ResultFiles.writeTable(folder.resolve(Results.FRONT), problem, session.front());
        }
        if (!session.validation().isEmpty()) {
            ResultFiles.writeTable(folder.resolve(Results.VALIDATION), problem, session.validation());
        }
    }
}
