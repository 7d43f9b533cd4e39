package org.boltspace.study;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.boltspace.contact.ContactModel;
import org.boltspace.contact.Fineness;
import org.boltspace.handbook.Assessment;
import org.boltspace.handbook.Handbook;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Model;
import org.boltspace.joint.Response;

/** The model that assesses each design, and the check that it can give what the study asks for. */
final class Models {
    private final Set<Model> used = EnumSet.noneOf(Model.class);
    private final Map<Fineness, ContactModel> solvers = new ConcurrentHashMap<>();
    private final Section study;
    private final Part<Model> model;
    private final Part<Fineness> mesh;

    Models(Values values) {
        study = values.document.section(Topic.STUDY);
        if (!values.document.hasJoint()) {
            new Binder(values, study)
                    .refuse(
                            "This study has no joint to model. Add a [bolt], or remove this.",
                            Key.STUDY_MODEL,
                            Key.STUDY_MESH);
            model = Part.of(Model.HANDBOOK);
            mesh = Part.of(Fineness.DEFAULT);
            return;
        }
        model = values.word(study, Key.STUDY_MODEL, text -> {
            Model chosen = Words.choose(text, Model.values());
            used.add(chosen);
            return Part.of(chosen);
        });
        boolean meshed = used.contains(Model.CONTACT);
        mesh = meshed || study.has(Key.STUDY_MESH)
                ? values.choice(study, Key.STUDY_MESH, Fineness.values())
                : Part.of(Fineness.DEFAULT);
        if (!meshed && study.has(Key.STUDY_MESH)) {
            values.mistakes.warn("study.mesh has no effect without model = \"contact\".");
        }
    }

    Set<Model> used() {
        return used;
    }

    Fineness fineness(double[] slots) {
        return mesh.at(slots);
    }

    ContactModel solver(double[] slots) {
        return solvers.computeIfAbsent(fineness(slots), ContactModel::new);
    }

    Assessment assess(Joint joint, double[] slots) {
        return model.at(slots) == Model.HANDBOOK
                ? Handbook.assess(joint)
                : Handbook.assess(joint, solver(slots).loadPath(joint));
    }

    /** Refuses a kind of joint that the contact model cannot take, and responses that a model cannot give. */
    void check(Joint sample, Map<Response, Names.Use> uses, Mistakes mistakes) {
        if (used.contains(Model.CONTACT)) {
            ContactModel.whyUnsupported(sample)
                    .ifPresent(why -> mistakes.add(
                            study.get(Key.STUDY_MODEL).orElseThrow(),
                            Character.toUpperCase(why.charAt(0)) + why.substring(1)
                                    + ". The handbook model takes it as it is: use model = \"handbook\"."));
        }
        uses.forEach((response, use) -> used.stream()
                .flatMap(one -> response.whyUnavailable(sample, one).stream())
                .findFirst()
                .ifPresent(why -> mistakes.add(
                        use.by(), response.key() + " " + why + ". Change the study, or leave the response out.")));
    }
}
