package org.boltspace.study;

import static org.boltspace.quantity.Dimension.DENSITY;
import static org.boltspace.quantity.Dimension.EXPANSION;
import static org.boltspace.quantity.Dimension.FORCE;
import static org.boltspace.quantity.Dimension.LENGTH;
import static org.boltspace.quantity.Dimension.MOMENT;
import static org.boltspace.quantity.Dimension.NONE;
import static org.boltspace.quantity.Dimension.STIFFNESS;
import static org.boltspace.quantity.Dimension.STRESS;
import static org.boltspace.quantity.Dimension.TEMPERATURE;
import static org.boltspace.quantity.Dimension.TIME;
import static org.boltspace.study.Bounds.FINITE;
import static org.boltspace.study.Bounds.NOT_NEGATIVE;
import static org.boltspace.study.Bounds.POSITIVE;
import static org.boltspace.study.Bounds.SHARE;
import static org.boltspace.study.Form.number;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Every key of a study file. The reader, {@code list keys}, the error messages and the reference page all follow from
 * this list. A constant is named for its table and its key.
 */
public enum Key {
    TOP_TITLE(Form.TEXT.orElse("the file's name"), "Title", "The heading of the summary and the report"),
    TOP_UNITS(Form.TEXT.or("metric"), "Units", "Of the results: metric or inch"),
    TOP_LOADS(Form.TEXT, "Load table", "A CSV or xlsx file of load cases, with the keys of [[load]] as columns"),

    STUDY_METHOD(
            Form.TEXT.or("sweep"),
            "Method",
            "sweep, box-behnken, central-composite, latin-hypercube, table, genetic, sensitivity or scatter"),
    STUDY_MODEL(Form.WORD.or("handbook"), "Model", "handbook or contact; a list of both compares them"),
    STUDY_MESH(Form.WORD.or("default"), "Mesh", "Of the contact model: default or fine; a list of both compares them"),
    STUDY_RESPONSES(
            Form.TEXTS.orElse("the main ones, and every formula"),
            "Responses",
            "The results to keep; those that [goal] names are added"),
    STUDY_SEED(Form.setting(NONE, Bounds.SEED).or("1"), "Seed", "Fixes every random choice"),
    STUDY_SAMPLES(
            Form.setting(NONE, Bounds.RUN_COUNT).orElse("the method's own"),
            "Samples",
            "For latin-hypercube and scatter, the designs; for sensitivity, the base samples"),
    STUDY_EVALUATIONS(
            Form.setting(NONE, Bounds.RUN_COUNT).orElse("the method's own"),
            "Evaluations",
            "For genetic, the most designs to evaluate"),
    STUDY_POPULATION(
            Form.setting(NONE, Bounds.RUN_COUNT).orElse("the method's own"),
            "Population",
            "For genetic, the designs in a generation"),
    STUDY_TIME_LIMIT(Form.setting(TIME, POSITIVE), "Time limit", "For genetic, when to stop, as \"8 h\""),
    STUDY_DESIGNS(Form.TEXT, "Design table", "For table, a CSV or xlsx file with a column for each open value"),

