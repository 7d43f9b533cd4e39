package org.boltspace.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.boltspace.results.Results;

/** What a page would print: its texts and its filled shapes, each where it lands. */
final class Proof {
    private record Ink(String text, Area place) {}

    private final List<Ink> inks = new ArrayList<>();
    private final Map<Color, List<Shape>> fills = new HashMap<>();
    private final Rectangle2D paper;

    Proof(Figure.Page page) {
        paper = new Rectangle2D.Double(0, 0, page.width(), page.height());
        page.paint(new Recorder(new GraphicContext()));
    }

    static Proof of(Figure figure) {
        return new Proof(figure.page(OptionalDouble.empty(), OptionalDouble.empty()));
    }

    /** The proofs of every chart that a folder gets by default, by name. */
    static Map<String, Proof> ofAll(Results results) {
        List<Order> orders = new ArrayList<>(StudyCharts.orders(results, List.of(), new ArrayList<>()));
        results.sheet().ifPresent(sheet -> orders.addAll(DesignCharts.orders(sheet)));
        Map<String, Proof> proofs = new LinkedHashMap<>();
        for (Order order : orders) {
            try {
                Figure figure = order.figure().get();
                proofs.put(figure.name(), of(figure));
            } catch (Undrawable nothingToShow) {
                // A default chart with nothing to show is left out.
            }
        }
        return proofs;
    }

    List<String> texts() {
        return inks.stream().map(ink -> ink.text().replace('\u00a0', ' ')).toList();
    }

    /** All that is written, with broken lines joined again. */
    String prose() {
        return String.join(" ", texts());
    }

    /** The middle of the last text that reads so. */
    Point2D placeOf(String text) {
        Rectangle2D bounds = inks.get(texts().lastIndexOf(text)).place().getBounds2D();
        return new Point2D.Double(bounds.getCenterX(), bounds.getCenterY());
    }

    List<Shape> filledWith(Color colour) {
        return fills.getOrDefault(colour, List.of());
    }

    /** The texts that run off the page or into one another. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < inks.size(); i++) {
            Ink ink = inks.get(i);
            if (!paper.contains(ink.place().getBounds2D())) {
                faults.add("clipped: " + ink.text());
            }
            for (Ink other : inks.subList(0, i)) {
                if (ink.place().intersects(other.place().getBounds2D())) {
                    Area both = new Area(ink.place());
                    both.intersect(other.place());
                    if (!both.isEmpty()) {
                        faults.add("overlap: " + ink.text() + " | " + other.text());
                    }
                }
            }
        }
        return faults;
    }

    private final class Recorder extends DefaultGraphics2D {
        Recorder(GraphicContext context) {
            super(false);
            gc = context;
        }

        @Override
        public Graphics2D create() {
            return new Recorder((GraphicContext) gc.clone());
        }

        @Override
        public void dispose() {}

        @Override
        public void draw(Shape shape) {}

        @Override
        public void fill(Shape shape) {
            fills.computeIfAbsent(getColor(), colour -> new ArrayList<>())
                    .add(getTransform().createTransformedShape(shape));
        }

        @Override
        public void drawString(String text, float x, float y) {
            Rectangle2D bounds = getFont()
                    .createGlyphVector(new FontRenderContext(null, true, true), text)
                    .getVisualBounds();
            bounds.setRect(x + bounds.getX(), y + bounds.getY(), bounds.getWidth(), bounds.getHeight());
            inks.add(new Ink(text, new Area(getTransform().createTransformedShape(bounds))));
        }
    }
}
