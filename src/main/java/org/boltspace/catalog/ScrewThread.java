package org.boltspace.catalog;

import java.util.ArrayList;
import java.util.List;

/**
 * An ISO metric or unified inch thread, with all that follows from its designation. Lengths are in metres.
 *
 * @param name the usual spelling, such as {@code M10x1.25} or {@code 5/16-24}
 * @param rootDiameter d - 1.2269 p for metric threads, d - 1.2990 p for unified ones
 * @param stressDiameter that of the tensile stress area: d - 0.9382 p (ISO 898-1) or d - 0.9743 p (ASME B1.1)
 */
public record ScrewThread(
        String name,
        double diameter,
        double pitch,
        double pitchDiameter,
        double rootDiameter,
        double stressDiameter,
        ThreadLimits limits,
        Hardware hardware) {

    /** Reads any usual spelling: {@code M10}, {@code M10 x 1.25}, {@code 5/16-24 UNF-2A}, {@code #10-32}, {@code 1/4 UNC}. */
    public static ScrewThread parse(String text) {
        return new Designation(text).thread();
    }

    /** The tabulated sizes: metric, then unified; by diameter, coarse before fine. */
    public static List<ScrewThread> known() {
        List<ScrewThread> threads = new ArrayList<>();
        for (Series series : Series.values()) {
            for (Row size : series.sizes) {
                String stem = series == Series.METRIC ? "M" + size.text("diameter") + "x" : size.text("size") + "-";
                threads.add(parse(stem + size.text("coarse")));
                for (String fine : size.list("fine")) {
                    threads.add(parse(stem + fine));
                }
            }
        }
        return List.copyOf(threads);
    }

    /** From a diameter and pitch in the series' own unit. */
    static ScrewThread of(String name, Series series, double diameter, double pitch) {
        return new ScrewThread(
                name,
                series.unit * diameter,
                series.unit * pitch,
                series.unit * (diameter - ThreadLimits.PITCH_DEPTH * pitch),
                series.unit * (diameter - series.rootDepth * pitch),
                series.unit * (diameter - series.stressDepth * pitch),
                series == Series.METRIC ? ThreadLimits.metric(diameter, pitch) : ThreadLimits.unified(diameter, pitch),
                Hardware.of(series, diameter));
    }

    /** The area of the plain shank. */
    public double shankArea() {
        return Math.PI / 4 * diameter * diameter;
    }

    public double stressArea() {
        return Math.PI / 4 * stressDiameter * stressDiameter;
    }

    public double rootArea() {
        return Math.PI / 4 * rootDiameter * rootDiameter;
    }
}
