package org.boltspace.chart;

import java.awt.Color;
import java.util.List;

/** Level bars, one a row, each with its number at its end. */
final class Bars {
    private static final double ROW_HEIGHT = 19;
    private static final double HALF_WIDTH = 0.33;
    private static final double POINT = 0.025;
    private static final int LONG_NAME = 40;

    /** Room past the longest bar for its number, as a share of the axis. */
    static final double ROOM = 0.16;

    /** One bar. It ends in a point if it is cut short. */
    record Bar(String name, double value, String text, Color colour, boolean cut) {}

    private Bars() {}

    static Plot plot(Axis across, List<Bar> bars) {
        Plot plot = new Plot(across, Axis.rows(bars.stream().map(Bar::name).toList()));
        for (int row = 0; row < bars.size(); row++) {
            Bar bar = bars.get(row);
            double end = bar.value();
            double tip = end + (bar.cut() ? POINT * across.view().span() : 0);
            double low = -row - HALF_WIDTH;
            double high = -row + HALF_WIDTH;
            plot.area(bar.colour(), new double[] {0, end, tip, end, 0}, new double[] {low, low, -row, high, high});
            plot.beside(bar.text(), tip, -row);
        }
        return plot;
    }

    /** The height that suits these bars. Long names get two lines. */
    static double height(List<Bar> bars) {
        boolean wordy = bars.stream().anyMatch(bar -> bar.name().length() > LONG_NAME);
        return height(bars.size() * (wordy ? 1.25 : 1));
    }

    /** The height that suits so many rows, with their axis. */
    static double height(double rows) {
        return 45 + ROW_HEIGHT * Math.max(2, rows);
    }
}
