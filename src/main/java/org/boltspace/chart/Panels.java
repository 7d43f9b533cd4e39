package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltspace.chart.Canvas.Align;
import org.jspecify.annotations.Nullable;

/**
 * Plots of one size in rows and columns, with their edges in line.
 *
 * @param sharesUp whether all have the same upright axis, which only the first column then labels
 * @param toScale whether a unit is as long across as up
 * @param bar the colour scale, on the right
 */
record Panels(
        List<Plot> plots,
        int columns,
        boolean sharesUp,
        boolean toScale,
        @Nullable ColourBar bar) implements Body {
    private static final double GAP = 9;

    /** Room above a plot for the upper half of its top tick's text, or of a symbol on its edge. */
    private static final double HEADROOM = 5;

    /** The share of the width that the names beside a plot may take. */
    private static final double NAMES_SHARE = 0.38;

    /** A plot smaller than this, in points, shows nothing. */
    private static final double LEAST_SIDE = 24;

    static Panels of(Plot plot) {
        return grid(List.of(plot), 1);
    }

    static Panels grid(List<Plot> plots, int columns) {
        return new Panels(plots, columns, false, false, null);
    }

    /** In rows of nearly equal length, with no more than so many plots in each. */
    static Panels sharing(List<Plot> plots, int mostColumns) {
        int rows = (plots.size() + mostColumns - 1) / mostColumns;
        return new Panels(plots, (plots.size() + rows - 1) / rows, true, false, null);
    }

    Panels drawnToScale() {
        return new Panels(plots, columns, sharesUp, true, bar);
    }

    Panels with(ColourBar colours) {
        return new Panels(plots, columns, sharesUp, toScale, colours);
    }

    int rows() {
        return (plots.size() + columns - 1) / columns;
    }

    @Override
    public void paint(Canvas canvas, Box box) {
        // Ticks depend on a plot's size, and its size on the ticks' texts: the second round settles both.
        Layout layout = layOut(box, box.width() / columns - 45, box.height() / rows() - 35);
        layout = layOut(box, layout.width, layout.height);
        if (Math.min(layout.width, layout.height) < LEAST_SIDE) {
            throw Figure.tooSmall();
        }
        double top = box.top() + layout.spareHeight / 2;
        double left = box.left() + layout.spareWidth / 2;
        double right = left;
        double firstTop = top + layout.above;
        double lastBottom = top;
        for (int row = 0; row < rows(); row++) {
            top += layout.above;
            double x = left;
            for (int column = 0; column < columns && row * columns + column < plots.size(); column++) {
                x += layout.lefts[column];
                paintPlot(
                        canvas, layout, row * columns + column, new Box(x, top, x + layout.width, top + layout.height));
                x += layout.width + layout.rights[column];
            }
            right = Math.max(right, x);
            lastBottom = top + layout.height;
            top = lastBottom + layout.belows[row];
        }
        if (sharesUp) {
            Box all = new Box(left + layout.lefts[0], firstTop, right, lastBottom);
            layout.ups.get(0).paintLabel(canvas, all, layout.lefts[0]);
        }
        if (bar != null) {
            bar.paint(canvas, right, firstTop, lastBottom);
        }
    }

    private void paintPlot(Canvas canvas, Layout layout, int index, Box box) {
        Plot plot = plots.get(index);
        Ruler left = layout.ups.get(index);
        Ruler bottom = layout.acrosses.get(index);
        (sharesUp ? left.unlabelled() : left).paintLeft(canvas, box, layout.lefts[index % columns]);
        bottom.paintBottom(canvas, box, layout.textHeights[index / columns]);
        plot.paint(canvas, box, bottom.ticks(), left.ticks());
        List<String> heading = headingLines(plot, box.width());
        canvas.text(
                heading,
                Type.TICK,
                Theme.INK,
                box.middleX(),
                box.top() - 2 - heading.size() * Type.TICK.lineHeight() / 2,
                Align.CENTRE);
        plot.key()
                .paint(
                        canvas,
                        new Box(box.left(), box.top() - 1 - plot.key().height(box.width()), box.right(), box.top()));
    }

    private static List<String> headingLines(Plot plot, double width) {
        return Type.TICK.wrap(plot.heading(), width, 2);
    }

    /** The rulers of each plot, the margins of each row and column, and the size that leaves for a plot. */
    private static final class Layout {
        final List<Ruler> ups = new ArrayList<>();
        final List<Ruler> acrosses = new ArrayList<>();
        final double[] lefts;
        final double[] rights;
        final double[] belows;
        final double[] textHeights;
        double above = HEADROOM;
        double width;
        double height;
        double spareWidth;
        double spareHeight;

        Layout(int rows, int columns) {
            lefts = new double[columns];
            rights = new double[columns];
            belows = new double[rows];
            textHeights = new double[rows];
        }
    }

    private Layout layOut(Box box, double roughWidth, double roughHeight) {
        double width = Math.max(LEAST_SIDE, roughWidth);
        double height = Math.max(LEAST_SIDE, roughHeight);
        Layout layout = new Layout(rows(), columns);
        for (int i = 0; i < plots.size(); i++) {
            int row = i / columns;
            int column = i % columns;
            Ruler left = Ruler.left(plots.get(i).up(), height, NAMES_SHARE * box.width() / columns);
            if (sharesUp) {
                left = column > 0 ? left.bare() : left.labelledOver(height * rows());
            }
            Ruler bottom = Ruler.bottom(plots.get(i).across(), width);
            layout.ups.add(left);
            layout.acrosses.add(bottom);
            layout.lefts[column] = Math.max(layout.lefts[column], Math.max(left.width(), bottom.overhangLeft(width)));
            double gap = column == columns - 1 ? 2 : sharesUp ? 0.7 * GAP : GAP;
            layout.rights[column] = Math.max(layout.rights[column], bottom.overhangRight(width) + gap);
            layout.textHeights[row] = Math.max(layout.textHeights[row], bottom.textHeight());
            double heading = plots.get(i).heading().isEmpty()
                    ? 0
                    : headingLines(plots.get(i), width).size() * Type.TICK.lineHeight() + 4;
            layout.above =
                    Math.max(layout.above, Math.max(heading, plots.get(i).key().height(width) + 2));
        }
        for (int i = 0; i < plots.size(); i++) {
            int row = i / columns;
            Ruler bottom = layout.acrosses.get(i);
            double below = bottom.height() - bottom.textHeight() + layout.textHeights[row];
            layout.belows[row] = Math.max(layout.belows[row], below + (row == rows() - 1 ? 0 : GAP / 2));
        }
        double beside = bar == null ? 0 : bar.width(height * rows());
        double wide = (box.width()
                        - beside
                        - Arrays.stream(layout.lefts).sum()
                        - Arrays.stream(layout.rights).sum())
                / columns;
        double tall = (box.height() - Arrays.stream(layout.belows).sum()) / rows() - layout.above;
        double aspect =
                plots.get(0).up().view().span() / plots.get(0).across().view().span();
        layout.width = toScale ? Math.min(wide, tall / aspect) : wide;
        layout.height = toScale ? layout.width * aspect : tall;
        layout.spareWidth = (wide - layout.width) * columns;
        layout.spareHeight = (tall - layout.height) * rows();
        return layout;
    }
}
