package org.boltspace.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boltspace.handbook.Assessment;
import org.boltspace.handbook.BoltShare;
import org.boltspace.joint.Joint;

/** A study file of one joint, read as a user's is, with values changed as {@code --set} changes them. */
record JointFile(Path file, List<String> overrides) {
    static JointFile of(Path folder, String toml) {
        try {
            return new JointFile(Files.writeString(Files.createTempFile(folder, "joint", ".toml"), toml), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JointFile with(String... more) {
        return new JointFile(
                file, Stream.concat(overrides.stream(), Stream.of(more)).toList());
    }

    Study study() {
        return Study.read(file, overrides);
    }

    /** A response, in the unit that the results have it in. */
    double value(String response) {
        return with("study.responses=[\"" + response + "\"]")
                .inspect()
                .outcome()
                .responses()[0];
    }

    Assessment assessment() {
        return inspect().joint().orElseThrow().assessment();
    }

    Joint joint() {
        return assessment().joint();
    }

    /** One figure of each bolt's share of the governing load case, in SI. */
    double[] bolts(ToDoubleFunction<BoltShare> figure) {
        return assessment().explain().bolts().stream().mapToDouble(figure).toArray();
    }

    private Inspection inspect() {
        Study study = study();
        return study.inspect(study.problem().middle());
    }
}
