package org.boltspace.chart;

import java.util.List;
import org.boltspace.chart.Canvas.Align;
import org.boltspace.chart.Ticks.Tick;

/** The key to a colour scale, upright. */
record ColourBar(Bands bands) {
    private static final double GAP = 8;
    private static final double WIDTH = 10;
    private static final double TEXT_GAP = Ruler.TICK + 2;

    double width(double height) {
        return GAP + WIDTH + TEXT_GAP + widestText() + TEXT_GAP + label(height).size() * Type.LABEL.lineHeight();
    }

    void paint(Canvas canvas, double left, double top, double bottom) {
        Box bar = new Box(left + GAP, top, left + GAP + WIDTH, bottom);
        double step = bar.height() / bands.count();
        for (int band = 0; band < bands.count(); band++) {
            canvas.fill(bar.inset(0, 0, 0, band * step).shape(), bands.colour(band));
        }
        canvas.draw(bar.shape(), Theme.FRAME);
        int stride = (int) Math.ceil(Type.TICK.lineHeight() / step);
        for (int edge = 0; edge <= bands.count(); edge += stride) {
            double y = bottom - edge * step;
            canvas.line(bar.right(), y, bar.right() + Ruler.TICK, y, Theme.FRAME);
            canvas.text(bands.edges().get(edge).text(), Type.TICK, Theme.INK, bar.right() + TEXT_GAP, y, Align.LEFT);
        }
        List<String> label = label(bar.height());
        double x = left + width(bar.height()) - label.size() * Type.LABEL.lineHeight() / 2;
        canvas.slanted(label, Type.LABEL, Theme.INK, x, bar.middleY(), -Math.PI / 2);
    }

    private List<String> label(double height) {
        return Type.LABEL.wrap(Words.label(bands.column(), bands.multiple()), height, 2);
    }

    private double widestText() {
        return Type.TICK.widest(bands.edges().stream().map(Tick::text).toList());
    }
}
