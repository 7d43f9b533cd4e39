package org.boltspace.chart;

import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import org.boltspace.chart.Canvas.Align;
import org.boltspace.results.DesignSheet;

/**
 * A dimensioned section through a bolt, with the ring's axis on the left. Places are given by their distance from the
 * bolt towards the free edge, and by their height above the faying surface.
 */
final class SectionDrawing {
    private static final Pen OUTLINE = Pen.solid(Theme.INK, 0.9);
    private static final Pen HATCH = Pen.solid(Theme.MUTED, 0.3);
    private static final Pen CENTRE = new Pen(Theme.MUTED, 0.45, Pen.Dash.DASH_DOT);
    private static final Pen LOAD = Pen.solid(Theme.VERMILION, 1.4);
    private static final Color STEEL = Theme.tint(Theme.BLUE);

    /** The sheet has neither a nut's height nor a bolt's length: these, in diameters, are for the picture alone. */
    private static final double NUT = 0.85;

    private static final double PROTRUSION = 0.3;

    /** Room for dimensions and arrows, in points. */
    private static final double BESIDE = 92;

    private static final double ABOVE = 44;
    private static final double GAP = 3;
    private static final double ARROW = 20;

    private final Canvas canvas;
    private final DesignSheet.FlangeSection flange;
    private final String unit;
    private final boolean tapped;
    private final double seat;
    private final double tip;
    private final double heel;
    private final double top;
    private final double scale;
    private final double outward;
    private final double boltX;
    private final double faceY;

    private SectionDrawing(Canvas canvas, Box box, DesignSheet.FlangeSection flange, String unit) {
        this.canvas = canvas;
        this.flange = flange;
        this.unit = unit;
        heel = -flange.offset() - flange.wallThickness() / 2;
        tapped = flange.engagement() > 0;
        seat = flange.thickness() + flange.washerThickness();
        tip = tapped ? -flange.engagement() : -seat - (NUT + PROTRUSION) * flange.boltDiameter();
        top = Math.max(seat + flange.headHeight(), -tip) + 0.3 * flange.boltDiameter();
        scale = Math.min((box.width() - 2 * BESIDE) / (flange.height() - heel), (box.height() - 2 * ABOVE) / (2 * top));
        if (scale <= 0) {
            throw Figure.tooSmall();
        }
        outward = flange.internal() ? -1 : 1;
        boltX = box.middleX() - outward * scale * (heel + flange.height()) / 2;
        faceY = box.middleY();
    }

    static Figure of(DesignSheet sheet, DesignSheet.FlangeSection flange) {
        String unit = sheet.units().length();
        String ring = Words.count(flange.boltCount(), "bolt") + ", " + flange.boltSize() + ", in "
                + (flange.internal() ? "an internal" : "an external")
                + " flange; the ring's axis is to the left. "
                + (flange.engagement() > 0
                        ? "The clearance hole is Ø " + Words.quantity(flange.hole(), unit) + "."
                        : "The nut and the bolt's length are indicative.");
        return new Figure(
                "design section",
                "Section through a bolt",
                Words.sentences(DesignCharts.caption(sheet), ring),
                "The load acts in the wall, at an offset from the bolt, and so prises the flanges apart.",
                (canvas, box) -> new SectionDrawing(canvas, box, flange, unit).paint(),
                1.25 * Figure.USUAL_BODY,
                new Legend());
    }

    private double x(double out) {
        return boltX + outward * scale * out;
    }

    private double y(double up) {
        return faceY - scale * up;
    }

    private void paint() {
        paintFlange(1);
        paintFlange(-1);
        paintBolt();
        paintDimensions();
    }

    private void paintFlange(int side) {
        double wall = heel + flange.wallThickness();
        double face = side * flange.thickness();
        double hole = (tapped && side < 0 ? flange.boltDiameter() : flange.hole()) / 2;
        double end = y(side * top);
        Shape inner = Shapes.polygon(
                x(heel),
                y(0),
                x(-hole),
                y(0),
                x(-hole),
                y(face),
                x(wall),
                y(face),
                x(wall),
                end,
                x(heel + 0.7 * flange.wallThickness()),
                end - 2,
                x(heel + 0.3 * flange.wallThickness()),
                end + 2,
                x(heel),
                end);
        for (Shape part : List.of(inner, rectangle(hole, 0, flange.height(), face))) {
            canvas.hatch(part, HATCH, 5, side > 0);
            canvas.draw(part, OUTLINE);
        }
        canvas.draw(rectangle(-hole, 0, hole, face), OUTLINE);
        double middle = x(-flange.offset());
        canvas.line(middle, y(0), middle, end, CENTRE);
        canvas.arrow(middle, end - side * GAP, middle, end - side * (GAP + ARROW), LOAD);
    }

