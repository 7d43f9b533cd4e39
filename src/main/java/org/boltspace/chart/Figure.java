package org.boltspace.chart;

import java.awt.Graphics2D;
import java.util.List;
import java.util.OptionalDouble;
import org.boltspace.chart.Canvas.Align;
import org.boltspace.quantity.InputException;

/**
 * A chart, ready to be drawn in any format.
 *
 * @param name what it shows, from which its file is named
 * @param note under the title: where the numbers come from, and what was held fixed
 * @param caption one sentence on how to read it, for the report
 * @param bodyHeight what suits the body at the usual width, in points
 */
record Figure(String name, String title, String note, String caption, Body body, double bodyHeight, Legend legend) {
    static final double POINTS_PER_METRE = 72 / 0.0254;

    /** The text width of an A4 or letter page. */
    static final double USUAL_WIDTH = 0.160 * POINTS_PER_METRE;

    static final double USUAL_BODY = 245;

    private static final double MARGIN = 7;
    private static final double GAP = 5;
    private static final double LEAST_BODY = 60;

    /** A figure at its size on paper, in points. */
    record Page(Figure figure, double width, double height) {
        void paint(Graphics2D graphics) {
            figure.paint(new Canvas(graphics), new Box(0, 0, width, height).grown(-MARGIN));
        }
    }

    static InputException tooSmall() {
        return new InputException("there is no room for its plots. Give it a greater width or height.");
    }

    Figure titled(String newTitle) {
        return new Figure(name, newTitle, note, caption, body, bodyHeight, legend);
    }

    Figure noting(String sentence) {
        return new Figure(name, title, Words.sentences(note, sentence), caption, body, bodyHeight, legend);
    }

    /** Text keeps its size whatever the page's. Without a height, the body keeps roughly its proportions. */
    Page page(OptionalDouble metresWide, OptionalDouble metresHigh) {
        double width = metresWide.isPresent() ? metresWide.getAsDouble() * POINTS_PER_METRE : USUAL_WIDTH;
        double inner = width - 2 * MARGIN;
        if (inner < LEAST_BODY) {
            throw tooSmall();
        }
        double around = 2 * MARGIN + headHeight(inner) + footHeight(inner);
        double height = metresHigh.isPresent()
                ? metresHigh.getAsDouble() * POINTS_PER_METRE
                : around + bodyHeight * Math.sqrt(width / USUAL_WIDTH);
        if (height - around < LEAST_BODY) {
            throw tooSmall();
        }
        return new Page(this, width, height);
    }

    private void paint(Canvas canvas, Box box) {
        double y = box.top();
        for (String line : titleLines(box.width())) {
            canvas.text(line, Type.TITLE, Theme.INK, box.left(), y + Type.TITLE.lineHeight() / 2 - 1, Align.LEFT);
            y += Type.TITLE.lineHeight();
        }
        for (String line : noteLines(box.width())) {
            canvas.text(line, Type.TICK, Theme.MUTED, box.left(), y + Type.TICK.lineHeight() / 2, Align.LEFT);
            y += Type.TICK.lineHeight();
        }
        body.paint(canvas, box.inset(0, headHeight(box.width()), 0, footHeight(box.width())));
        legend.paint(canvas, box.inset(0, box.height() - legend.height(box.width()), 0, 0));
    }

    private List<String> titleLines(double width) {
        return Type.TITLE.wrap(title, width, 3);
    }

    private List<String> noteLines(double width) {
        return Type.TICK.wrap(note, width, 8);
    }

    private double headHeight(double width) {
        return titleLines(width).size() * Type.TITLE.lineHeight()
                + noteLines(width).size() * Type.TICK.lineHeight()
                + GAP;
    }

    private double footHeight(double width) {
        double height = legend.height(width);
        return height == 0 ? 0 : height + GAP / 2;
    }
}
