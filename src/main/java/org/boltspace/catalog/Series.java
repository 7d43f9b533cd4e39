package org.boltspace.catalog;

import java.util.List;
import java.util.Optional;

/** A family of 60 degree threads, with its table of sizes. */
enum Series {
    METRIC("metric-sizes.txt", 0.001, "ISO 4014", 1.226869, 0.938194),
    UNIFIED("unified-sizes.txt", 0.0254, "ASME B18.2.1", 1.299038, 0.974279);

    /** Two diameters this close, in the table's unit, are one size: 0.312 in is 5/16 in. */
    private static final double SAME_SIZE = 6e-4;

    final List<Row> sizes;

    /** The table's unit of length, in metres. */
    final double unit;

    final String headStandard;

    /** How many pitches the root diameter lies below the nominal one. */
    final double rootDepth;

    /** How many pitches the diameter of the tensile stress area lies below the nominal one. */
    final double stressDepth;

    Series(String file, double unit, String headStandard, double rootDepth, double stressDepth) {
        this.sizes = Row.read(file);
        this.unit = unit;
        this.headStandard = headStandard;
        this.rootDepth = rootDepth;
        this.stressDepth = stressDepth;
    }

    /** The table's row for a diameter in the table's unit. */
    Optional<Row> size(double diameter) {
        for (Row row : sizes) {
            if (Math.abs(row.number("diameter") - diameter) < SAME_SIZE) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** A column in metres: interpolated between the table's sizes, and in proportion to the diameter beyond them. */
    double length(String heading, double diameter) {
        Row below = sizes.get(0);
        for (Row above : sizes) {
            double from = below.number("diameter");
            double to = above.number("diameter");
            if (from < diameter && diameter <= to) {
                double share = (diameter - from) / (to - from);
                return unit * ((1 - share) * below.number(heading) + share * above.number(heading));
            }
            if (diameter <= to) {
                break;
            }
            below = above;
        }
        return unit * below.number(heading) * (diameter / below.number("diameter"));
    }
}
