package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.chart.Canvas.Align;
import org.boltspace.chart.Ticks.Tick;

/**
 * An axis laid out for the left or the bottom of a plot.
 *
 * @param texts the lines written at each tick; none where names would collide
 * @param slanted whether the texts are turned, for want of room
 * @param label the lines of the axis's label
 */
record Ruler(Axis axis, List<Tick> ticks, List<List<String>> texts, boolean slanted, List<String> label) {
    static final double TICK = 3;

    private static final double GAP = 3;
    private static final double LABEL_GAP = 4;
    private static final double SLANT = Math.toRadians(50);
    private static final double LONGEST_SLANTED = 60;

    /** For a plot so tall, with at most so much room for the text at a tick. */
    static Ruler left(Axis axis, double height, double room) {
        List<Tick> ticks = axis.ticks(height, false);
        int lines = pitch(axis, ticks, height) >= 2 * Type.TICK.lineHeight() ? 2 : 1;
        List<List<String>> texts = ticks.stream()
                .map(tick -> axis.scale() == Axis.Scale.NAMED
                        ? Type.TICK.wrap(tick.text(), room, lines)
                        : List.of(tick.text()))
                .toList();
        texts = thinned(axis, ticks, texts, height, Type.TICK.lineHeight());
        return new Ruler(axis, ticks, texts, false, Type.LABEL.wrap(axis.label(), height, 3));
    }

    static Ruler bottom(Axis axis, double width) {
        List<Tick> ticks = axis.ticks(width, true);
        List<String> label = Type.LABEL.wrap(axis.label(), width + 2 * GAP, 3);
        List<String> plain = ticks.stream().map(Tick::text).toList();
        if (fitAbreast(axis, ticks, width)) {
            return new Ruler(axis, ticks, plain.stream().map(List::of).toList(), false, label);
        }
        List<List<String>> texts = plain.stream()
                .map(text -> Type.TICK.wrap(text, LONGEST_SLANTED, 1))
                .toList();
        return new Ruler(
                axis, ticks, thinned(axis, ticks, texts, width, Type.TICK.lineHeight() / Math.sin(SLANT)), true, label);
    }

    /** The same ticks with nothing written, for a plot that shares its neighbour's axis. */
    Ruler bare() {
        return new Ruler(axis, ticks, Collections.nCopies(ticks.size(), List.of()), false, List.of());
    }

    /** The room needed left of a plot. */
    double width() {
        return TICK + GAP + widest() + labelDepth();
    }

    /** The room needed under a plot. */
    double height() {
        return TICK + GAP + textHeight() + labelDepth();
    }

    /** How far the texts under a plot so wide reach past its right end. */
    double overhangRight(double width) {
        double reach = 0;
        for (int i = 0; i < ticks.size() && !slanted; i++) {
            reach = Math.max(
                    reach,
                    Type.TICK.widest(texts.get(i)) / 2
                            - (1 - axis.share(ticks.get(i).value())) * width);
        }
        return reach;
    }

    /** How far they reach past its left end. */
    double overhangLeft(double width) {
        double reach = 0;
        for (int i = 0; i < ticks.size(); i++) {
            double text = Type.TICK.widest(texts.get(i)) * (slanted ? Math.cos(SLANT) : 0.5);
            reach = Math.max(reach, text - axis.share(ticks.get(i).value()) * width);
        }
        return reach;
    }

    /** Draws left of the plot, with the label at the far side of the given room so that stacked labels line up. */
    void paintLeft(Canvas canvas, Box plot, double room) {
        for (int i = 0; i < ticks.size(); i++) {
            double y = plot.bottom() - axis.share(ticks.get(i).value()) * plot.height();
            canvas.line(plot.left() - TICK, y, plot.left(), y, Theme.FRAME);
            canvas.text(texts.get(i), Type.TICK, Theme.INK, plot.left() - TICK - GAP, y, Align.RIGHT);
        }
        paintLabel(canvas, plot, room);
    }

    /** With its label laid out for so great a height, which several plots share. */
    Ruler labelledOver(double height) {
        return new Ruler(axis, ticks, texts, slanted, Type.LABEL.wrap(axis.label(), height, 3));
    }

    Ruler unlabelled() {
        return new Ruler(axis, ticks, texts, slanted, List.of());
    }

    void paintLabel(Canvas canvas, Box plot, double room) {
        double x = plot.left() - room + label.size() * Type.LABEL.lineHeight() / 2;
        canvas.slanted(label, Type.LABEL, Theme.INK, x, plot.middleY(), -Math.PI / 2);
    }

    /** Draws under the plot, with the label below texts of the given height so that labels in a row line up. */
    void paintBottom(Canvas canvas, Box plot, double textHeight) {
        double top = plot.bottom() + TICK + GAP;
        for (int i = 0; i < ticks.size(); i++) {
            double x = plot.left() + axis.share(ticks.get(i).value()) * plot.width();
            List<String> text = texts.get(i);
            canvas.line(x, plot.bottom(), x, plot.bottom() + TICK, Theme.FRAME);
            if (slanted) {
                canvas.turned(x, top + 1, -SLANT, () -> canvas.text(text, Type.TICK, Theme.INK, 0, 0, Align.RIGHT));
            } else {
                canvas.text(text, Type.TICK, Theme.INK, x, top + Type.TICK.lineHeight() / 2 - 1, Align.CENTRE);
            }
        }
        double y = top + textHeight + (LABEL_GAP + labelDepth()) / 2 - 1;
        canvas.text(label, Type.LABEL, Theme.INK, plot.middleX(), y, Align.CENTRE);
    }

    double textHeight() {
        return slanted ? widest() * Math.sin(SLANT) + GAP : Type.TICK.lineHeight() - 1;
    }

    private double widest() {
        return texts.stream().mapToDouble(Type.TICK::widest).max().orElse(0);
    }

    private double labelDepth() {
        return label.isEmpty() ? 0 : LABEL_GAP + label.size() * Type.LABEL.lineHeight();
    }

    private static boolean fitAbreast(Axis axis, List<Tick> ticks, double length) {
        return IntStream.range(1, ticks.size()).allMatch(i -> {
            List<Tick> pair = ticks.subList(i - 1, i + 1);
            return (Type.TICK.width(pair.get(0).text())
                                            + Type.TICK.width(pair.get(1).text()))
                                    / 2
                            + GAP
                    <= pitch(axis, pair, length);
        });
    }

    /** The least distance between ticks. */
    private static double pitch(Axis axis, List<Tick> ticks, double length) {
        double pitch = length;
        for (int i = 1; i < ticks.size(); i++) {
            pitch = Math.min(
                    pitch,
                    length
                            * Math.abs(axis.share(ticks.get(i).value())
                                    - axis.share(ticks.get(i - 1).value())));
        }
        return pitch;
    }

    private static List<List<String>> thinned(
            Axis axis, List<Tick> ticks, List<List<String>> texts, double length, double room) {
        List<List<String>> kept = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < ticks.size(); i++) {
            double at = axis.share(ticks.get(i).value()) * length;
            boolean clear = Math.abs(at - last) >= 0.85 * room;
            kept.add(clear ? texts.get(i) : List.of());
            last = clear ? at : last;
        }
        return kept;
    }
}
