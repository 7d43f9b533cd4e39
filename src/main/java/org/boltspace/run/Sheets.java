package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boltspace.contact.ContactException;
import org.boltspace.contact.ContactModel;
import org.boltspace.contact.FayingSurface;
import org.boltspace.handbook.Assessment;
import org.boltspace.handbook.Check;
import org.boltspace.handbook.Explanation;
import org.boltspace.handbook.Handbook;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.Model;
import org.boltspace.joint.Response;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Typography;
import org.boltspace.quantity.Unit;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.quantity.Units;
import org.boltspace.results.DesignSheet;
import org.boltspace.study.Inspection;
import org.boltspace.study.Study;
import org.jspecify.annotations.Nullable;

/** Works out what the pictures of one joint show. They are at nominal preload and the temperature of assembly. */
final class Sheets {
    /** Enough for a smooth curve. */
    private static final int CURVE_STEPS = 80;

    /** How far a curve runs past the load at which the joint opens, or past the applied one. */
    private static final double REACH = 1.4;

    /** The loads, as shares of lift-off, at which the faying surface is drawn. */
    private static final double[] STAGES = {0, 0.5, 1, 1.3};

    private final Inspection.Modelled modelled;
    private final List<Inspection.Verdict> requirements;
    private final Assessment assessment;
    private final Joint joint;
    private final Unit length;
    private final Unit force;
    private final Unit moment;
    private final Unit stress;

    private Sheets(Inspection.Modelled modelled, List<Inspection.Verdict> requirements, UnitSystem units) {
        this.requirements = requirements;
        this.modelled = modelled;
        assessment = modelled.assessment();
        joint = assessment.joint();
        length = units.unitOf(Dimension.LENGTH);
        Unit usual = units.unitOf(Dimension.FORCE);
        force = usual.text().equals("N") && joint.nominalPreload() >= 1000 ? Units.parse("kN") : usual;
        moment = units.unitOf(Dimension.MOMENT);
        stress = units.unitOf(Dimension.STRESS);
    }

    /** Empty for a study without a joint. */
    static Optional<DesignSheet> of(OneDesign design) {
        Study study = design.study();
        Inspection inspection = design.inspection();
        String caption = design.caption().orElse(study.description().title());
        return inspection
                .joint()
                .map(modelled -> new Sheets(
                                modelled,
                                inspection.requirements(),
                                study.description().units())
                        .sheet(caption));
    }

    private DesignSheet sheet(String caption) {
        Explanation explanation = assessment.explain();
        List<LoadPath> paths = new ArrayList<>(List.of(Handbook.assess(joint).path()));
        DesignSheet.FayingSurface faying = null;
        if (ContactModel.whyUnsupported(joint).isEmpty()) {
            try {
                LoadPath contact = modelled.contact().loadPath(joint);
                faying = faying(contact.liftOffLoad(joint.nominalPreload(), 0));
                paths.add(contact);
            } catch (ContactException unsolved) {
                // The handbook's pictures stand alone.
            }
        }
        double load = assessment.has(Response.BOLT_LOAD) ? assessment.value(Response.BOLT_LOAD) : 0;
        double reach = REACH
                * Math.max(
                        load,
                        paths.stream().mapToDouble(this::openingLoad).max().orElseThrow());
        return new DesignSheet(
                caption,
                text(assessment.path().model()),
                new DesignSheet.Units(length.text(), force.text(), moment.text(), stress.text()),
                joint.members() instanceof Flange flange ? section(flange, joint.bolt()) : null,
                joint.members() instanceof Flange ? null : pattern(explanation),
                sharing(assessment.path(), load),
                paths.stream()
                        .map(path ->
                                curve(path, reach > 0 ? reach : joint.bolt().proofLoad()))
                        .toList(),
                faying,
                fatigue(explanation),
                explanation.checks().stream()
                        .filter(Check::isLoaded)
                        .map(check -> new DesignSheet.Safety(
                                check.safety().key(), check.safety().label(), check.value(), required(check.safety())))
                        .toList());
    }

    private double openingLoad(LoadPath path) {
        double preload = joint.nominalPreload();
        return joint.members() instanceof Flange ? path.liftOffLoad(preload, 0) : path.separationLoad(preload, 0);
    }

    private DesignSheet.FlangeSection section(Flange flange, Bolt bolt) {
        return new DesignSheet.FlangeSection(
                bolt.thread().name(),
                flange.boltCount(),
                flange.side() == Flange.Side.INTERNAL,
                length.fromSi(flange.boltCircleRadius()),
                length.fromSi(flange.offset()),
                length.fromSi(flange.wallThickness()),
                length.fromSi(flange.thickness()),
                length.fromSi(flange.height()),
                length.fromSi(bolt.diameter()),
                length.fromSi(bolt.hole()),
                length.fromSi(bolt.bearingDiameter()),
                length.fromSi(bolt.headHeight()),
                length.fromSi(bolt.washer().map(Bolt.Washer::thickness).orElse(0.0)),
                length.fromSi(bolt.washer().map(Bolt.Washer::diameter).orElse(0.0)),
                length.fromSi(bolt.tappedHole().map(Bolt.TappedHole::engagement).orElse(0.0)));
    }

