package org.boltspace.catalog;

import java.util.List;

/**
 * An isotropic material at room temperature.
 *
 * @param modulus Young's modulus, Pa
 * @param expansion linear thermal expansion, 1/K
 * @param density kg/m^3
 * @param yieldStrength Pa
 * @param tensileStrength Pa
 * @param thickest the thickest section that the strengths hold for, m
 */
public record Material(
        String name,
        double modulus,
        double poisson,
        double expansion,
        double density,
        double yieldStrength,
        double tensileStrength,
        double thickest,
        String source) {
    private static final Index<Material> INDEX = read();

    /** With strengths that hold at any thickness, as a user's own do. */
    public Material(
            String name,
            double modulus,
            double poisson,
            double expansion,
            double density,
            double yieldStrength,
            double tensileStrength,
            String source) {
        this(
                name,
                modulus,
                poisson,
                expansion,
                density,
                yieldStrength,
                tensileStrength,
                Double.POSITIVE_INFINITY,
                source);
    }

    /** The built-in material of this name or alias; an unknown one is refused with a remedy. */
    public static Material named(String text) {
        return INDEX.find(text);
    }

    public static List<Material> known() {
        return INDEX.entries();
    }

    private static Index<Material> read() {
        Index<Material> index = new Index<>("material");
        for (Row row : Row.read("materials.txt")) {
            Material material = new Material(
                    row.text("name"),
                    row.number("modulus") * 1e9,
                    row.number("poisson"),
                    row.number("expansion") / 1e6,
                    row.number("density"),
                    row.number("yield") * 1e6,
                    row.number("tensile") * 1e6,
                    row.text("thickest").equals("-") ? Double.POSITIVE_INFINITY : row.number("thickest") / 1000,
                    row.text("source"));
            index.add(material, material.name(), row.list("aliases"));
        }
        return index;
    }
}