    BOLT_SIZE(Form.WORD.required(), "Bolt size", "The thread, as \"M10\", \"M10x1.25\", \"5/16-24\" or \"#10-32\""),
    BOLT_GRADE(Form.WORD.orElse("8.8, or SAE 5 for inch sizes"), "Bolt grade", "Gives the strengths"),
    BOLT_MATERIAL(Form.WORD.orElse("the grade's"), "Bolt material", "Gives the modulus, expansion and density"),
    BOLT_PRELOAD(
            number(FORCE, NOT_NEGATIVE).or("75% proof"),
            "Preload",
            "Nominal: a force, a stress on the tensile stress area, or a share of the proof load"),
    BOLT_TORQUE(number(MOMENT, NOT_NEGATIVE), "Tightening torque", "In place of preload"),
    BOLT_YIELD_UTILISATION(
            number(NONE, Bounds.UTILISATION),
            "Yield utilisation",
            "In place of preload: the share of yield that tension and wrench torsion use together"),
    BOLT_NUT_FACTOR(number(NONE, Bounds.NUT_FACTOR).or("0.2"), "Nut factor", "K in torque = K x D x preload"),
    BOLT_THREAD_FRICTION(
            number(NONE, Bounds.FRICTION).orElse("head_friction"), "Thread friction", "In place of nut_factor"),
    BOLT_HEAD_FRICTION(
            number(NONE, Bounds.FRICTION).orElse("thread_friction"), "Head friction", "In place of nut_factor"),
    BOLT_TIGHTENING(
            number(NONE, SHARE).or("torque"),
            "Tightening scatter",
            "A method's name, or how far the preload may stray either way, as \"20%\""),
    BOLT_RELAXATION(number(NONE, SHARE).or("10%"), "Relaxation", "The share of the preload lost after tightening"),
    BOLT_LONG_GRIP_RELAXATION(
            number(NONE, SHARE).or("20%"),
            "Long-grip relaxation",
            "The least share lost where the grip is 4 D or more"),
    BOLT_HOLE(number(LENGTH, POSITIVE).orElse("the size's medium clearance"), "Hole diameter", "Of the clearance hole"),
    BOLT_BEARING_DIAMETER(
            number(LENGTH, POSITIVE).orElse("the size's hexagon head"),
            "Bearing diameter",
            "The outside of the face under head and nut"),
    BOLT_HEAD_HEIGHT(number(LENGTH, POSITIVE).orElse("the size's hexagon head"), "Head height", "Of the bolt's head"),
    BOLT_WRENCH_DIAMETER(
            number(LENGTH, POSITIVE).orElse("a heavy socket"),
            "Wrench diameter",
            "The room that the tool takes round the head"),
    BOLT_THREAD_IN_GRIP(
            number(LENGTH, NOT_NEGATIVE).or("0 mm"),
            "Thread in the grip",
            "The threaded length that is stretched; more than the grip means fully threaded"),
    BOLT_WASHER_THICKNESS(
            number(LENGTH, NOT_NEGATIVE), "Washer thickness", "Of one washer, under the head and under the nut"),
    BOLT_WASHER_DIAMETER(number(LENGTH, POSITIVE).orElse("the size's plain washer"), "Washer diameter", "Its outside"),
    BOLT_WASHER_MATERIAL(Form.WORD.orElse("the bolt's"), "Washer material", "Of the washers"),
    BOLT_STIFFNESS(number(STIFFNESS, POSITIVE), "Bolt stiffness", "In place of the calculated one"),
    BOLT_ENGAGEMENT(
            number(LENGTH, POSITIVE),
            "Thread engagement",
            "For a tapped hole in place of a nut: the length of thread in it"),
    BOLT_TAPPED_MATERIAL(
            Form.WORD.orElse("that of the last clamped part"), "Tapped material", "Of the part with the tapped hole"),
    BOLT_PROOF_STRENGTH(number(STRESS, POSITIVE).orElse("the grade's"), "Proof strength", "On the tensile stress area"),
    BOLT_YIELD_STRENGTH(
            number(STRESS, POSITIVE).orElse("the grade's"), "Bolt yield strength", "On the tensile stress area"),
    BOLT_TENSILE_STRENGTH(
            number(STRESS, POSITIVE).orElse("the grade's"), "Bolt tensile strength", "On the tensile stress area"),
    BOLT_ENDURANCE_STRENGTH(
            number(STRESS, POSITIVE).orElse("the grade's"),
            "Endurance strength",
            "The fully reversed amplitude that the thread endures; with joint.notch_factor, the smooth material's"),

