package org.boltspace.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;

/** How a point is drawn. One whose edge has the colour of its fill is drawn without an edge. */
record Mark(Symbol symbol, double size, Color fill, Color edge) {
    /** A regular polygon or star: its corners, and its radii for a size of 1, chosen so that all look alike in weight. */
    enum Symbol {
        CIRCLE(0, 0.5, 0.5, 0),
        SQUARE(4, 0.63, 0.63, 45),
        TRIANGLE(3, 0.7, 0.7, 0),
        DIAMOND(4, 0.66, 0.66, 0),
        NABLA(3, 0.7, 0.7, 180),
        PENTAGON(5, 0.58, 0.58, 0),
        CROSS(8, 0.8, 0.25, 45),
        STAR(10, 0.56, 0.23, 0);

        private final int corners;
        private final double outer;
        private final double inner;
        private final double turn;

        Symbol(int corners, double outer, double inner, double degrees) {
            this.corners = corners;
            this.outer = outer;
            this.inner = inner;
            this.turn = Math.toRadians(degrees);
        }

        /** The star is kept for the best design. */
        static Symbol ofSeries(int index) {
            return values()[index % STAR.ordinal()];
        }
    }

    private static final BasicStroke EDGE = Pen.solid(Color.BLACK, 0.55).stroke();

    static Mark dot(Color colour, double size) {
        return new Mark(Symbol.CIRCLE, size, colour, colour);
    }

    Mark hollow() {
        return new Mark(symbol, size * 0.85, Theme.PAPER, fill);
    }

    /** For a crowd, where a white edge would break the line that joins them. */
    Mark small() {
        return new Mark(symbol, 0.62 * size, fill, fill);
    }

    Mark sized(double newSize) {
        return new Mark(symbol, newSize, fill, edge);
    }

    void paint(Graphics2D graphics, double x, double y) {
        Shape shape = shape(x, y);
        graphics.setColor(fill);
        graphics.fill(shape);
        if (!edge.equals(fill)) {
            graphics.setColor(edge);
            graphics.setStroke(EDGE);
            graphics.draw(shape);
        }
    }

    private Shape shape(double x, double y) {
        if (symbol == Symbol.CIRCLE) {
            return new Ellipse2D.Double(x - size / 2, y - size / 2, size, size);
        }
        double[] corners = new double[2 * symbol.corners];
        for (int i = 0; i < symbol.corners; i++) {
            double angle = symbol.turn + 2 * Math.PI * i / symbol.corners;
            double radius = size * (i % 2 == 0 ? symbol.outer : symbol.inner);
            corners[2 * i] = x + radius * Math.sin(angle);
            corners[2 * i + 1] = y - radius * Math.cos(angle);
        }
        return Shapes.polygon(corners);
    }
}
