package org.boltspace.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.space.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleTest {
    @TempDir
    Path folder;

    @Test
    void keepsAllOfASmallStudy() {
        Sample sample = Sample.of(Folders.small(folder));

        assertThat(sample.trials()).hasSize(30);
        assertThat(sample.note()).isEmpty();
    }

    @Test
    void thinsALargeStudyButKeepsItsFrontItsBestAndItsOneFailure() {
        List<Trial> trials = Folders.trials(15_001);
        List<Trial> front = trials.subList(40_000, 40_050);
        Results results = Folders.write(folder, Folders.problem(), trials, true, findings -> {});
        ResultFiles.writeTable(folder.resolve(Results.FRONT), Folders.problem(), front);

        Sample sample = Sample.of(results);

        List<Long> lightest = trials.stream()
                .filter(trial -> trial.outcome().isFeasible())
                .sorted(Comparator.comparingDouble(trial -> trial.response(0)))
                .limit(Sample.LEADERS)
                .map(Trial::number)
                .toList();
        assertThat(sample.trials())
                .extracting(Trial::number)
                .hasSizeBetween(5000, 5560)
                .containsAll(lightest)
                .containsAll(front.stream().map(Trial::number).toList())
                .contains(1L, 45_003L);
        assertThat(sample.trials().stream().filter(trial -> trial.design()[0] == 1))
                .as("a third of the 5,400 drawn at random, within four standard deviations")
                .hasSizeBetween(1660, 1940);
        assertThat(sample.note()).contains("of 45,003 designs", "the whole front");
    }
}
