package org.boltspace.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;

/** A page to draw on, in points, whatever the file format. */
final class Canvas {
    /** The part of a text that stands at its x. */
    enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    private static final double ARROW_HEAD = 5;

    private final Graphics2D graphics;

    Canvas(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    Graphics2D graphics() {
        return graphics;
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void draw(Shape shape, Pen pen) {
        graphics.setColor(pen.colour());
        graphics.setStroke(pen.stroke());
        graphics.draw(shape);
    }

    void outlined(Shape shape, Color colour, Pen pen) {
        fill(shape, colour);
        draw(shape, pen);
    }

    void line(double x1, double y1, double x2, double y2, Pen pen) {
        draw(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    void mark(Mark mark, double x, double y) {
        mark.paint(graphics, x, y);
    }

    /** A line with a head at its second end. */
    void arrow(double x1, double y1, double x2, double y2, Pen pen) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        if (length > 0) {
            double head = Math.min(length, ARROW_HEAD + pen.width());
            double dx = (x2 - x1) / length * head;
            double dy = (y2 - y1) / length * head;
            double flare = 0.2 + 0.12 * pen.width();
            double x = x2 - dx;
            double y = y2 - dy;
            line(x1, y1, x, y, pen);
            fill(Shapes.polygon(x2, y2, x - flare * dy, y + flare * dx, x + flare * dy, y - flare * dx), pen.colour());
        }
    }

    /** A line with a head at each end. */
    void span(double x1, double y1, double x2, double y2, Pen pen) {
        arrow((x1 + x2) / 2, (y1 + y2) / 2, x1, y1, pen);
        arrow((x1 + x2) / 2, (y1 + y2) / 2, x2, y2, pen);
    }

    /** Fills a shape with lines at 45 degrees, so far apart along x. */
    void hatch(Shape shape, Pen pen, double pitch, boolean rising) {
        Rectangle2D bounds = shape.getBounds2D();
        double height = bounds.getHeight();
        Path2D lines = new Path2D.Double();
        for (int i = 0; i * pitch < bounds.getWidth() + height; i++) {
            double x = bounds.getMinX() - height + i * pitch;
            lines.moveTo(x, rising ? bounds.getMaxY() : bounds.getMinY());
            lines.lineTo(x + height, rising ? bounds.getMinY() : bounds.getMaxY());
        }
        clipped(shape, inside -> inside.draw(lines, pen));
    }

    void clipped(Shape clip, Consumer<Canvas> painter) {
        Graphics2D copy = (Graphics2D) graphics.create();
        try {
            copy.clip(clip);
            painter.accept(new Canvas(copy));
        } finally {
            copy.dispose();
        }
    }

    /** One line of text, whose capitals are centred on y. */
    void text(String text, Type type, Color colour, double x, double y, Align align) {
        graphics.setColor(colour);
        double start = align == Align.LEFT ? x : x - type.width(text) * align.ordinal() / 2;
        for (Type.Run run : type.runs(text)) {
            graphics.setFont(run.font());
            graphics.drawString(run.text(), (float) start, (float) (y + type.capHeight() / 2 - run.rise()));
            start += run.width();
        }
    }

    /** Lines of text, centred as a block on y. */
    void text(List<String> lines, Type type, Color colour, double x, double y, Align align) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), type, colour, x, y + (i - (lines.size() - 1) / 2.0) * type.lineHeight(), align);
        }
    }

    /** Draws about a new origin, turned clockwise by an angle in radians. */
    void turned(double x, double y, double angle, Runnable painter) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(angle);
        painter.run();
        graphics.setTransform(before);
    }

    /** Centred lines of text along a direction. */
    void slanted(List<String> lines, Type type, Color colour, double x, double y, double angle) {
        turned(x, y, angle, () -> text(lines, type, colour, 0, 0, Align.CENTRE));
    }
}
