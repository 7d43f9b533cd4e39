package org.boltspace.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boltspace.catalog.Grade;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Strength;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Spelling;
import org.boltspace.quantity.Term;
import org.boltspace.quantity.Unit;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.jspecify.annotations.Nullable;

/** The threads, grades and materials that a study names: the catalog's, and its own {@code [material.NAME]}. */
final class Stock {
    private final Values values;
    private final Map<Section, Part<Material>> bases = new HashMap<>();
    private final Map<Section, Part<Material>> ownMaterials = new HashMap<>();
    private @Nullable Part<ScrewThread> thread;
    private @Nullable Part<Grade> grade;

    Stock(Values values) {
        this.values = values;
    }

    Part<ScrewThread> thread() {
        if (thread == null) {
            Section bolt = values.document.section(Topic.BOLT);
            Function<String, Part<ScrewThread>> find = text -> Part.of(ScrewThread.parse(text));
            thread = bolt.get(Key.BOLT_SIZE)
                    .map(entry -> values.word(entry, false, find, labels -> bySize(entry, labels)))
                    .orElseGet(() -> values.word(bolt, Key.BOLT_SIZE, find));
        }
        return thread;
    }

    Part<Grade> grade() {
        if (grade == null) {
            Section bolt = values.document.section(Topic.BOLT);
            Grade metric = Grade.parse("8.8");
            Grade inch = Grade.parse("SAE 5");
            grade = bolt.has(Key.BOLT_GRADE)
                    ? values.word(bolt, Key.BOLT_GRADE, text -> Part.of(grade(bolt, text)))
                    : assumed(
                            bolt,
                            Key.BOLT_GRADE,
                            thread().map(size -> size.name().startsWith("M") ? metric : inch),
                            Grade::name);
        }
        return grade;
    }

    /** On a metric bolt, a bare 8 may be short for class 8.8, which is a quarter weaker than SAE 8. */
    private static Grade grade(Section bolt, String text) {
        Grade grade = Grade.parse(text);
        boolean metric = bolt.get(Key.BOLT_SIZE).stream()
                .flatMap(size -> size.members().stream())
                .anyMatch(size -> size instanceof String name && name.strip().matches("(?i)M.*"));
        if (metric && text.matches("\\d+")) {
            throw new InputException("On a metric bolt, \"" + text + "\" could mean a property class or " + grade.name()
                    + ". Write the class in full, as \"8.8\", or write \"" + grade.name() + "\".");
        }
        return grade;
    }

    /** The grade's strengths at the bolt's size. */
    Part<Strength> strength() {
        Part<Grade> grades = grade();
        Part<ScrewThread> threads = thread();
        return grades.fixed()
                ? threads.map(size -> grades.value().strength(size.diameter()))
                : Part.of(
                        false,
                        slots -> grades.at(slots).strength(threads.at(slots).diameter()));
    }

    /** The material that a key names, or its written default. */
    Part<Material> material(Section section, Key key) {
        return values.word(section, key, this::material);
    }

    /** The material that a key names, or else another part's. */
    Part<Material> material(Section section, Key key, Supplier<Part<Material>> otherwise) {
        return section.has(key) ? material(section, key) : assumed(section, key, otherwise.get(), Material::name);
    }

    /** What a {@code [material.NAME]} starts from. */
    Part<Material> base(Section own) {
        Part<Material> base = bases.get(own);
        if (base == null) {
            base = own.has(Key.MATERIAL_BASE)
                    ? values.word(own, Key.MATERIAL_BASE, text -> Part.of(Material.named(text)))
                    : assumedBase(own);
            bases.put(own, base);
        }
        return base;
    }

    Part<Material> own(Section section) {
        Part<Material> material = ownMaterials.get(section);
        if (material == null) {
            var unused = base(section);
            Binder in = new Binder(values, section);
            Term modulus = in.number(Key.MATERIAL_MODULUS);
            Term poisson = in.number(Key.MATERIAL_POISSON);
            Term expansion = in.number(Key.MATERIAL_EXPANSION);
            Term density = in.number(Key.MATERIAL_DENSITY);
            Term yieldStrength = in.number(Key.MATERIAL_YIELD_STRENGTH);
            Term tensile = in.number(Key.MATERIAL_TENSILE_STRENGTH);
            material = in.build(slots -> new Material(
                    section.title,
                    modulus.value(slots),
                    poisson.value(slots),
                    expansion.value(slots),
                    density.value(slots),
                    yieldStrength.value(slots),
                    tensile.value(slots),
                    "the study file"));
            ownMaterials.put(section, material);
        }
        return material;
    }

    private Part<Material> material(String name) {
        List<Section> own = values.document.sections(Topic.MATERIAL);
        for (Section section : own) {
            if (Words.key(section.title).equals(Words.key(name))) {
                return own(section);
            }
        }
        Optional<String> near = Spelling.nearest(
                name, own.stream().map(section -> section.title).toList());
        if (near.isPresent() && builtIn(name).isEmpty()) {
            throw new InputException("There is no material \"" + name + "\". Did you mean \"" + near.get() + "\"?");
        }
        return Part.of(Material.named(name));
    }

    private Part<Material> assumedBase(Section own) {
        List<String> taken = Key.of(Topic.MATERIAL).stream()
                .filter(key -> key != Key.MATERIAL_BASE && !own.has(key))
                .map(Key::word)
                .toList();
        Optional<Material> namesake = builtIn(own.title);
        Part<Material> base = Part.of(namesake.orElseGet(() -> Material.named("steel")));
        if (taken.isEmpty()) {
            return base;
        } else if (namesake.isEmpty()) {
            values.mistakes.warn(
                    "[" + own.prefix + "] has no base, so steel gives its " + String.join(", ", taken) + ".");
        }
        return assumed(own, Key.MATERIAL_BASE, base, Material::name);
    }

    private static Optional<Material> builtIn(String name) {
        try {
            return Optional.of(Material.named(name));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private <T> Part<T> assumed(Section section, Key key, Part<T> part, Function<T, String> name) {
        values.inputs.note(
                section.entry(key, key.fallback(), section.place), true, Part.of(key.fallback()), part.map(name));
        return part;
    }

    /** Sizes stand in order of diameter. Where two share one, as coarse and fine do, they have no order. */
    private Variable.Choice bySize(Entry entry, List<String> labels) {
        Unit unit = values.units.unitOf(Dimension.LENGTH);
        Function<String, Double> size =
                label -> Numbers.tidy(unit.fromSi(ScrewThread.parse(label).diameter()));
        List<String> sorted = new ArrayList<>(labels);
        sorted.sort(Comparator.comparing(size));
        List<Double> sizes = sorted.stream().map(size).distinct().toList();
        Column column = OpenValues.column(entry, "");
        return sizes.size() < labels.size()
                ? Variable.Choice.unordered(column, labels)
                : new Variable.Choice(column, List.copyOf(sorted), sizes, unit.text());
    }
}
