package org.boltspace.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.boltspace.contact.CalculixDeck.Step;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CalculiX runs the deck unedited, with its own elements, temperatures and contact. */
class CalculixDeckTest {

    /** The mesh is the same, so half of the tolerance for another mesh must do. */
    private static final double SHARE_OF_TOLERANCE = 0.5;

    @Test
    void aReferenceFlangeComesOutAsTheModelAndTheReferenceSay(@TempDir Path folder) throws Exception {
        Reference flange = Reference.named("titanium-casing");
        Answers right = flange.points().get(2);
        Answers theirs = compare(flange.joint(), Resolution.DEFAULT, List.of(new Step("open", 0, right.load())), folder)
                .get(0);
        assertThat(new double[] {
                    theirs.forceError(right, flange.joint()),
                    theirs.momentError(right, flange.joint()),
                    theirs.gapError(right)
                })
                .containsExactly(new double[3], within(1.0));
    }

    /** On a coarse mesh, to save time: the two solvers should agree on any. */
    @Test
    void anInternalAluminiumFlangeWithWashersAndThreadAgreesHotColdAndInCompression(@TempDir Path folder)
            throws Exception {
        Joint joint = Draft.joint(draft -> {
            draft.offset = -20;
            draft.flange = Draft.ALUMINIUM;
            draft.washerThickness = 2;
            draft.washer = Draft.material(193e9, 0.29, 17e-6);
            draft.threadInGrip = 10;
        });
        List<Step> steps =
                List.of(new Step("hot", 80, 18_000), new Step("cold", -50, 12_000), new Step("pressed", 30, -20_000));
        compare(joint, new Resolution(0.75), steps, folder);
    }

    @Test
    void aTitleOrANameCannotAddACard() {
        String words = "a\n*INCLUDE, INPUT=other.inp\r*STEP ü" + "x".repeat(200);
        String deck = CalculixDeck.text(new Draft().joint(), Fineness.DEFAULT, words, List.of(new Step(words, 0, 1)));
        assertThat(deck.lines())
                .noneMatch(line -> line.startsWith("*INCLUDE"))
                .allMatch(line -> line.length() <= 132 && line.matches("[ -~]*"))
                .filteredOn(line -> line.startsWith("*STEP"))
                .hasSize(2);
    }

    private static List<Answers> compare(Joint joint, Resolution resolution, List<Step> steps, Path folder)
            throws IOException, InterruptedException {
        assumeTrue(Calculix.isInstalled(), "ccx is not installed");
        Calculix.run(CalculixDeck.text(joint, resolution, "test", steps), folder);
        List<Answers> answers = Calculix.answers(folder, steps);
        LoadPath path = new ContactModel(resolution).loadPath(joint);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Answers theirs = answers.get(i);
            Answers ours = Answers.of(joint, path, step.temperatureChange(), step.load());
            double[] errors = {
                ours.forceError(theirs, joint),
                ours.momentError(theirs, joint),
                step.load() > 0 ? ours.gapError(theirs) : 0
            };
            assertThat(errors)
                    .as("%s: %s against %s", step.name(), ours, theirs)
                    .containsExactly(new double[3], within(SHARE_OF_TOLERANCE));
        }
        return answers;
    }
}
