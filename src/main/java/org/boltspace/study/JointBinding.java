package org.boltspace.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.Members;
import org.boltspace.joint.Options;
import org.boltspace.joint.Preload;
import org.boltspace.quantity.Term;

/** Binds a whole joint: its pieces, the {@code [joint]} table and the load cases. */
final class JointBinding {
    private record Stiffness(Options.StiffnessMethod method, OptionalDouble own) {}

    private final Values values;

    JointBinding(Values values) {
        this.values = values;
    }

    /**
     * The joint of any design.
     *
     * @param tabled the load cases from a file, which come after those of the study
     * @param sampled whether each design is one draw of the tightening scatter
     */
    Part<Joint> joint(List<LoadCase> tabled, boolean sampled) {
        values.document.sections(Topic.MATERIAL).forEach(values.stock::own);
        Binder in = new Binder(values, values.document.section(Topic.JOINT));
        MembersBinding clamped = new MembersBinding(values);
        Part<Members> members = in.use(clamped.members());
        Part<Bolt> bolt = in.use(new BoltBinding(values).bolt(clamped::lastMaterial));
        Part<Preload> preload = in.use(new PreloadBinding(values).preload(sampled));
        Part<Options> options = in.use(options(values.document.section(Topic.JOINT)));
        List<Part<LoadCase>> cases = new ArrayList<>();
        values.document.sections(Topic.LOAD).forEach(section -> cases.add(load(section)));
        tabled.forEach(load -> cases.add(Part.of(load)));
        Part<List<LoadCase>> loads = in.use(Part.all(cases).map(List::copyOf));
        return in.build(slots ->
                new Joint(bolt.at(slots), preload.at(slots), members.at(slots), options.at(slots), loads.at(slots)));
    }

    /** Whether {@code member_stiffness} is, or lists, the name of a method rather than a value. */
    static boolean namesMethod(Values values, Section joint) {
        return joint.getOrDefault(Key.JOINT_MEMBER_STIFFNESS).orElseThrow().members().stream()
                .anyMatch(member -> member instanceof String text && values.isWord(text.strip()));
    }

    private Part<Options> options(Section section) {
        Binder in = new Binder(values, section);
        Term friction = in.number(Key.JOINT_FRICTION);
        Part<Stiffness> stiffness = in.use(stiffness(section));
        Part<OptionalDouble> loadFactor = in.optional(Key.JOINT_LOAD_FACTOR);
        Part<Options.FatigueCriterion> fatigue =
                in.use(values.choice(section, Key.JOINT_FATIGUE, Options.FatigueCriterion.values()));
        Part<OptionalDouble> notch = in.optional(Key.JOINT_NOTCH_FACTOR);
        Part<OptionalDouble> sealed = in.optional(Key.JOINT_PRESSURE_DIAMETER);
        if (values.document.sections(Topic.LOAD).stream().anyMatch(load -> load.has(Key.LOAD_PRESSURE))) {
            values.inputs.noteIfLeftOut(section, Key.JOINT_PRESSURE_DIAMETER);
        }
        if (!values.document.section(Topic.BOLT).has(Key.BOLT_ENDURANCE_STRENGTH)) {
            in.refuse(
                    "The grade's endurance strength already allows for the thread's notch. Give the smooth material's"
                            + " as bolt.endurance_strength, or remove this.",
                    Key.JOINT_NOTCH_FACTOR);
        }
        return in.build(slots -> {
            Stiffness members = stiffness.at(slots);
            return new Options(
                    friction.value(slots),
                    members.method,
                    members.own,
                    loadFactor.at(slots),
                    fatigue.at(slots),
                    notch.at(slots),
                    sealed.at(slots));
        });
    }

    private Part<Stiffness> stiffness(Section section) {
        Key key = Key.JOINT_MEMBER_STIFFNESS;
        if (!namesMethod(values, section)) {
            return own(values.number(section, key));
        }
        return values.word(
                section,
                key,
                text -> values.isWord(text)
                        ? Part.of(new Stiffness(
                                Words.choose(text, Options.StiffnessMethod.values()), OptionalDouble.empty()))
                        : own(values.program.store(
                                values.single(section.get(key).orElseThrow(), text),
                                Bounds.POSITIVE,
                                section.nameOf(key) + " " + Bounds.POSITIVE.demand())));
    }

    private static Part<Stiffness> own(Term value) {
        return Part.of(
                value.isConstant(),
                slots -> new Stiffness(Options.StiffnessMethod.SHIGLEY, OptionalDouble.of(value.value(slots))));
    }

    private Part<LoadCase> load(Section section) {
        Binder in = new Binder(values, section);
        Term axial = in.number(Key.LOAD_AXIAL);
        Term shearX = in.number(Key.LOAD_SHEAR_X);
        Term shearY = in.number(Key.LOAD_SHEAR_Y);
        Term momentX = in.number(Key.LOAD_MOMENT_X);
        Term momentY = in.number(Key.LOAD_MOMENT_Y);
        Term torsion = in.number(Key.LOAD_TORSION);
        Term pressure = in.number(Key.LOAD_PRESSURE);
        Term temperature = in.number(Key.LOAD_TEMPERATURE_CHANGE);
        Term ratio = in.number(Key.LOAD_RATIO);
        Optional<List<Term>> position =
                in.points(Key.LOAD_AT).flatMap(points -> points.stream().findFirst());
        return in.build(slots -> new LoadCase(
                section.title,
                axial.value(slots),
                shearX.value(slots),
                shearY.value(slots),
                momentX.value(slots),
                momentY.value(slots),
                torsion.value(slots),
                pressure.value(slots),
                temperature.value(slots),
                ratio.value(slots),
                position.map(at -> new LoadCase.Position(
                        at.get(0).value(slots),
                        at.get(1).value(slots),
                        at.size() > 2 ? at.get(2).value(slots) : 0))));
    }
}
