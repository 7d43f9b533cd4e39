package org.boltspace.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Results;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.boltspace.study.Study;

/** Finds a design in a results folder, and works it out again from the folder's copy of the study. */
final class StoredDesign {
    private StoredDesign() {}

    static OneDesign read(Path folder, Optional<Long> number, List<String> overrides) {
        Results results = Results.open(folder);
        Path file = folder.resolve(Results.STUDY);
        if (!Files.isRegularFile(file)) {
            throw new InputException(folder + " has no " + Results.STUDY
                    + ", so its designs cannot be worked out again. Give a folder that `boltspace run` wrote.");
        }
        Trial trial = number.map(wanted -> numbered(results, wanted))
                .or(() -> results.summary().findings().chosen())
                .orElseThrow(() -> new InputException(
                        folder + " has no best design. Pick a row of " + Results.DESIGNS + " with --design N."));
        Study study = Study.read(file, overrides);
        double[] design = study.problem().variables().stream()
                .mapToDouble(variable -> entry(variable, results, trial))
                .toArray();
        return new OneDesign(
                study, study.inspect(design), "Design " + trial.number() + (overrides.isEmpty() ? "" : ", changed"));
    }

    private static Trial numbered(Results results, long number) {
        List<Trial> found = new ArrayList<>();
        results.validation().stream().filter(trial -> trial.number() == number).forEach(found::add);
        results.forEach(trial -> {
            if (trial.number() == number) {
                found.add(trial);
            }
        });
        if (found.isEmpty()) {
            throw new InputException(results.folder() + " has no design " + number + ". Give a number from 1 to "
                    + results.summary().counts().designs() + ".");
        }
        return found.get(0);
    }

    /** By name, since an override may have fixed some variables. */
    private static double entry(Variable variable, Results results, Trial trial) {
        List<Variable> stored = results.problem().variables();
        for (int v = 0; v < stored.size(); v++) {
            if (stored.get(v).column().header().equals(variable.column().header())) {
                double entry = variable instanceof Variable.Choice choice
                        ? choice.labels().indexOf(stored.get(v).text(trial.design()[v]))
                        : trial.design()[v];
                if (entry >= 0 || !(variable instanceof Variable.Choice)) {
                    return entry;
                }
            }
        }
        throw new InputException(results.folder() + ": its study leaves " + variable.name()
                + " open, and the row has no such value. Give one, as in --set \"" + variable.name() + "="
                + variable.describe(variable.middle()) + "\".");
    }
}
