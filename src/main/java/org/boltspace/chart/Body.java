package org.boltspace.chart;

/** What a figure shows between its title and its legend. */
@FunctionalInterface
interface Body {
    void paint(Canvas canvas, Box box);
}
