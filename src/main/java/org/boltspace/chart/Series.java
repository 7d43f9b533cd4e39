package org.boltspace.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.Consumer;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Has XChart draw lines, areas and points into a {@link Frame}. Its own axes stay off: they cannot put names at true sizes,
 * nor line up from one panel to the next.
 */
final class Series {
    private static final Color CLEAR = new Color(0, true);

    /** How far a symbol on the edge of a plot may reach beyond it, in points. */
    private static final int BLEED = 16;

    private Series() {}

    static void line(Frame frame, Pen pen, double[] xs, double[] ys) {
        double[] page = frame.page(xs, ys);
        frame.reserveLine(page);
        frame.canvas().clipped(frame.box().shape(), canvas -> {
            if (pen.dash() == Pen.Dash.SOLID) {
                paint(canvas, frame.box(), page, series -> {
                    series.setLineStyle(pen.stroke()).setLineColor(pen.colour());
                    series.setMarker(SeriesMarkers.NONE);
                });
            } else {
                // XChart starts its dashes afresh at every point, which turns a finely sampled curve solid.
                canvas.draw(Shapes.polyline(page), pen);
            }
        });
    }

    /** A filled polygon within the plot. */
    static void area(Frame frame, Color colour, double[] xs, double[] ys) {
        paint(frame.canvas(), frame.box(), frame.page(xs, ys), series -> {
            series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
            series.setLineStyle(SeriesLines.NONE).setFillColor(colour);
            series.setMarker(SeriesMarkers.NONE);
        });
    }

    static void points(Frame frame, Mark mark, double[] xs, double[] ys) {
        double[] page = frame.page(xs, ys);
        Rectangle2D inside = frame.box().grown(1).shape();
        for (int i = 0; i < page.length; i += 2) {
            if (inside.contains(page[i], page[i + 1])) {
                frame.reserve(Box.around(page[i], page[i + 1], mark.size(), mark.size())
                        .shape());
            } else {
                page[i + 1] = Double.NaN;
            }
        }
        paint(frame.canvas(), frame.box(), page, series -> {
            series.setLineStyle(SeriesLines.NONE);
            series.setMarker(new Marker() {
                @Override
                public void paint(Graphics2D graphics, double x, double y, int size) {
                    mark.paint(graphics, x, y);
                }
            });
        });
    }

    private static void paint(Canvas canvas, Box box, double[] page, Consumer<XYSeries> style) {
        int width = (int) box.width() + 2 * BLEED;
        int height = (int) box.height() + 2 * BLEED;
        double[] xs = new double[page.length / 2];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            boolean finite = Double.isFinite(page[2 * i] + page[2 * i + 1]);
            xs[i] = finite ? page[2 * i] - box.left() + BLEED : 0;
            ys[i] = finite ? height - (page[2 * i + 1] - box.top() + BLEED) : Double.NaN;
        }
        if (!Extent.of(ys).isEmpty()) {
            XYChart chart = bareChart(width, height);
            style.accept(chart.addSeries("data", xs, ys));
            canvas.turned(
                    box.left() - BLEED, box.top() - BLEED, 0, () -> chart.paint(canvas.graphics(), width, height));
        }
    }

    /** A chart that is all plot, one unit to the point. */
    private static XYChart bareChart(int width, int height) {
        XYChart chart = new XYChart(width, height) {
            @Override
            protected void paintBackground(Graphics2D graphics) {}
        };
        XYStyler styler = chart.getStyler();
        styler.setLegendVisible(false)
                .setChartTitleVisible(false)
                .setChartPadding(0)
                .setPlotContentSize(1);
        styler.setPlotBackgroundColor(CLEAR).setPlotBorderVisible(false).setLocale(Locale.ROOT);
        styler.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotMargin(0);
        styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
        styler.setXAxisMin(0.0).setXAxisMax((double) width).setYAxisMin(0.0).setYAxisMax((double) height);
        // No tick is wanted, so none is worked out.
        styler.setXAxisTickMarkSpacingHint(Integer.MAX_VALUE).setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
        return chart;
    }
}
