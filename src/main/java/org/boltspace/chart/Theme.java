package org.boltspace.chart;

import java.awt.Color;
import java.util.List;

/** The colours and line weights of every chart. Lengths are in points. */
final class Theme {
    static final Color PAPER = Color.WHITE;
    static final Color INK = new Color(0x1a1a1a);
    static final Color MUTED = new Color(0x595959);
    static final Color GREY = new Color(0xa6a6a6);
    static final Color LIGHT = new Color(0xc6c6c6);
    static final Color PALE = new Color(0xe4e4e4);

    // Okabe and Ito's colours, which the common kinds of colour blindness keep apart.
    static final Color BLUE = new Color(0x0072b2);
    static final Color VERMILION = new Color(0xd55e00);
    static final Color GREEN = new Color(0x009e73);
    static final Color PURPLE = new Color(0xcc79a7);
    static final Color ORANGE = new Color(0xe69f00);
    static final Color SKY = new Color(0x56b4e9);

    static final Pen FRAME = Pen.solid(INK, 0.6);
    static final Pen THIN = Pen.solid(INK, 0.4);
    static final Pen GRID = Pen.solid(PALE, 0.4);
    static final Pen GUIDE = new Pen(MUTED, 0.7, Pen.Dash.DOTTED);
    static final Pen LIMIT = new Pen(INK, 0.9, Pen.Dash.DASHED);

    static final Mark BEST = new Mark(Mark.Symbol.STAR, 10, VERMILION, INK);
    static final Mark OPEN = new Mark(Mark.Symbol.CIRCLE, 4, PAPER, INK);
    static final Mark FAILED = new Mark(Mark.Symbol.CROSS, 5, VERMILION, VERMILION);
    static final Mark MISS = new Mark(Mark.Symbol.STAR, 10, PAPER, INK);

    private static final double CURVE_WIDTH = 1.3;
    private static final List<Color> SERIES = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK);

    /** The most series that colour and symbol keep apart. */
    static final int MOST_SERIES = SERIES.size();

    /** Viridis (van der Walt and Smith, CC0) at every tenth. Its lightness rises steadily, so it prints in grey. */
    private static final int[] VIRIDIS = {
        0x440154, 0x482576, 0x414487, 0x35608d, 0x2a788e, 0x21908c, 0x22a884, 0x43bf71, 0x7ad151, 0xbbdf27, 0xfde725
    };

    /** Below this luma, of 255, white reads better than black. */
    private static final double DARK = 125;

    private Theme() {}

    static Color series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    static Pen curve(Color colour) {
        return Pen.solid(colour, CURVE_WIDTH);
    }

    /** The line of a series that has no symbols: its dashes tell it from the others in grey. */
    static Pen dashedCurve(int index, Color colour) {
        Pen.Dash[] dashes = Pen.Dash.values();
        return new Pen(colour, CURVE_WIDTH, dashes[index % dashes.length]);
    }

    static Mark mark(int index, Color colour) {
        return new Mark(Mark.Symbol.ofSeries(index), 4.6, colour, PAPER);
    }

    /** The edge of one of several requirements on a contour. */
    static Pen limit(int index) {
        return new Pen(VERMILION, 1.2, Pen.Dash.values()[index % Pen.Dash.values().length]);
    }

    /** The colour scale, from 0 to 1. */
    static Color scale(double share) {
        double at = share * (VIRIDIS.length - 1);
        int below = Math.min((int) at, VIRIDIS.length - 2);
        return mix(new Color(VIRIDIS[below]), new Color(VIRIDIS[below + 1]), at - below);
    }

    static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    static Color tint(Color colour) {
        return mix(colour, PAPER, 0.82);
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    /** The luma of ITU-R BT.601, from 0 to 255: the grey that a colour prints as. */
    static double luma(Color colour) {
        return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
    }

    static Color inkOn(Color ground) {
        return luma(ground) < DARK ? PAPER : INK;
    }
}
