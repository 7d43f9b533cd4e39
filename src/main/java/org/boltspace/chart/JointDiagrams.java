package org.boltspace.chart;

import java.util.Arrays;
import org.boltspace.chart.Canvas.Align;
import org.boltspace.results.DesignSheet;
import org.boltspace.space.Column;

/** Lee's two pictures of a preloaded bolt and its members as springs in parallel. */
final class JointDiagrams {
    private static final Pen BOLT = Theme.curve(Theme.BLUE);
    private static final Pen MEMBERS = Theme.dashedCurve(1, Theme.VERMILION);
    private static final Mark WORKING = Mark.dot(Theme.INK, 4);

    private final DesignSheet sheet;
    private final DesignSheet.LoadSharing joint;
    private final String force;

    /** The external load at which the clamp force is gone. */
    private final double separation;

    JointDiagrams(DesignSheet sheet) {
        this.sheet = sheet;
        joint = sheet.sharing();
        force = sheet.units().force();
        separation = joint.preload() / ((1 - joint.loadFactor()) * joint.pryingFactor());
        if (!(separation > 0 && Double.isFinite(separation))) {
            throw new Undrawable("there is no preload to share.");
        }
    }

    /** The forces in the bolt and the members against the external load. */
    Figure forceSharing() {
        double end = Math.max(1.3 * separation, 1.1 * joint.load());
        double[] loads = {0, separation, end};
        Plot plot = new Plot(
                Axis.fromZero(new Column("", force, "External load on the bolt"), Extent.of(end), 0),
                Axis.tight(new Column("", force, "Force"), new Extent(-0.03 * bolt(end), 1.05 * bolt(end))));
        plot.segment(Theme.GUIDE, 0, 0, separation, bolt(separation))
                .line(BOLT, loads, Arrays.stream(loads).map(this::bolt).toArray())
                .line(MEMBERS, loads, Arrays.stream(loads).map(this::clamp).toArray())
                .point(Theme.OPEN, separation, bolt(separation))
                .point(Theme.OPEN, 0, joint.preload())
                .label("Separation at " + Words.quantity(separation, force), Theme.INK, separation, bolt(separation))
                .label("Preload " + Words.quantity(joint.preload(), force), Theme.INK, 0, joint.preload());
        Legend legend = new Legend()
                .line("Bolt force", BOLT)
                .line("Clamp force", MEMBERS)
                .line("Bolt force with no preload", Theme.GUIDE);
        double load = joint.load();
        if (load > 0) {
            plot.segment(Theme.THIN, load, 0, load, bolt(load))
                    .points(WORKING, new double[] {load, load}, new double[] {bolt(load), clamp(load)});
            legend.part();
            legend.mark(
                    "Working load " + Words.quantity(load, force) + ": bolt force " + Words.quantity(bolt(load), force)
                            + ", clamp force " + Words.quantity(clamp(load), force),
                    WORKING);
        }
        return new Figure(
                "design force sharing",
                "Force sharing between bolt and members",
                note(),
                "Until the joint separates, the load mostly relieves the clamp force; after that the bolt takes all of it.",
                Panels.of(plot),
                0.92 * Figure.USUAL_BODY,
                legend);
    }

