package org.boltspace.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.boltspace.chart.Canvas.Align;
import org.boltspace.chart.Ticks.Tick;

/** Two axes and what is drawn between them, from the bottom layer up. */
final class Plot {
    private static final double SYMBOL_RADIUS = 2;

    private final Axis across;
    private final Axis up;
    private final List<Consumer<Frame>> layers = new ArrayList<>();
    private final List<Consumer<Frame>> labels = new ArrayList<>();
    private String heading = "";
    private boolean gridded = true;
    private Legend key = new Legend();

    Plot(Axis across, Axis up) {
        this.across = across;
        this.up = up;
    }

    Axis across() {
        return across;
    }

    Axis up() {
        return up;
    }

    String heading() {
        return heading;
    }

    Plot headed(String text) {
        heading = text;
        return this;
    }

    Legend key() {
        return key;
    }

    /** With a legend of its own, which stands above it. */
    Plot keyed(Legend legend) {
        key = legend;
        return this;
    }

    Plot withoutGrid() {
        gridded = false;
        return this;
    }

    Plot add(Consumer<Frame> layer) {
        layers.add(layer);
        return this;
    }

    /** A value that is not finite leaves a gap. */
    Plot line(Pen pen, double[] xs, double[] ys) {
        return add(frame -> Series.line(frame, pen, xs, ys));
    }

    Plot segment(Pen pen, double x1, double y1, double x2, double y2) {
        return line(pen, new double[] {x1, x2}, new double[] {y1, y2});
    }

    Plot level(Pen pen, double y) {
        return segment(pen, across.view().least(), y, across.view().most(), y);
    }

    Plot upright(Pen pen, double x) {
        return segment(pen, x, up.view().least(), x, up.view().most());
    }

    Plot points(Mark mark, double[] xs, double[] ys) {
        return add(frame -> Series.points(frame, mark, xs, ys));
    }

    /** Points that may run off the plot, and are cut at its edge. */
    Plot backdrop(Mark mark, double[] xs, double[] ys) {
        return add(frame -> frame.canvas()
                .clipped(
                        frame.box().grown(-Theme.FRAME.width() / 2).shape(),
                        inside -> Series.points(new Frame(inside, frame.box(), across, up), mark, xs, ys)));
    }

    Plot point(Mark mark, double x, double y) {
        return points(mark, new double[] {x}, new double[] {y});
    }

    Plot area(Color colour, double[] xs, double[] ys) {
        return add(frame -> Series.area(frame, colour, xs, ys));
    }

    Plot rectangle(Color colour, double x1, double y1, double x2, double y2) {
        return area(colour, new double[] {x1, x2, x2, x1}, new double[] {y1, y1, y2, y2});
    }

    Plot arrow(Pen pen, double x1, double y1, double x2, double y2) {
        return add(frame -> {
            frame.canvas().arrow(frame.x(x1), frame.y(y1), frame.x(x2), frame.y(y2), pen);
            frame.reserveLine(frame.x(x1), frame.y(y1), frame.x(x2), frame.y(y2));
        });
    }

    /** A line with a head at each end. */
    Plot span(Pen pen, double x1, double y1, double x2, double y2) {
        double x = (x1 + x2) / 2;
        double y = (y1 + y2) / 2;
        return arrow(pen, x, y, x1, y1).arrow(pen, x, y, x2, y2);
    }

    /** A text right of a point, on blank paper, and past any line that would run through it. */
    Plot beside(String text, double x, double y) {
        labels.add(frame -> {
            double width = Type.TICK.width(text);
            Box wanted = Box.around(frame.x(x) + 3 + width / 2, frame.y(y), width + 3, Type.TICK.capHeight() + 3);
            Box place = DoubleStream.iterate(0, shift -> shift < 2 * width, shift -> shift + 1)
                    .mapToObj(shift -> wanted.inset(shift, 0, -shift, 0))
                    .filter(frame::isFree)
                    .findFirst()
                    .orElse(wanted);
            double left = Math.min(place.middleX() - width / 2, frame.box().right() - width - 2);
            frame.canvas()
                    .fill(
                            Box.around(left + width / 2, frame.y(y), width + 2, place.height())
                                    .shape(),
                            Theme.PAPER);
            frame.canvas().text(text, Type.TICK, Theme.INK, left, frame.y(y), Align.LEFT);
        });
        return this;
    }

    /** A text beside a point, placed when all else is drawn. */
    Plot label(String text, Color colour, double x, double y) {
        return last(frame -> frame.label(text, colour, frame.x(x), frame.y(y), SYMBOL_RADIUS));
    }

    /** A layer above all that are added in the usual way. */
    Plot last(Consumer<Frame> layer) {
        labels.add(layer);
        return this;
    }

    void paint(Canvas canvas, Box box, List<Tick> acrossTicks, List<Tick> upTicks) {
        Frame frame = new Frame(canvas, box, across, up);
        if (gridded) {
            for (Tick tick : acrossTicks) {
                canvas.line(frame.x(tick.value()), box.top(), frame.x(tick.value()), box.bottom(), Theme.GRID);
            }
            for (Tick tick : up.scale() == Axis.Scale.NAMED ? List.<Tick>of() : upTicks) {
                canvas.line(box.left(), frame.y(tick.value()), box.right(), frame.y(tick.value()), Theme.GRID);
            }
        }
        // Half of the border lies outside all that is clipped to the plot, and symbols on the edge cover it.
        canvas.draw(box.shape(), Pen.solid(Theme.INK, Theme.FRAME.width()));
        layers.forEach(layer -> layer.accept(frame));
        labels.forEach(label -> label.accept(frame));
    }
}
