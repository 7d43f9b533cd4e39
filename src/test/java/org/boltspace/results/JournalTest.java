package org.boltspace.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
    private static final int DESIGNS = 4;
    private static final Problem PROBLEM =
            new Problem(List.of(new Variable.Range(Column.named("x"), 0, 9)), List.of(Column.named("y")), Goal.NONE);

    @TempDir
    Path dir;

    private static Trial trial(int index) {
        Outcome outcome = index == 1
                ? Outcome.failed("no, \"room\"")
                : new Outcome(Status.OK, new double[] {index / 3.0}, new double[0], "", index);
        return new Trial(index + 1, new double[] {index}, outcome);
    }

    /** Replays what is there, appends the rest, and says how much was kept. */
    private long finish() throws IOException {
        try (Journal journal = new Journal(dir, PROBLEM)) {
            long kept = journal.toReplay();
            for (int i = 0; i < DESIGNS; i++) {
                Trial trial = trial(i);
                if (i < kept) {
                    Outcome replayed = journal.replay(trial.design());
                    assertThat(replayed.responses()).isEqualTo(trial.outcome().responses());
                    assertThat(replayed.note()).isEqualTo(trial.outcome().note());
                    assertThat(replayed.cautions()).isEqualTo(trial.outcome().cautions());
                } else {
                    journal.append(new Chunk(List.of(trial), new TrialFormat(PROBLEM)), 0);
                }
            }
            return kept;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Results.DESIGNS, Journal.FILE})
    void aFileCutOrSpoiltAtAnyByteEndsAsAnUnbrokenOne(String name) throws IOException {
        finish();
        byte[] table = Files.readAllBytes(dir.resolve(Results.DESIGNS));
        byte[] whole = Files.readAllBytes(dir.resolve(name));
        long kept = 0;
        for (int at = 0; at < whole.length; at++) {
            Files.write(dir.resolve(name), Arrays.copyOf(whole, at));
            kept = finish();
            assertThat(dir.resolve(Results.DESIGNS)).hasBinaryContent(table);

            // After a power cut, a file may have its length but not its last contents.
            Files.write(dir.resolve(name), Arrays.copyOf(Arrays.copyOf(whole, at), whole.length));
            finish();
            assertThat(dir.resolve(Results.DESIGNS)).hasBinaryContent(table);
        }
        assertThat(kept).isEqualTo(DESIGNS - 1);
    }

    @Test
    void anOutcomeIsNeverGivenToAnotherDesign() throws IOException {
        finish();
        try (Journal journal = new Journal(dir, PROBLEM)) {
            assertThatThrownBy(() -> journal.replay(new double[] {7})).isInstanceOf(InputException.class);
        }
    }
}
