package org.boltspace.chart;

import java.awt.geom.Rectangle2D;

/** A rectangle on the page, in points, with y downwards. */
record Box(double left, double top, double right, double bottom) {
    static Box around(double x, double y, double width, double height) {
        return new Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    double middleX() {
        return (left + right) / 2;
    }

    double middleY() {
        return (top + bottom) / 2;
    }

    Box inset(double fromLeft, double fromTop, double fromRight, double fromBottom) {
        return new Box(left + fromLeft, top + fromTop, right - fromRight, bottom - fromBottom);
    }

    Box grown(double by) {
        return inset(-by, -by, -by, -by);
    }

    Rectangle2D shape() {
        return new Rectangle2D.Double(left, top, width(), height());
    }
}
