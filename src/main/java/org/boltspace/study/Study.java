package org.boltspace.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boltspace.joint.Model;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.table.TextFile;

/** A study that has been read without a mistake: a space of designs, and the means to evaluate any of them. */
public final class Study {
    /**
     * What the file says beyond its joint and its goal.
     *
     * @param file as the user named it, for messages
     * @param designs the rows of {@code study.designs}; empty unless the method is {@code table}
     * @param inputs every value that the study uses, defaults included
     * @param warnings about the file itself
     */
    public record Description(
            String file,
            String title,
            UnitSystem units,
            Settings settings,
            List<double[]> designs,
            List<ChartRequest> charts,
            List<Input> inputs,
            List<String> warnings) {}

    private final Description description;
    private final Problem problem;
    private final StudySource source;
    private final Set<Model> models;
    private final Engine engine;
    private final Inspector inspector;

    Study(
            Description description,
            Problem problem,
            StudySource source,
            Set<Model> models,
            Engine engine,
            Inspector inspector) {
        this.description = description;
        this.problem = problem;
        this.source = source;
        this.models = models;
        this.engine = engine;
        this.inspector = inspector;
    }

    /**
     * Reads a study file.
     *
     * @param overrides each {@code KEY=VALUE}
     * @throws InputException with every mistake in it, one a line
     */
    public static Study read(Path file, List<String> overrides) {
        return new StudyReader(file, TextFile.read(file), overrides, TextFile::bytes).read();
    }

    /** A study's name: that of its file, without the ending. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=[^.])\\.(toml|txt)$", "");
    }

    public Description description() {
        return description;
    }

    public Settings settings() {
        return description.settings();
    }

    public Problem problem() {
        return problem;
    }

    public StudySource source() {
        return source;
    }

    /** {@code handbook}, {@code contact}, both joined by "and", or {@code formula} where there is no joint. */
    public String model() {
        return models.isEmpty() ? "formula" : models.stream().map(Words::text).collect(Collectors.joining(" and "));
    }

    public boolean usesContact() {
        return models.contains(Model.CONTACT);
    }

    /**
     * The study for a design that stands alone. Random draws stand for the tightening scatter only in a whole run, so
     * there the safeties take the worst of it again.
     */
    public Study undrawn(Function<List<String>, Study> reader) {
        return settings().method() == Settings.Method.SCATTER
                ? reader.apply(List.of("study.method=", "study.samples="))
                : this;
    }

    /** What the model says of a design. It may be called from many threads, and gives the same bits on each. */
    public Outcome evaluate(double[] design) {
        return engine.evaluate(design);
    }

    /**
     * One design in full.
     *
     * @throws InputException if it cannot be built, or has no value
     */
    public Inspection inspect(double[] design) {
        return inspector.inspect(design);
    }
}