    FLANGE_MATERIAL(Form.WORD.or("steel"), "Flange material", "Of flange and wall"),
    FLANGE_SIDE(
            Form.WORD.or("external"), "Flange side", "external or internal: where the bolts are, seen from the wall"),
    FLANGE_BOLT_CIRCLE_RADIUS(
            number(LENGTH, POSITIVE), "Bolt circle radius", "Give any two of this, wall_radius and offset"),
    FLANGE_WALL_RADIUS(number(LENGTH, POSITIVE), "Wall radius", "Of the wall's mid-plane"),
    FLANGE_OFFSET(
            number(LENGTH, POSITIVE), "Load offset", "From the wall's mid-plane to the bolt circle; always positive"),
    FLANGE_WALL_THICKNESS(number(LENGTH, POSITIVE).required(), "Wall thickness", "Of the cylinder"),
    FLANGE_THICKNESS(number(LENGTH, POSITIVE).required(), "Flange thickness", "Of one flange"),
    FLANGE_HEIGHT(number(LENGTH, POSITIVE).required(), "Flange height", "From the bolt's centre line to the free edge"),
    FLANGE_SPACING(
            number(LENGTH, POSITIVE),
            "Bolt spacing",
            "Along the bolt circle, rounded to a whole number of bolts; or give bolt_count"),
    FLANGE_BOLT_COUNT(number(NONE, Bounds.BOLT_COUNT), "Bolt count", "In place of spacing"),

    PATTERN_POINTS(Form.POINTS, "Bolt", "Each bolt's x and y, as [[\"0 mm\", \"0 mm\"], [\"80 mm\", \"0 mm\"]]"),
    PATTERN_COLUMNS(
            number(NONE, Bounds.GRID_COUNT).or("1"), "Columns", "For a grid, centred on the origin: the bolts along x"),
    PATTERN_ROWS(number(NONE, Bounds.GRID_COUNT).or("1"), "Rows", "For a grid: the bolts along y"),
    PATTERN_SPACING(number(LENGTH, POSITIVE), "Bolt spacing", "For a grid: between neighbours, both ways"),
    PATTERN_SPACING_X(number(LENGTH, POSITIVE).orElse("spacing"), "Spacing along x", "For a grid: between columns"),
    PATTERN_SPACING_Y(number(LENGTH, POSITIVE).orElse("spacing"), "Spacing along y", "For a grid: between rows"),
    PATTERN_BOLT_COUNT(number(NONE, Bounds.BOLT_COUNT), "Bolt count", "For a circle, centred on the origin"),
    PATTERN_BOLT_CIRCLE_RADIUS(number(LENGTH, POSITIVE), "Bolt circle radius", "For a circle"),
    PATTERN_EDGE_DISTANCE(
            number(LENGTH, POSITIVE).orElse("a wide plate"),
            "Edge distance",
            "From the outer bolts' centres to the plates' edge"),
    PATTERN_DOWELS(Form.POINTS, "Dowel", "Each dowel's x and y"),
    PATTERN_DOWEL_DIAMETER(number(LENGTH, POSITIVE).or("1 D"), "Dowel diameter", "Of a solid pin"),
    PATTERN_DOWEL_MATERIAL(Form.WORD.or("alloy steel"), "Dowel material", "Gives the yield strength"),

    LAYER_NAME(Form.TEXT.orElse("its number"), "Name", "Stands in its keys' names: layer.cover.thickness"),
    LAYER_THICKNESS(number(LENGTH, POSITIVE).required(), "Thickness", "Of this plate; a tapped part is not a layer"),
    LAYER_MATERIAL(Form.WORD.or("steel"), "Material", "Of this plate"),
    LAYER_KIND(
            Form.WORD.or("plate"),
            "Kind",
            "plate, or shim for a washer, shim or gasket, which is clamped but not bent"),