    private void paintBolt() {
        double radius = flange.boltDiameter() / 2;
        double bearing = flange.bearingDiameter() / 2;
        int[] sides = tapped ? new int[] {1} : new int[] {1, -1};
        if (flange.washerThickness() > 0) {
            for (int side : sides) {
                canvas.outlined(
                        rectangle(
                                -flange.washerDiameter() / 2,
                                side * flange.thickness(),
                                flange.washerDiameter() / 2,
                                side * seat),
                        Theme.PALE,
                        Theme.FRAME);
            }
        }
        canvas.outlined(rectangle(-radius, tip, radius, seat), STEEL, OUTLINE);
        for (int side : sides) {
            double end = side * (seat + (side > 0 ? flange.headHeight() : NUT * flange.boltDiameter()));
            canvas.outlined(rectangle(-bearing, side * seat, bearing, end), STEEL, OUTLINE);
            canvas.draw(rectangle(-bearing / 2, side * seat, bearing / 2, end), Theme.THIN);
        }
        if (tapped) {
            // A thread's root is drawn as a thin line.
            canvas.draw(rectangle(-0.82 * radius, tip, 0.82 * radius, 0), Theme.THIN);
        }
        canvas.line(x(0), y(top) - ABOVE + 12, x(0), y(-top) + ABOVE - 10, CENTRE);
    }

    private void paintDimensions() {
        double edge = x(flange.height());
        double wall = x(-flange.offset());
        double line = y(top) - ARROW - 3 * GAP;
        canvas.line(edge, y(flange.thickness()) - GAP, edge, line - GAP, Theme.THIN);
        canvas.line(wall, line + GAP, wall, line - GAP, Theme.THIN);
        level("Offset", flange.offset(), x(0), wall, line);
        level("Height", flange.height(), x(0), edge, line);

        double beside = edge + outward * 12;
        for (double up : new double[] {0, flange.thickness()}) {
            canvas.line(edge + outward * GAP, y(up), beside + outward * GAP, y(up), Theme.THIN);
        }
        canvas.span(beside, y(0), beside, y(flange.thickness()), Theme.THIN);
        write(List.of("Thickness", length(flange.thickness())), beside, y(flange.thickness() / 2), outward);

        double high = y((top + flange.thickness()) / 2);
        canvas.span(x(heel), high, x(heel + flange.wallThickness()), high, Theme.THIN);
        canvas.line(x(heel), high, x(heel) - outward * 10, high, Theme.THIN);
        write(List.of("Wall", length(flange.wallThickness())), x(heel) - outward * 10, high, -outward);

        if (tapped) {
            double low = y(-Math.min(flange.engagement(), flange.thickness()) / 2);
            double head = y(seat + flange.headHeight() / 2);
            callOut("Engagement", flange.engagement(), beside, Math.max(low, y(0) + 12), flange.boltDiameter(), low);
            callOut(
                    "Bearing Ø",
                    flange.bearingDiameter(),
                    beside,
                    Math.min(head, y(flange.thickness() / 2) - 18),
                    flange.bearingDiameter(),
                    head);
        } else {
            double low = y(-flange.thickness() / 2);
            double text = Math.max(low, y(flange.thickness() / 2) + 16);
            double nut = y(-seat - NUT * flange.boltDiameter() / 2);
            callOut("Hole Ø", flange.hole(), beside, text, flange.hole(), low);
            callOut(
                    "Bearing Ø",
                    flange.bearingDiameter(),
                    beside,
                    Math.max(text + 14, nut),
                    flange.bearingDiameter(),
                    nut);
        }

        double under = y(-top) + ABOVE - 13;
        double start = Math.min(x(heel), edge) - 30;
        canvas.arrow(start, under, x(0), under, Theme.THIN);
        canvas.text(
                "Bolt circle radius " + length(flange.boltCircleRadius()),
                Type.TICK,
                Theme.INK,
                x(0) - 8,
                under + 7,
                Align.RIGHT);
        canvas.text(
                "Load",
                Type.TICK,
                Theme.VERMILION,
                wall - outward * 6,
                y(-top) + GAP + ARROW / 2,
                outward > 0 ? Align.RIGHT : Align.LEFT);
    }

    /** A text at a place on the page, with an arrow to the side of a round part at the height of the arrow's tip. */
    private void callOut(String name, double value, double x, double y, double diameter, double tipY) {
        canvas.arrow(x, y, x(diameter / 2), tipY, Theme.THIN);
        write(List.of(name + " " + length(value)), x, y, outward);
    }

    /** A dimension between two uprights, whose text moves out past the second where it does not fit. */
    private void level(String name, double value, double from, double to, double y) {
        String text = name + " " + length(value);
        canvas.span(from, y, to, y, Theme.THIN);
        if (Type.TICK.width(text) + 2 * GAP < Math.abs(to - from)) {
            canvas.text(text, Type.TICK, Theme.INK, (from + to) / 2, y - 6.5, Align.CENTRE);
        } else {
            write(List.of(text), to, y, Math.signum(to - from));
        }
    }

    private void write(List<String> lines, double x, double y, double direction) {
        canvas.text(
                lines, Type.TICK, Theme.INK, x + direction * (GAP + 1), y, direction > 0 ? Align.LEFT : Align.RIGHT);
    }

    private String length(double value) {
        return Words.quantity(value, unit);
    }

    private Shape rectangle(double from, double bottom, double to, double summit) {
        return Shapes.polygon(x(from), y(bottom), x(to), y(bottom), x(to), y(summit), x(from), y(summit));
    }
}
