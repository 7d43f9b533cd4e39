package org.boltspace.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A bolt's property class or grade: its strengths, which depend on the diameter, and what it is made of. */
public final class Grade {
    private static final double KSI = 6.894757293168361e6;

    /** Endurance over tensile strength in every row of Shigley's table 8-17, for grades that the table leaves out. */
    private static final double ENDURANCE_RATIO = 0.155;

    /** A diameter within this many metres of the end of a range is at its end, however it was converted. */
    private static final double ROUNDING = 1e-9;

    private static final Index<Grade> INDEX = read();

    private record Band(double from, double to, Strength strength) {}

    private final String name;
    private final String source;
    private final Material material;
    private final List<Band> bands = new ArrayList<>();

    private Grade(String name, List<Row> rows) {
        this.name = name;
        this.source = rows.get(0).text("source");
        this.material = Material.named(rows.get(0).text("material"));
        for (Row row : rows) {
            boolean inch = row.text("unit").equals("inch");
            double length = inch ? Series.UNIFIED.unit : Series.METRIC.unit;
            double stress = inch ? KSI : 1e6;
            double tensile = row.number("tensile") * stress;
            double endurance =
                    row.text("endurance").equals("-") ? ENDURANCE_RATIO * tensile : row.number("endurance") * stress;
            Strength strength =
                    new Strength(row.number("proof") * stress, row.number("yield") * stress, tensile, endurance, true);
            bands.add(new Band(row.number("from") * length, row.number("to") * length, strength));
        }
    }

    /** Reads {@code 10.9}, {@code class 8.8}, {@code Grade 5}, {@code SAE 5} or {@code A2-70}, in any case. */
    public static Grade parse(String text) {
        return INDEX.find(text);
    }

    public static List<Grade> known() {
        return INDEX.entries();
    }

    public String name() {
        return name;
    }

    /** The standard that sets the strengths. */
    public String source() {
        return source;
    }

    /** What gives the bolt its modulus, expansion and density, unless the user says otherwise. */
    public Material material() {
        return material;
    }

    /** The strengths at this nominal diameter, in metres. */
    public Strength strength(double diameter) {
        for (Band band : bands) {
            if (diameter <= band.to + ROUNDING) {
                return diameter >= band.from - ROUNDING ? band.strength : unlisted(band.strength);
            }
        }
        return unlisted(bands.get(bands.size() - 1).strength);
    }

    private static Strength unlisted(Strength nearest) {
        return new Strength(nearest.proof(), nearest.yieldStrength(), nearest.tensile(), nearest.endurance(), false);
    }

    @Override
    public String toString() {
        return name;
    }

    private static Index<Grade> read() {
        Map<String, List<Row>> rows = new LinkedHashMap<>();
        for (Row row : Row.read("grades.txt")) {
            rows.computeIfAbsent(row.text("name"), name -> new ArrayList<>()).add(row);
        }
        Index<Grade> index = new Index<>("bolt grade");
        rows.forEach((name, bands) -> index.add(new Grade(name, bands), name, aliases(name)));
        return index;
    }

    private static List<String> aliases(String name) {
        String mark = name.replace("SAE ", "");
        List<String> prefixes = mark.equals(name)
                ? List.of("class ", "grade ", "ISO ", "property class ", "ISO class ")
                : List.of("", "grade ", "gr ", "gr. ", "SAE grade ", "SAE J429 grade ", "J429 grade ");
        List<String> aliases = new ArrayList<>();
        for (String prefix : prefixes) {
            aliases.add(prefix.concat(mark));
        }
        return aliases;
    }
}
