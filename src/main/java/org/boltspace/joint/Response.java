package org.boltspace.joint;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.boltspace.quantity.Dimension;

/**
 * Every result that a joint can give. Capacities and forces are at nominal preload. Safeties, for which 1 is the limit,
 * take the worst of scatter, relaxation and temperature, over every bolt and load case.
 */
public enum Response {
    BOLT_COUNT(Group.DESIGN, Dimension.NONE, "Bolt count", "The number of bolts"),
    MASS(
            Group.DESIGN,
            Dimension.MASS,
            "Mass",
            "Bolts, nuts and washers, with both flanges (without the wall) or the layers round a pattern"),
    WRENCH_CLEARANCE(
            Group.DESIGN,
            Dimension.LENGTH,
            "Wrench clearance",
            "The least gap from a socket to the wall or the next head; below 0 it does not fit",
            Need.NEIGHBOUR),
    STRESS_AREA(Group.DESIGN, Dimension.AREA, "Stress area", "The tensile stress area of one bolt"),
    PRELOAD(Group.DESIGN, Dimension.FORCE, "Preload", "The nominal preload of one bolt"),
    PRELOAD_MIN(
            Group.DESIGN,
            Dimension.FORCE,
            "Least preload",
            "After scatter and relaxation, before any temperature change"),
    PRELOAD_MAX(Group.DESIGN, Dimension.FORCE, "Greatest preload", "With scatter, before any temperature change"),
    DESIGN_PRELOAD(
            Group.DESIGN,
            Dimension.FORCE,
            "Design preload",
            "The bolt load up to which a design against fatigue may rely on the preload"),
    TORQUE(Group.DESIGN, Dimension.MOMENT, "Tightening torque", "The torque that gives the nominal preload"),
    TIGHTENING_STRESS(
            Group.DESIGN,
            Dimension.STRESS,
            "Tightening stress",
            "Tension and wrench torsion together, at the greatest preload"),
    BEARING_PRESSURE(
            Group.DESIGN,
            Dimension.STRESS,
            "Bearing pressure",
            "On the part under the head or washer, at the greatest preload"),
    BOLT_STIFFNESS(Group.LOAD_SHARING, Dimension.STIFFNESS, "Bolt stiffness", "The axial stiffness of one bolt"),
    MEMBER_STIFFNESS(
            Group.LOAD_SHARING,
            Dimension.STIFFNESS,
            "Member stiffness",
            "The stiffness of the parts that one bolt clamps, without its washers"),
    LOAD_FACTOR(
            Group.LOAD_SHARING,
            Dimension.NONE,
            "Load factor",
            "The share of a load on its axis that the bolt takes while the joint is closed"),
    PRYING_FACTOR(
            Group.LOAD_SHARING,
            Dimension.NONE,
            "Prying factor",
            "Bolt force over external load once the joint has opened"),
    THERMAL_PRELOAD_CHANGE(
            Group.LOAD_SHARING,
            Dimension.FORCE,
            "Thermal preload change",
            "The largest change of preload with temperature in any load case; negative for a loss"),
    SEPARATION_LOAD(
            Group.BOLT_CAPACITY,
            Dimension.FORCE,
            "Separation load",
            "The load per bolt at which clamping is lost, in the load case whose temperature leaves least preload"),
    LIFT_OFF_LOAD(
            Group.BOLT_CAPACITY,
            Dimension.FORCE,
            "Lift-off load",
            "The load per bolt at which the opening reaches the bolt's centre line",
            Need.FLANGE),
    LIFT_OFF_HEEL_TOE(
            Group.BOLT_CAPACITY,
            Dimension.FORCE,
            "Lift-off load, heel-toe estimate",
            "Lift-off if the flange's toe reacts all of the prying",
            Need.FLANGE),
    LIFT_OFF_BOLT_MOMENT(
            Group.BOLT_CAPACITY,
            Dimension.FORCE,
            "Lift-off load, bolt-moment estimate",
            "Lift-off if the bolt's bending reacts all of the prying",
            Need.FLANGE),
    ULTIMATE_LOAD(
            Group.BOLT_CAPACITY,
            Dimension.FORCE,
            "Ultimate load",
            "The load per bolt at which the bolt breaks or the flange collapses",
            Need.FLANGE),
    LIFT_OFF_MOMENT(
            Group.RING_CAPACITY,
            Dimension.MOMENT,
            "Lift-off moment",
            "The moment on the whole ring that brings its worst bolt to lift-off",
            Need.FLANGE),
    BOLT_LOAD(Group.UNDER_LOAD, Dimension.FORCE, "Bolt load", "The external axial load on the worst bolt", Need.LOADS),
    BOLT_SHEAR(
            Group.UNDER_LOAD,
            Dimension.FORCE,
            "Bolt shear",
            "The greatest shear that friction must carry at one bolt",
            Need.LOADS),
    BOLT_FORCE(
            Group.UNDER_LOAD,
            Dimension.FORCE,
            "Bolt force",
            "The tension in the worst bolt, preload included",
            Need.LOADS),
    BOLT_FORCE_RISE(
            Group.UNDER_LOAD,
            Dimension.FORCE,
            "Bolt force rise",
            "What the external load adds to the worst bolt's tension",
            Need.LOADS),
    BOLT_MOMENT_RISE(
            Group.UNDER_LOAD,
            Dimension.MOMENT,
            "Bolt moment rise",
            "What the external load adds to the worst bolt's bending moment",
            Need.CONTACT_MODEL,
            Need.FLANGE,
            Need.LOADS),
    CLAMP_FORCE(
            Group.UNDER_LOAD,
            Dimension.FORCE,
            "Clamp force",
            "The least force left between the faces at one bolt",
            Need.LOADS),
    HEEL_GAP(
            Group.UNDER_LOAD,
            Dimension.LENGTH,
            "Heel gap",
            "The opening between the flanges at the wall's far face",
            Need.CONTACT_MODEL,
            Need.FLANGE,
            Need.LOADS),
    STRESS_RANGE(
            Group.UNDER_LOAD,
            Dimension.STRESS,
            "Stress range",
            "Over a load cycle, on the thread's root diameter; with bending only from the contact model",
            Need.LOADS),
    FATIGUE_USAGE(
            Group.UNDER_LOAD,
            Dimension.NONE,
            "Fatigue usage",
            "The sum of the fatigue criterion's alternating and mean terms, at the worst preload; 1 is the limit",
            Need.LOADS),
    FLANGE_STRESS(
            Group.UNDER_LOAD,
            Dimension.STRESS,
            "Flange stress",
            "The bending stress from the pressure between the faces",
            Need.LOADS),
    DOWEL_LOAD(
            Group.UNDER_LOAD, Dimension.FORCE, "Dowel load", "The shear on the worst dowel", Need.DOWELS, Need.LOADS),
    ENGAGEMENT_REQUIRED(
            Group.UNDER_LOAD,
            Dimension.LENGTH,
            "Active engagement required",
            "The length of thread at which the bolt breaks before a thread strips; add one pitch for the ends",
            Need.TAPPED_HOLE),
    SEPARATION_SAFETY(Group.SAFETY, Dimension.NONE, "Separation safety", "Separation load over bolt load", Need.LOADS),
    LIFT_OFF_SAFETY(
            Group.SAFETY, Dimension.NONE, "Lift-off safety", "Lift-off load over bolt load", Need.FLANGE, Need.LOADS),
    SLIP_SAFETY(Group.SAFETY, Dimension.NONE, "Slip safety", "Friction over shear, at the worst bolt", Need.LOADS),
    PROOF_SAFETY(Group.SAFETY, Dimension.NONE, "Proof safety", "Proof load over the greatest bolt force", Need.LOADS),
    FATIGUE_SAFETY(
            Group.SAFETY,
            Dimension.NONE,
            "Fatigue safety",
            "How far the cycle's stresses may grow from the preload; with bending only from the contact model",
            Need.LOADS),
    FLANGE_SAFETY(Group.SAFETY, Dimension.NONE, "Flange safety", "Yield strength over flange stress", Need.LOADS),
    THREAD_SAFETY(
            Group.SAFETY,
            Dimension.NONE,
            "Thread safety",
            "The load that shears the engaged thread over the greatest bolt force",
            Need.TAPPED_HOLE,
            Need.LOADS),
    DOWEL_SAFETY(
            Group.SAFETY,
            Dimension.NONE,
            "Dowel safety",
            "The load that shears a dowel over dowel load",
            Need.DOWELS,
            Need.LOADS),
    ULTIMATE_SAFETY(
            Group.SAFETY, Dimension.NONE, "Ultimate safety", "Ultimate load over bolt load", Need.FLANGE, Need.LOADS),
    MIN_SAFETY(Group.SAFETY, Dimension.NONE, "Least safety", "The least of the safeties that apply", Need.LOADS);

