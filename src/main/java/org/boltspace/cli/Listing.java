package org.boltspace.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boltspace.catalog.Grade;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Strength;
import org.boltspace.catalog.Tightening;
import org.boltspace.joint.Response;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Unit;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.quantity.Units;
import org.boltspace.study.Key;
import org.boltspace.study.Topic;

/** The reference tables, which {@code list} prints and the manual repeats. */
enum Listing {
    SIZES("Bolt sizes. Any other well-formed designation, such as M14x1 or 7/16-28, is worked out by formula."),
    GRADES("Bolt grades. Strengths are in MPa, on the tensile stress area, and depend on the size."),
    MATERIALS("Materials, at room temperature. Define your own in a [material.NAME] table."),
    TIGHTENING("Tightening methods. In place of a name, bolt.tightening also takes a percentage."),
    UNITS("Units. Join them with * / ^, as in kN*m or N/mm^2. D is the bolt's nominal diameter."),
    KEYS("The keys of a study file. A single value may be left open: a list, { from, to }, { from, to, step },"
            + " { from, to, levels } or { mean, sd }."),
    RESPONSES("Responses. Capacities and forces are at nominal preload. Safeties, for which 1 is the limit, take the"
            + " worst of scatter, relaxation and temperature, over every bolt and load case.");

    record Table(String heading, List<String> headers, List<List<String>> rows) {}

    final String introduction;

    Listing(String introduction) {
        this.introduction = introduction;
    }

    List<Table> tables() {
        return switch (this) {
            case SIZES -> List.of(sizes());
            case GRADES -> List.of(grades());
            case MATERIALS -> List.of(materials());
            case TIGHTENING -> List.of(tightening());
            case UNITS -> List.of(units());
            case KEYS -> Arrays.stream(Topic.values()).map(Listing::keys).toList();
            case RESPONSES ->
                Arrays.stream(Response.Group.values()).map(Listing::responses).toList();
        };
    }

    private static Table sizes() {
        return new Table(
                "Sizes",
                List.of("size", "diameter [mm]", "pitch [mm]", "stress area [mm^2]"),
                ScrewThread.known().stream()
                        .map(thread -> List.of(
                                thread.name(),
                                Numbers.readable(thread.diameter() * 1e3),
                                Numbers.readable(thread.pitch() * 1e3),
                                Numbers.readable(thread.stressArea() * 1e6)))
                        .toList());
    }

    /** A row for each run of listed sizes that share their strengths. */
    private static Table grades() {
        List<Double> diameters = ScrewThread.known().stream()
                .map(ScrewThread::diameter)
                .distinct()
                .sorted()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (Grade grade : Grade.known()) {
            Map<Strength, List<Double>> runs = diameters.stream()
                    .filter(diameter -> grade.strength(diameter).listed())
                    .collect(Collectors.groupingBy(grade::strength, LinkedHashMap::new, Collectors.toList()));
            runs.forEach((strength, run) -> rows.add(List.of(
                    grade.name(),
                    Numbers.readable(run.get(0) * 1e3) + " to " + Numbers.readable(run.get(run.size() - 1) * 1e3),
                    megapascals(strength.proof()),
                    megapascals(strength.yieldStrength()),
                    megapascals(strength.tensile()),
                    megapascals(strength.endurance()),
                    grade.source())));
        }
        return new Table(
                "Grades", List.of("grade", "diameter [mm]", "proof", "yield", "tensile", "endurance", "source"), rows);
    }

    private static Table materials() {
        return new Table(
                "Modulus in GPa, expansion in 1e-6/K, density in kg/m^3, strengths in MPa",
                List.of("material", "modulus", "poisson", "expansion", "density", "yield", "tensile", "source"),
                Material.known().stream()
                        .map(material -> List.of(
                                material.name(),
                                Numbers.readable(material.modulus() / 1e9),
                                Numbers.readable(material.poisson()),
                                Numbers.readable(material.expansion() * 1e6),
                                Numbers.readable(material.density()),
                                megapascals(material.yieldStrength()),
                                megapascals(material.tensileStrength()),
                                material.source()))
                        .toList());
    }

    private static Table tightening() {
        return new Table(
                "Preload scatter, either way",
                List.of("method", "scatter", "what it is"),
                Tightening.known().stream()
                        .map(method -> List.of(
                                method.name(),
                                Numbers.readable(100 * method.scatter()) + "%",
                                method.description() + " (" + method.source() + ")"))
                        .toList());
    }

    private static Table units() {
        Map<String, String> byKind = Units.symbols().stream()
                .collect(Collectors.groupingBy(
                        unit -> unit.dimension().describe(),
                        LinkedHashMap::new,
                        Collectors.mapping(Unit::text, Collectors.joining(" "))));
        return new Table(
                "Symbols",
                List.of("for", "symbols"),
                byKind.entrySet().stream()
                        .map(kind -> List.of(kind.getKey(), kind.getValue()))
                        .toList());
    }

    private static Table keys(Topic topic) {
        return new Table(
                topic.heading().isEmpty() ? topic.help() : topic.heading() + " " + topic.help(),
                List.of("key", "takes", "meaning"),
                Key.of(topic).stream()
                        .map(key -> List.of(
                                key.word(),
                                key.takes(),
                                key.help() + "."
                                        + switch (key.fallback()) {
                                            case "" -> "";
                                            case "required" -> " Required.";
                                            default -> " Default: " + key.fallback() + ".";
                                        }))
                        .toList());
    }

    private static Table responses(Response.Group group) {
        return new Table(
                group.label(),
                List.of("response", "metric", "inch", "meaning"),
                Arrays.stream(Response.values())
                        .filter(response -> response.group() == group)
                        .map(response -> List.of(
                                response.key(),
                                UnitSystem.METRIC.unitOf(response.dimension()).text(),
                                UnitSystem.INCH.unitOf(response.dimension()).text(),
                                response.help() + "."
                                        + (response.needs().isEmpty()
                                                ? ""
                                                : response.needs().stream()
                                                        .map(Response.Need::text)
                                                        .collect(Collectors.joining(" and ", " Needs ", ".")))))
                        .toList());
    }

    private static String megapascals(double pascals) {
        return Long.toString(Math.round(pascals / 1e6));
    }
}
