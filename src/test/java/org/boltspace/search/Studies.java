package org.boltspace.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.boltspace.results.Results;
import org.boltspace.run.Listener;
import org.boltspace.run.Run;
import org.boltspace.space.Trial;
import org.boltspace.study.Study;

/** Runs study files as a user's run does. */
final class Studies {
    private Studies() {}

    static Study shipped(String name, String... overrides) {
        return Study.read(Path.of("studies", name + ".toml"), List.of(overrides));
    }

    static Results run(Study study, Path out, int threads) {
        return new Run(study).into(out, new Run.Options(threads, false, false), Listener.SILENT, results -> {});
    }

    /** Without a results folder. */
    static Result search(Study study, long evaluations, long seed) {
        long[] count = {0};
        return GeneticSearch.run(
                study.problem(),
                designs -> {
                    List<Trial> trials = new ArrayList<>(designs.size());
                    designs.forEach(design -> trials.add(new Trial(++count[0], design, study.evaluate(design))));
                    return trials;
                },
                Settings.of(evaluations, seed));
    }
}