    /** The same forces against the bolt's stretch: the joint triangle. */
    Figure forceDisplacement() {
        double stretch = joint.preload() / joint.boltStiffness();
        // The members' slope follows from the load factor, which the user may have set.
        double relief = (bolt(separation) - joint.preload()) / joint.boltStiffness();
        double top = 1.08 * Math.max(bolt(separation), bolt(joint.load()));
        double end = top / joint.boltStiffness();
        Plot plot = new Plot(
                Axis.fromZero(
                        new Column("", sheet.units().length(), "Bolt stretch"),
                        Extent.of(end),
                        joint.load() > 0 ? 0.42 : 0.05),
                Axis.fromZero(new Column("", force, "Force"), Extent.of(top), 0.04));
        plot.segment(Theme.GUIDE, 0, joint.preload(), stretch, joint.preload())
                .segment(Theme.GUIDE, stretch, 0, stretch, joint.preload())
                .segment(BOLT, 0, 0, end, top)
                .segment(MEMBERS, stretch, joint.preload(), stretch + relief, 0)
                .points(Theme.OPEN, new double[] {stretch, stretch + relief}, new double[] {
                    joint.preload(), bolt(separation)
                })
                .label("Preload " + Words.quantity(joint.preload(), force), Theme.INK, 0.15 * stretch, joint.preload())
                .label("Separation", Theme.INK, stretch + relief, bolt(separation));
        String stiffness = force + "/" + sheet.units().length();
        Legend legend = new Legend()
                .line("Bolt, " + Words.quantity(joint.boltStiffness(), stiffness), BOLT)
                .line("Members, " + Words.quantity(joint.preload() / relief, stiffness), MEMBERS);
        double load = joint.load();
        if (load > 0) {
            double at = bolt(load) / joint.boltStiffness();
            double beside = 1.02 * end;
            String carried = (joint.pryingFactor() == 1 ? "Load " : "Load × prying ")
                    + Words.quantity(bolt(load) - clamp(load), force);
            plot.segment(Theme.THIN, at, bolt(load), 1.02 * beside, bolt(load))
                    .segment(Theme.THIN, at, clamp(load), 1.02 * beside, clamp(load))
                    .span(Theme.FRAME, beside, clamp(load), beside, bolt(load))
                    .points(WORKING, new double[] {at, at}, new double[] {bolt(load), clamp(load)})
                    .add(frame -> callOut(frame, 1.02 * beside, load, carried));
            legend.mark("Working load " + Words.quantity(load, force), WORKING);
        }
        return new Figure(
                "design force displacement",
                "Force against displacement",
                note(),
                "A load stretches the bolt and relieves the members by the same length; it equals the gap between their lines.",
                Panels.of(plot),
                0.92 * Figure.USUAL_BODY,
                legend);
    }

    /** The bolt force, the load and the clamp force, one under another, however close their lines are. */
    private void callOut(Frame frame, double at, double load, String carried) {
        double line = Type.TICK.lineHeight();
        double floor = frame.box().bottom() - 0.6 * line;
        double middle = Math.min(floor - line, frame.y((bolt(load) + clamp(load)) / 2));
        double high = Math.min(middle - line, frame.y(bolt(load)));
        double low = Math.min(floor, Math.max(middle + line, frame.y(clamp(load))));
        double x = frame.x(at) + 3;
        Canvas canvas = frame.canvas();
        canvas.text("Bolt " + Words.quantity(bolt(load), force), Type.TICK, Theme.BLUE, x, high, Align.LEFT);
        canvas.text(carried, Type.TICK, Theme.INK, x, middle, Align.LEFT);
        canvas.text("Clamp " + Words.quantity(clamp(load), force), Type.TICK, Theme.VERMILION, x, low, Align.LEFT);
        frame.reserve(new Box(x, high - line / 2, frame.box().right(), low + line / 2).shape());
    }

    double bolt(double load) {
        double carried = joint.pryingFactor() * load;
        return Math.max(joint.preload() + joint.loadFactor() * carried, carried);
    }

    double clamp(double load) {
        return Math.max(0, joint.preload() - (1 - joint.loadFactor()) * joint.pryingFactor() * load);
    }

    private String note() {
        String prying = joint.pryingFactor() == 1 ? "" : ", prying factor " + Words.number(joint.pryingFactor(), 3);
        return Words.sentences(
                DesignCharts.caption(sheet),
                "Two linear springs at " + DesignCharts.STATE + ", with the " + sheet.model() + " model's load factor "
                        + Words.number(joint.loadFactor(), 3) + prying + ".",
                sheet.model().equals("contact")
                        ? "That model is not linear, so its own forces differ from these."
                        : "");
    }
}