    /** The headings that responses are listed under. */
    public enum Group {
        DESIGN("Design"),
        LOAD_SHARING("Load sharing"),
        BOLT_CAPACITY("Capacity, per bolt"),
        RING_CAPACITY("Capacity, whole ring"),
        UNDER_LOAD("Under load"),
        SAFETY("Safety");

        private final String label;

        Group(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** What a response cannot do without. */
    public enum Need {
        CONTACT_MODEL("the contact model (model = \"contact\" in [study])"),
        FLANGE("a [flange]"),
        LOADS("a [[load]]"),
        DOWELS("dowels (pattern.dowels)"),
        TAPPED_HOLE("a tapped hole (bolt.engagement)"),
        NEIGHBOUR("more than one bolt");

        private static final List<Need> ALL = List.of(values());

        private final String text;

        Need(String text) {
            this.text = text;
        }

        /** Completes "This response needs ...". */
        public String text() {
            return text;
        }

        /** The needs that this joint and model meet, a bit for each. */
        public static int metBy(Joint joint, Model model) {
            int met = 0;
            for (int i = 0; i < ALL.size(); i++) {
                met |= ALL.get(i).isMet(joint, model) ? 1 << i : 0;
            }
            return met;
        }

        private boolean isMet(Joint joint, Model model) {
            return switch (this) {
                case CONTACT_MODEL -> model == Model.CONTACT;
                case FLANGE -> joint.members() instanceof Flange;
                case LOADS -> !joint.loads().isEmpty();
                case DOWELS -> joint.dowels().isPresent();
                case TAPPED_HOLE -> joint.bolt().tappedHole().isPresent();
                case NEIGHBOUR ->
                    joint.members() instanceof Flange
                            || joint.members().layout().count() > 1;
            };
        }
    }

    private final String key = name().toLowerCase(Locale.ROOT);
    private final Group group;
    private final Dimension dimension;
    private final String label;
    private final String help;
    private final List<Need> needs;
    private final int needBits;

    Response(Group group, Dimension dimension, String label, String help, Need... needs) {
        this.group = group;
        this.dimension = dimension;
        this.label = label;
        this.help = help;
        this.needs = List.of(needs);
        needBits = Arrays.stream(needs).mapToInt(need -> 1 << need.ordinal()).sum();
    }

    /** The name in study files and results, such as {@code lift_off_load}. */
    public String key() {
        return key;
    }

    public Group group() {
        return group;
    }

    public Dimension dimension() {
        return dimension;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public List<Need> needs() {
        return needs;
    }

    public boolean isAvailable(Joint joint, Model model) {
        return isAvailable(Need.metBy(joint, model));
    }

    /** The same, from the bits of {@link Need#metBy}. */
    public boolean isAvailable(int met) {
        return (needBits & ~met) == 0;
    }

    /** Why this joint and model cannot give the response, as in "needs a [flange]"; empty if they can. */
    public Optional<String> whyUnavailable(Joint joint, Model model) {
        for (Need need : needs) {
            if (!need.isMet(joint, model)) {
                return Optional.of("needs " + need.text);
            }
        }
        return Optional.empty();
    }
}