    JOINT_FRICTION(number(NONE, Bounds.FRICTION).or("0.2"), "Joint friction", "Between the clamped faces"),
    JOINT_MEMBER_STIFFNESS(
            number(STIFFNESS, POSITIVE).or("shigley"),
            "Member stiffness",
            "shigley, juvinall, wileman, or a value for one bolt"),
    JOINT_LOAD_FACTOR(number(NONE, SHARE), "Load factor", "In place of the one from the stiffnesses"),
    JOINT_FATIGUE(Form.WORD.or("goodman"), "Fatigue criterion", "goodman, soderberg or gerber"),
    JOINT_NOTCH_FACTOR(
            number(NONE, Bounds.ONE_OR_MORE),
            "Notch factor",
            "Kf on the stress at the thread root; needs the smooth material's bolt.endurance_strength"),
    JOINT_PRESSURE_DIAMETER(
            number(LENGTH, POSITIVE).orElse("a flange's bore, or a circle of bolts"),
            "Pressure diameter",
            "Of the circle that pressure acts on"),

    LOAD_NAME(Form.TEXT.orElse("its number"), "Name", "Stands in its keys' names: load.gust.moment_x"),
    LOAD_AXIAL(number(FORCE, FINITE).or("0"), "Axial load", "Tension is positive"),
    LOAD_SHEAR_X(number(FORCE, FINITE).or("0"), "Shear along x", "In the joint's face"),
    LOAD_SHEAR_Y(number(FORCE, FINITE).or("0"), "Shear along y", "In the joint's face"),
    LOAD_MOMENT_X(
            number(MOMENT, FINITE).or("0"),
            "Moment about x",
            "By the right-hand rule: it pulls on the bolts at positive y"),
    LOAD_MOMENT_Y(
            number(MOMENT, FINITE).or("0"),
            "Moment about y",
            "By the right-hand rule: it pulls on the bolts at negative x"),
    LOAD_TORSION(number(MOMENT, FINITE).or("0"), "Torsion", "About the joint's axis, from x toward y"),
    LOAD_PRESSURE(number(STRESS, FINITE).or("0"), "Pressure", "Inside the joint"),
    LOAD_TEMPERATURE_CHANGE(
            number(TEMPERATURE, FINITE).or("0"),
            "Temperature change",
            "Of every part since tightening, as a difference"),
    LOAD_RATIO(
            number(NONE, Bounds.LOAD_RATIO).or("0"),
            "Load ratio",
            "Least over greatest load of a cycle: 1 is steady, -1 fully reversed"),
    LOAD_AT(
            Form.POSITION.orElse("the bolts' centroid"),
            "Load position",
            "Where the forces act: x, y and, if above the face, z"),

    MATERIAL_BASE(
            Form.WORD.orElse("the built-in one of this name, else steel"),
            "Base material",
            "Gives whatever is left out"),
    MATERIAL_MODULUS(number(STRESS, POSITIVE).orElse("the base's"), "Modulus", "Young's modulus"),
    MATERIAL_POISSON(number(NONE, Bounds.POISSON).orElse("the base's"), "Poisson's ratio", "From 0 to 0.49"),
    MATERIAL_EXPANSION(number(EXPANSION, FINITE).orElse("the base's"), "Expansion", "Linear, as \"12e-6/K\""),
    MATERIAL_DENSITY(number(DENSITY, POSITIVE).orElse("the base's"), "Density", "As \"7850 kg/m^3\""),
    MATERIAL_YIELD_STRENGTH(number(STRESS, POSITIVE).orElse("the base's"), "Yield strength", "In tension"),
    MATERIAL_TENSILE_STRENGTH(number(STRESS, POSITIVE).orElse("the base's"), "Tensile strength", "Ultimate"),

    GOAL_MINIMISE(
            Form.TEXTS, "Minimise", "A response, formula or expression, or a list of them; also spelled minimize"),
    GOAL_MAXIMISE(Form.TEXTS, "Maximise", "Likewise; at most four objectives in all"),
    GOAL_REQUIRE(Form.TEXTS, "Requirements", "Inequalities, as [\"min_safety >= 1.2\", \"mass <= 12 kg\"]"),

