package org.boltspace.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.Model;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Variable;

/** One reading of a study file, from its text to a {@link Study}. It goes on past mistakes, and throws them together. */
final class StudyReader {
    private final Path file;
    private final String text;
    private final List<Overrides.Setting> overrides = new ArrayList<>();
    private final NamedFiles files;
    private final Mistakes mistakes = new Mistakes();
    private final Inputs inputs = new Inputs();
    private final SettingReader in = new SettingReader(inputs, mistakes);

    StudyReader(Path file, String text, List<String> overrides, Function<Path, byte[]> fileReader) {
        this.file = file;
        this.text = text;
        overrides.forEach(setting -> this.overrides.add(Overrides.Setting.fromCommandLine(setting)));
        files = new NamedFiles(file, fileReader);
    }

    Study read() {
        Document written = parse();
        Settings settings = Settings.read(written.section(Topic.STUDY), in);
        Optional<DesignTable> table =
                settings.method() == Settings.Method.TABLE ? designTable(written) : Optional.empty();
        Document document = table.isPresent() ? parse() : written;
        Section top = document.section(Topic.TOP);
        String title =
                in.text(top, Key.TOP_TITLE).filter(given -> !given.isEmpty()).orElse(Study.nameOf(file));
        UnitSystem units = in.choice(top, Key.TOP_UNITS, UnitSystem.values()).orElse(UnitSystem.METRIC);

        Values values = new Values(document, units, inputs, mistakes);
        values.names.index();
        Models models = new Models(values);
        compileUsersValues(values);
        Optional<Part<Joint>> joint = document.hasJoint()
                ? Optional.of(
                        new JointBinding(values).joint(tabledLoads(top), settings.method() == Settings.Method.SCATTER))
                : Optional.empty();
        Optional<Joint> sample = joint.flatMap(part -> sample(values, part));
        Outputs outputs = new Outputs(values, in, sample);
        sample.ifPresent(one -> models.check(one, values.names.uses(), mistakes));
        if (models.used().equals(Set.of(Model.CONTACT))) {
            inputs.dropDefault(document.section(Topic.JOINT), Key.JOINT_MEMBER_STIFFNESS);
        }
        List<Column> responses =
                outputs.outputs().stream().map(Outputs.Output::column).toList();
        List<ChartRequest> charts = new ChartReader(values, in, responses).charts();
        mistakes.throwAny();
        if (responses.isEmpty() && values.open.variables().isEmpty()) {
            throw new InputException(
                    file + ": there is nothing to work out. Describe a joint with [bolt] and [flange], or"
                            + " give a [formula]; `boltspace init` writes a study to start from.");
        }

        Problem problem = new Problem(values.open.variables(), responses, outputs.goal());
        List<double[]> designs =
                table.map(rows -> rows.designs(problem.variables(), mistakes)).orElse(List.of());
        Engine engine =
                new Engine(values.program, joint, models, values.names.uses(), outputs.outputs(), outputs.demands());
        return new Study(
                new Study.Description(
                        file.toString(),
                        title,
                        units,
                        settings,
                        designs,
                        charts,
                        inputs.ofStudy(),
                        mistakes.warnings()),
                problem,
                source(document, title),
                models.used(),
                engine,
                new Inspector(file.toString(), values, engine, models, outputs.demands()));
    }

    private Document parse() {
        return new Document(file.toString(), text, overrides, mistakes);
    }

    private Optional<DesignTable> designTable(Document document) {
        Section study = document.section(Topic.STUDY);
        if (!study.has(Key.STUDY_DESIGNS)) {
            mistakes.add(
                    study.get(Key.STUDY_METHOD).orElseThrow(),
                    "This method runs your own list of designs. Name its file, as in designs = \"runs.csv\".");
        }
        return files.table(study, Key.STUDY_DESIGNS, in)
                .flatMap(rows -> inOtherFile(() -> {
                    DesignTable table = new DesignTable(rows, document, mistakes);
                    overrides.addAll(table.settings());
                    return table;
                }));
    }

    private List<LoadCase> tabledLoads(Section top) {
        return files.table(top, Key.TOP_LOADS, in)
                .flatMap(table -> inOtherFile(() -> LoadTable.read(table, mistakes)))
                .orElse(List.of());
    }

    private <T> Optional<T> inOtherFile(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            mistakes.add(e);
            return Optional.empty();
        }
    }

    private void compileUsersValues(Values values) {
        values.document.parameters().forEach(values::number);
        for (Entry formula : values.document.formulas()) {
            if (formula.isOpen()) {
                mistakes.add(formula, "A formula is one expression. To leave this open, move it to [parameter].");
            }
            var unused = values.number(formula);
        }
    }

    /** A joint of the right kind, though perhaps not one that can be built; empty while the study has mistakes. */
    private Optional<Joint> sample(Values values, Part<Joint> joint) {
        if (mistakes.count() > 0) {
            return Optional.empty();
        }
        double[] slots = values.program.slotsFor(
                values.open.variables().stream().mapToDouble(Variable::middle).toArray());
        values.program.runWithinBounds(slots);
        return Optional.of(joint.at(slots));
    }

    private StudySource source(Document document, String title) {
        Map<String, byte[]> copies = files.copiesFor(document);
        if (!document.section(Topic.TOP).has(Key.TOP_TITLE)) {
            document.entitle(title);
        }
        return new StudySource(document.text(), copies, title + "\n" + document.essence());
    }
}
