package org.boltspace.chart;

import java.awt.BasicStroke;
import java.awt.Color;

/** How a line is drawn. */
record Pen(Color colour, double width, Dash dash) {
    /** Lengths of ink and gap, in line widths. */
    enum Dash {
        SOLID,
        DASHED(4.5f, 2.2f),
        DASH_DOT(7, 1.8f, 1.2f, 1.8f),
        DOTTED(1.2f, 1.8f);

        private final float[] pattern;

        Dash(float... pattern) {
            this.pattern = pattern;
        }
    }

    /** Round ends cannot be seen on a line this thin, and a mesh has thousands to work out. */
    private static final double HAIRLINE = 0.5;

    static Pen solid(Color colour, double width) {
        return new Pen(colour, width, Dash.SOLID);
    }

    BasicStroke stroke() {
        if (dash == Dash.SOLID && width < HAIRLINE) {
            return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
        } else if (dash == Dash.SOLID) {
            return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        }
        float[] lengths = dash.pattern.clone();
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] *= (float) Math.max(width, 1);
        }
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, lengths, 0);
    }
}