    CHART_KIND(
            Form.TEXT.required(),
            "Kind",
            "surface, contour, curves, main-effects, interaction, ranked-effects, predicted, points, front, convergence, sobol or histogram"),
    CHART_X(Form.TEXT.orElse("chosen for you"), "x axis", "A variable or a response"),
    CHART_Y(Form.TEXT.orElse("chosen for you"), "y axis", "A variable or a response"),
    CHART_RESPONSE(Form.TEXTS.orElse("chosen for you"), "Response", "What to show; several only as curves"),
    CHART_BY(Form.TEXT, "By", "The variable that gives one curve or colour a level"),
    CHART_HOLD(
            Form.TABLE.orElse("chosen for you"),
            "Held values",
            "For variables on no axis, as { \"bolt.size\" = \"M10\" }"),
    CHART_TITLE(Form.TEXT.orElse("chosen for you"), "Title", "Above the chart"),
    CHART_WIDTH(Form.setting(LENGTH, Bounds.PAPER).orElse("chosen for you"), "Width", "On paper"),
    CHART_HEIGHT(Form.setting(LENGTH, Bounds.PAPER).orElse("chosen for you"), "Height", "On paper"),
    CHART_FORMAT(Form.TEXTS.orElse("as the other charts"), "Format", "png, svg or pdf, or a list of them");

    private final Topic topic = Topic.valueOf(name().substring(0, name().indexOf('_')));
    private final String word = name().substring(name().indexOf('_') + 1).toLowerCase(Locale.ROOT);
    private final Form form;
    private final String label;
    private final String help;

    Key(Form form, String label, String help) {
        this.form = form;
        this.label = label;
        this.help = help;
    }

    /** The keys of a table, in the order declared. */
    public static List<Key> of(Topic topic) {
        return Arrays.stream(values()).filter(key -> key.topic == topic).toList();
    }

    /** The key that a word in this table stands for, in any letter case, and in British or American spelling. */
    static Optional<Key> find(Topic topic, String typed) {
        String plain = Words.key(typed).replace("imize", "imise").replace("utiliz", "utilis");
        for (Key key : values()) {
            if (key.topic == topic && (key.word.equals(plain) || key.alias().equals(plain))) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    /** The key within its table: {@code thickness}. */
    public String word() {
        return word;
    }

    public String help() {
        return help;
    }

    /** What kind of value it takes: "a length". */
    public String takes() {
        return form.describe();
    }

    /** Its default, as a value or in words; "required"; or empty if it can simply be left out. */
    public String fallback() {
        return form.fallback();
    }

    Topic topic() {
        return topic;
    }

    Form form() {
        return form;
    }

    String label() {
        return label;
    }

    boolean namesFile() {
        return this == TOP_LOADS || this == STUDY_DESIGNS;
    }

    /** The keys that say the same thing another way, and so cannot stand beside this one. */
    List<Key> rivals() {
        return switch (this) {
            case BOLT_PRELOAD -> List.of(BOLT_TORQUE, BOLT_YIELD_UTILISATION);
            case BOLT_TORQUE -> List.of(BOLT_PRELOAD, BOLT_YIELD_UTILISATION);
            case BOLT_YIELD_UTILISATION -> List.of(BOLT_PRELOAD, BOLT_TORQUE);
            case BOLT_NUT_FACTOR -> List.of(BOLT_THREAD_FRICTION, BOLT_HEAD_FRICTION);
            case BOLT_THREAD_FRICTION, BOLT_HEAD_FRICTION -> List.of(BOLT_NUT_FACTOR);
            case FLANGE_SPACING -> List.of(FLANGE_BOLT_COUNT);
            case FLANGE_BOLT_COUNT -> List.of(FLANGE_SPACING);
            default -> List.of();
        };
    }

    private String alias() {
        return switch (this) {
            case CHART_RESPONSE, CHART_FORMAT -> word + "s";
            case STUDY_RESPONSES -> "response";
            default -> word;
        };
    }
}