    private DesignSheet.BoltPattern pattern(Explanation explanation) {
        return new DesignSheet.BoltPattern(
                joint.bolt().thread().name(),
                length.fromSi(joint.bolt().diameter()),
                explanation.governingLoad().map(LoadCase::name).orElse(""),
                explanation.bolts().stream()
                        .map(bolt -> new DesignSheet.BoltLoad(
                                length.fromSi(bolt.x()),
                                length.fromSi(bolt.y()),
                                force.fromSi(bolt.axial()),
                                force.fromSi(bolt.shearX()),
                                force.fromSi(bolt.shearY())))
                        .toList(),
                joint.dowels().stream()
                        .flatMap(dowels -> dowels.points().stream())
                        .map(point -> new double[] {length.fromSi(point.x()), length.fromSi(point.y())})
                        .toList());
    }

    private DesignSheet.LoadSharing sharing(LoadPath path, double load) {
        return new DesignSheet.LoadSharing(
                force.fromSi(joint.nominalPreload()),
                force.fromSi(path.boltStiffness()) * length.scale(),
                force.fromSi(path.memberStiffness()) * length.scale(),
                path.loadFactor(),
                path.pryingFactor(),
                force.fromSi(load),
                force.fromSi(joint.bolt().proofLoad()));
    }

    private DesignSheet.LoadCurve curve(LoadPath path, double reach) {
        double preload = joint.nominalPreload();
        double[] loads = DoubleStream.concat(
                        IntStream.rangeClosed(0, CURVE_STEPS).mapToDouble(step -> reach * step / CURVE_STEPS),
                        DoubleStream.of(path.separationLoad(preload, 0)).filter(kink -> kink < reach))
                .sorted()
                .distinct()
                .toArray();
        double seated = path.state(preload, 0, 0).boltMoment();
        return new DesignSheet.LoadCurve(
                text(path.model()),
                map(loads, force::fromSi),
                map(loads, load -> force.fromSi(path.state(preload, 0, load).boltForce())),
                path.model() == Model.CONTACT
                        ? map(
                                loads,
                                load -> moment.fromSi(
                                        path.state(preload, 0, load).boltMoment() - seated))
                        : new double[0],
                joint.members() instanceof Flange ? force.fromSi(openingLoad(path)) : null);
    }

    private DesignSheet.FayingSurface faying(double liftOff) {
        Flange flange = (Flange) joint.members();
        List<DesignSheet.Pressure> states = new ArrayList<>();
        FayingSurface seated = modelled.contact().fayingSurface(joint, 0, 0);
        for (double share : STAGES) {
            FayingSurface surface = modelled.contact().fayingSurface(joint, 0, share * liftOff);
            String label = share == 0
                    ? "Preload alone"
                    : share == 1 ? "At lift-off" : Math.round(100 * share) + "% of lift-off";
            states.add(new DesignSheet.Pressure(
                    label,
                    force.fromSi(share * liftOff),
                    surface.nodes().stream()
                            .mapToDouble(node -> stress.fromSi(node.pressure() - closing(flange, node)))
                            .toArray()));
        }
        return new DesignSheet.FayingSurface(
                seated.nodes().stream()
                        .mapToDouble(node -> length.fromSi(
                                flange.boltCircleRadius() + flange.side().sign() * node.x()))
                        .toArray(),
                seated.nodes().stream()
                        .mapToDouble(node -> length.fromSi(node.y()))
                        .toArray(),
                seated.cells().toArray(int[][]::new),
                states);
    }

    /** A pressure p on a patch of side h sinks each elastic face by about p h / E (Boussinesq). */
    private static double closing(Flange flange, FayingSurface.Node node) {
        return flange.material().modulus() * node.gap() / (2 * Math.sqrt(node.area()));
    }

    /** The greatest floor that a requirement puts under this safety, or under the least of them all. */
    private double required(Response safety) {
        String name = "\\s*(" + safety.key() + "|" + Response.MIN_SAFETY.key() + ")\\s*";
        Pattern floor = Pattern.compile(name + ">.*|.*<=?" + name);
        return requirements.stream()
                .filter(verdict ->
                        floor.matcher(Typography.plain(verdict.text())).matches())
                .mapToDouble(Inspection.Verdict::lesser)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private DesignSheet.@Nullable Fatigue fatigue(Explanation explanation) {
        return explanation
                .fatigue()
                .map(cycle -> new DesignSheet.Fatigue(
                        text(cycle.criterion()),
                        stress.fromSi(cycle.preloadStress()),
                        stress.fromSi(cycle.mean()),
                        stress.fromSi(cycle.amplitude()),
                        stress.fromSi(cycle.endurance()),
                        stress.fromSi(joint.bolt().strength().yieldStrength()),
                        stress.fromSi(joint.bolt().strength().tensile())))
                .orElse(null);
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return DoubleStream.of(values).map(function).toArray();
    }

    private static String text(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
