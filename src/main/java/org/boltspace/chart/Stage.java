package org.boltspace.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import org.boltspace.chart.Canvas.Align;
import org.boltspace.chart.Ticks.Tick;

/**
 * The box that a surface stands in, seen from above one corner without perspective. Places in it are shares, from 0 to
 * 1, of its two floor axes and its height.
 */
final class Stage {
    private static final double AZIMUTH = Math.toRadians(38);
    private static final double ELEVATION = Math.toRadians(22);

    /** The box's height, as a share of its side. */
    private static final double HEIGHT = 0.72;

    private static final double TEXT_GAP = 7;
    private static final Color WALL = new Color(0xf7f7f7);
    private static final Pen RULE = Pen.solid(new Color(0xd4d4d4), 0.4);

    private final Axis across;
    private final Axis along;
    private final Axis up;
    private final int nearX;
    private final int nearY;
    private final double sin;
    private final double cos;
    private final double wide;
    private final double tall;
    private final double centreX;
    private final double centreY;
    private final Ruler upright;

    /** Fills a box on the page, with the given corner of the floor nearest the viewer. */
    Stage(Box box, Axis across, Axis along, Axis up, int nearX, int nearY) {
        this.across = across;
        this.along = along;
        this.up = up;
        this.nearX = nearX;
        this.nearY = nearY;
        double angle = AZIMUTH + (nearX == 0 ? nearY : 3 - nearY) * Math.PI / 2;
        sin = Math.sin(angle);
        cos = Math.cos(angle);
        double diagonal = Math.abs(sin) + Math.abs(cos);
        double depth = diagonal * Math.sin(ELEVATION) + HEIGHT * Math.cos(ELEVATION);
        boolean wordy =
                Math.max(Type.LABEL.width(across.label()), Type.LABEL.width(along.label())) > 0.36 * box.width();
        Box below = box.inset(0, 4, 0, wordy ? 44 : 24);
        upright = Ruler.left(up, below.height() * HEIGHT * Math.cos(ELEVATION) / depth, 0);
        Box room = below.inset(Math.max(upright.width(), 30), 0, 30, 0);
        if (Math.min(room.width(), room.height()) < 50) {
            throw Figure.tooSmall();
        }
        tall = Math.min(room.height() / depth, 1.2 * room.width() / diagonal);
        wide = Math.min(room.width() / diagonal, 1.2 * tall);
        centreX = room.middleX();
        centreY = room.middleY();
    }

    /** How far from the viewer a place on the floor is. */
    double depth(double u, double v) {
        return (u - 0.5) * sin + (v - 0.5) * cos;
    }

    double x(double u, double v) {
        return centreX + wide * ((u - 0.5) * cos - (v - 0.5) * sin);
    }

    double y(double u, double v, double w) {
        return centreY - tall * (depth(u, v) * Math.sin(ELEVATION) + (w - 0.5) * HEIGHT * Math.cos(ELEVATION));
    }

    /** Places, each as u, v and w, on the page. */
    double[] page(double... places) {
        double[] page = new double[places.length / 3 * 2];
        for (int i = 0; i < places.length / 3; i++) {
            page[2 * i] = x(places[3 * i], places[3 * i + 1]);
            page[2 * i + 1] = y(places[3 * i], places[3 * i + 1], places[3 * i + 2]);
        }
        return page;
    }

    /** The floor, the two far walls and the three axes. */
    void paint(Canvas canvas) {
        int farX = 1 - nearX;
        int farY = 1 - nearY;
        canvas.outlined(Shapes.polygon(page(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)), WALL, RULE);
        canvas.outlined(Shapes.polygon(page(farX, 0, 0, farX, 1, 0, farX, 1, 1, farX, 0, 1)), WALL, RULE);
        canvas.outlined(Shapes.polygon(page(0, farY, 0, 1, farY, 0, 1, farY, 1, 0, farY, 1)), WALL, RULE);
        for (Tick tick : upright.ticks()) {
            double w = up.share(tick.value());
            canvas.draw(Shapes.polyline(page(nearX, farY, w, farX, farY, w, farX, nearY, w)), RULE);
        }
        paintFloorAxis(canvas, across, share -> page(share, nearY, 0, share, farY, 0, share, farY, 1));
        paintFloorAxis(canvas, along, share -> page(nearX, share, 0, farX, share, 0, farX, share, 1));
        canvas.draw(Shapes.polyline(page(farX, nearY, 0, nearX, nearY, 0, nearX, farY, 0)), Theme.FRAME);
        double[] post = x(nearX, farY) < x(farX, nearY)
                ? page(nearX, farY, 0, nearX, farY, 1)
                : page(farX, nearY, 0, farX, nearY, 1);
        canvas.draw(Shapes.polyline(post), Theme.FRAME);
        upright.paintLeft(canvas, new Box(post[0], post[3], post[0], post[1]), upright.width());
    }

    /** Each rule runs from the axis across the floor and up the far wall. */
    private void paintFloorAxis(Canvas canvas, Axis axis, Function<Double, double[]> rules) {
        double[] start = rules.apply(0.0);
        double[] end = rules.apply(1.0);
        double length = Math.hypot(end[0] - start[0], end[1] - start[1]);
        double angle = Math.atan((end[1] - start[1]) / (end[0] - start[0]));
        double outX = -Math.sin(angle);
        double outY = Math.cos(angle);
        double ruleLength = Math.hypot(start[0] - start[2], start[1] - start[3]);
        List<Tick> ticks = axis.ticks(length, true);
        double widest = Type.TICK.widest(ticks.stream().map(Tick::text).toList());
        double reach = TEXT_GAP + Math.abs(outX) * widest / 2 + outY * Type.TICK.capHeight() / 2;
        Rectangle2D last = new Rectangle2D.Double();
        for (Tick tick : ticks) {
            double[] rule = rules.apply(axis.share(tick.value()));
            canvas.draw(Shapes.polyline(rule), RULE);
            double stub = Ruler.TICK / ruleLength;
            canvas.line(
                    rule[0],
                    rule[1],
                    rule[0] + stub * (rule[0] - rule[2]),
                    rule[1] + stub * (rule[1] - rule[3]),
                    Theme.FRAME);
            double width = Type.TICK.width(tick.text());
            Box text = Box.around(
                    rule[0] + Math.signum(outX) * (width / 2 + 4.5),
                    rule[1] + TEXT_GAP + 1,
                    width + 2,
                    Type.TICK.capHeight() + 2);
            if (!text.shape().intersects(last)) {
                canvas.text(tick.text(), Type.TICK, Theme.INK, text.middleX(), text.middleY(), Align.CENTRE);
                last = text.shape();
            }
        }

        List<String> label = Type.LABEL.wrap(axis.label(), length, 2);
        double out = reach + Math.abs(outX) * widest / 2 + TEXT_GAP + label.size() * Type.LABEL.lineHeight() / 2;
        canvas.slanted(
                label,
                Type.LABEL,
                Theme.INK,
                (start[0] + end[0]) / 2 + out * outX,
                (start[1] + end[1]) / 2 + out * outY,
                angle);
    }
}
