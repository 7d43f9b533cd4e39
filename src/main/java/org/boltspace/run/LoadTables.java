package org.boltspace.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boltspace.handbook.BoltShare;
import org.boltspace.joint.LoadCase;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.results.Findings.Table;
import org.boltspace.space.Column;

/** The tables of load cases, and of each bolt's share, in a checked design. */
record LoadTables(UnitSystem units) {
    private static final int MOST_CASES = 20;

    /** Round a larger ring, the shares between the extremes tell nothing more. */
    private static final int MOST_BOLTS = 48;

    /** A value below this share of the greatest of its kind is rounding. */
    private static final double ROUNDING = 1e-10;

    private record Component(String name, Dimension dimension, ToDoubleFunction<LoadCase> value) {}

    private static final List<Component> COMPONENTS = List.of(
            new Component("axial", Dimension.FORCE, LoadCase::axial),
            new Component("shear_x", Dimension.FORCE, LoadCase::shearX),
            new Component("shear_y", Dimension.FORCE, LoadCase::shearY),
            new Component("moment_x", Dimension.MOMENT, LoadCase::momentX),
            new Component("moment_y", Dimension.MOMENT, LoadCase::momentY),
            new Component("torsion", Dimension.MOMENT, LoadCase::torsion),
            new Component("pressure", Dimension.STRESS, LoadCase::pressure),
            new Component("dT", Dimension.TEMPERATURE, LoadCase::temperatureChange),
            new Component("ratio", Dimension.NONE, LoadCase::ratio),
            new Component(
                    "at_x",
                    Dimension.LENGTH,
                    load -> load.at().map(LoadCase.Position::x).orElse(0.0)),
            new Component(
                    "at_y",
                    Dimension.LENGTH,
                    load -> load.at().map(LoadCase.Position::y).orElse(0.0)),
            new Component(
                    "at_z",
                    Dimension.LENGTH,
                    load -> load.at().map(LoadCase.Position::z).orElse(0.0)));

    /** As they were read, so that a checker can hold them against the file. */
    Table cases(List<LoadCase> loads) {
        List<Component> used = COMPONENTS.stream()
                .filter(component -> loads.stream().anyMatch(load -> component.value.applyAsDouble(load) != 0))
                .toList();
        List<String> headers = new ArrayList<>(List.of("name"));
        used.forEach(component -> headers.add(header(component.name, component.dimension)));
        List<List<String>> rows = loads.stream()
                .limit(MOST_CASES)
                .map(load -> Stream.concat(
                                Stream.of(load.name()),
                                used.stream().map(part -> number(part.value.applyAsDouble(load), part.dimension, 0)))
                        .toList())
                .toList();
        String left = rows.size() < loads.size() ? ": the first " + rows.size() + " of " + loads.size() : "";
        return new Table("Load cases" + left, headers, rows, "", false);
    }

    /** Where all the bolts fare alike, one row stands for them. */
    Table bolts(List<BoltShare> bolts, LoadCase load) {
        double span = greatest(bolts, bolt -> Math.hypot(bolt.x(), bolt.y()));
        double force = greatest(bolts, bolt -> Math.hypot(bolt.axial(), bolt.shear()));
        List<BoltShare> shown = bolts.size() <= MOST_BOLTS ? bolts : extremes(bolts);
        List<List<String>> rows = shown.stream()
                .map(bolt -> List.of(
                        Integer.toString(bolt.number()),
                        number(bolt.axial(), Dimension.FORCE, force),
                        number(bolt.shear(), Dimension.FORCE, force),
                        number(bolt.x(), Dimension.LENGTH, span),
                        number(bolt.y(), Dimension.LENGTH, span)))
                .toList();
        List<String> headers = List.of(
                "bolt",
                header("axial", Dimension.FORCE),
                header("shear", Dimension.FORCE),
                header("x", Dimension.LENGTH),
                header("y", Dimension.LENGTH));
        String heading = "Each bolt's share of load case \"" + load.name() + "\"";
        if (bolts.size() > 1
                && rows.stream().map(row -> row.subList(1, 3)).distinct().count() == 1) {
            List<String> row = List.of(
                    "each of " + bolts.size(), rows.get(0).get(1), rows.get(0).get(2));
            return new Table(heading, headers.subList(0, 3), List.of(row), "", false);
        }
        String left = shown.size() < bolts.size() ? ": the extremes of " + bolts.size() + " (--json has all)" : "";
        return new Table(heading + left, headers, rows, "", false);
    }

    private static List<BoltShare> extremes(List<BoltShare> bolts) {
        return Stream.<ToDoubleFunction<BoltShare>>of(BoltShare::axial, BoltShare::shear)
                .map(Comparator::comparingDouble)
                .flatMap(order -> Stream.concat(bolts.stream().max(order).stream(), bolts.stream().min(order).stream()))
                .distinct()
                .toList();
    }

    private static double greatest(List<BoltShare> bolts, ToDoubleFunction<BoltShare> size) {
        return bolts.stream().mapToDouble(size).max().orElse(0);
    }

    private String header(String name, Dimension dimension) {
        return new Column(name, units.unitOf(dimension).text(), name).header();
    }

    private String number(double si, Dimension dimension, double greatest) {
        return Numbers.readable(
                Math.abs(si) < ROUNDING * greatest ? 0 : units.unitOf(dimension).fromSi(si));
    }
}
