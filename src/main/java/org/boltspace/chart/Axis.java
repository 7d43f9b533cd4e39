package org.boltspace.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.chart.Ticks.Tick;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;

/**
 * What runs along one side of a plot.
 *
 * @param data the values to be shown
 * @param view what the side spans: the data, and any margin
 * @param names the ticks of a {@link Scale#NAMED} axis; of another, those that it has if there is room
 */
record Axis(Column column, Scale scale, Extent data, Extent view, List<Tick> names) {
    /** How values are spread and marked. */
    enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers alone. */
        WHOLE,
        LOGARITHMIC,
        NAMED
    }

    private static final double MARGIN = 0.05;

    /** Past this ratio a linear axis would press the small values flat. */
    private static final double LOGARITHMIC_RATIO = 100;

    /** The room that ticks have at least, in points. */
    private static final double LEAST_PITCH = 24;

    private static final double TEXT_GAP = 9;
    private static final int MOST_TICKS = 10;

    /** So few levels of a variable are its ticks. */
    private static final int FEW_LEVELS = 6;

    /** An axis that ends where the data do. */
    static Axis tight(Column column, Extent data) {
        Extent drawn = data.drawable();
        return new Axis(column, Scale.LINEAR, drawn, drawn, List.of());
    }

    static Axis linear(Column column, Extent data) {
        return tight(column, data).withMargin(MARGIN);
    }

    /** From zero, or through it, with so much room at the far end as a share of the span. */
    static Axis fromZero(Column column, Extent data, double room) {
        Extent all = data.with(0).varies() ? data.with(0) : new Extent(0, 1);
        Extent grown = all.grown(room);
        return tight(column, new Extent(all.least() < 0 ? grown.least() : 0, all.most() > 0 ? grown.most() : 0));
    }

    /** Linear or, if the values differ by orders of magnitude, logarithmic. */
    static Axis suiting(Column column, Extent data) {
        return data.spansFactor(LOGARITHMIC_RATIO) ? logarithmic(column, data) : linear(column, data);
    }

    /** The same, but logarithmic sooner if most of the values that it is for gather at the low end. */
    static Axis suiting(Column column, Extent data, double[] values) {
        return data.least() > 0 && Extent.gatherLow(values) ? logarithmic(column, data) : suiting(column, data);
    }

    static Axis logarithmic(Column column, Extent data) {
        double room = Math.pow(data.most() / data.least(), MARGIN);
        return new Axis(
                column, Scale.LOGARITHMIC, data, new Extent(data.least() / room, data.most() * room), List.of());
    }

    /** Names at 0, 1, 2 and so on, the first on top when the axis is upright. */
    static Axis rows(List<String> names) {
        List<Tick> ticks = IntStream.range(0, names.size())
                .mapToObj(i -> new Tick(-i, names.get(i)))
                .toList();
        Extent view = new Extent(0.4 - names.size(), 0.6);
        return new Axis(Column.named(""), Scale.NAMED, view, view, ticks);
    }

    /** A variable's axis, which ends at the first and last of these design entries. Plot them by {@link #position}. */
    static Axis of(Variable variable, Extent entries) {
        Axis axis = tight(
                variable.column(), Extent.of(position(variable, entries.least()), position(variable, entries.most())));
        if (variable instanceof Variable.Choice choice) {
            List<Tick> ticks = IntStream.range(0, choice.count())
                    .filter(entries::contains)
                    .mapToObj(level -> new Tick(position(choice, level), choice.text(level)))
                    .toList();
            Column column = new Column(choice.name(), "", choice.column().label());
            return new Axis(column, Scale.NAMED, axis.data, axis.view, ticks);
        }
        boolean whole = variable instanceof Variable.Levels levels
                && Arrays.stream(levels.values()).allMatch(value -> value == Math.rint(value));
        if (variable instanceof Variable.Levels levels && levels.count() <= FEW_LEVELS) {
            axis = new Axis(
                    axis.column,
                    axis.scale,
                    axis.data,
                    axis.view,
                    Ticks.at(Arrays.stream(levels.values())
                            .filter(entries::contains)
                            .sorted()
                            .toArray()));
        }
        return whole && entries.varies() ? axis.whole() : axis;
    }

    /** Whether its values are labels with no order, and so nothing between them. */
    static boolean isLabel(Variable variable) {
        return variable instanceof Variable.Choice choice && !choice.ordered();
    }

    /** Where a design entry stands on its variable's axis: bolt sizes stand at their true diameters. */
    static double position(Variable variable, double entry) {
        if (variable instanceof Variable.Choice choice && choice.ordered() && choice.count() > 1) {
            int below = Math.max(0, Math.min((int) entry, choice.count() - 2));
            double size = choice.sizes().get(below);
            return size + (entry - below) * (choice.sizes().get(below + 1) - size);
        }
        return entry;
    }

    static double[] positions(Variable variable, double[] entries) {
        return Arrays.stream(entries).map(entry -> position(variable, entry)).toArray();
    }

    Axis withMargin(double share) {
        return new Axis(column, scale, data, data.grown(share), names);
    }

    Axis whole() {
        return new Axis(column, Scale.WHOLE, data, view, names);
    }

    String label() {
        return Words.label(column, multiple());
    }

    /** How far along the side a value lies, from 0 to 1. */
    double share(double value) {
        return scale == Scale.LOGARITHMIC
                ? Math.log(value / view.least()) / Math.log(view.most() / view.least())
                : (value - view.least()) / view.span();
    }

    /** The ticks for a side so long; {@code abreast} if their texts stand side by side. */
    List<Tick> ticks(double length, boolean abreast) {
        return switch (scale) {
            case NAMED -> names;
            case LOGARITHMIC -> Ticks.logarithmic(view, (int) (length / (abreast ? 2 * LEAST_PITCH : LEAST_PITCH)));
            case LINEAR, WHOLE -> levelsFit(length, abreast) ? names : roundTicks(length, abreast);
        };
    }

    /** The multiple of the unit in which its ticks are written. */
    Multiple multiple() {
        return scale == Scale.LINEAR || scale == Scale.WHOLE
                ? Multiple.of(column.unit(), data.size())
                : Multiple.plain(column.unit());
    }

    /** Whether the levels, where there are few, have room to be the ticks. */
    private boolean levelsFit(double length, boolean abreast) {
        double needed =
                abreast ? Type.TICK.widest(names.stream().map(Tick::text).toList()) + TEXT_GAP : Type.TICK.lineHeight();
        return names.size() > 1
                && multiple().power() == 0
                && IntStream.range(1, names.size())
                        .allMatch(i ->
                                (names.get(i).value() - names.get(i - 1).value()) / view.span() * length >= needed);
    }

    /**
     * The finest step whose texts have room, or a coarser one that falls on both ends of the data. Where that leaves
     * too few ticks to read a scale from, the coarsest step that gives enough.
     */
    private List<Tick> roundTicks(double length, boolean abreast) {
        double finest = view.span() / Math.max(3, Math.min(MOST_TICKS, length / LEAST_PITCH));
        List<Tick> roomy = List.of();
        List<Tick> crowded = List.of();
        for (double step : Ticks.steps(scale == Scale.WHOLE ? Math.max(1, finest / 3) : finest / 3, 8)) {
            List<Tick> ticks = Ticks.multiples(view, step, multiple());
            if (ticks.size() < (abreast ? 2 : 3) || (scale == Scale.WHOLE && step != Math.rint(step))) {
                continue;
            }
            double needed =
                    abreast ? Type.TICK.widest(ticks.stream().map(Tick::text).toList()) + TEXT_GAP : 0;
            if (step < finest || step / view.span() * length < needed) {
                crowded = Ticks.isQuarter(step) ? crowded : ticks;
            } else if (ticks.size() > 2
                    && (!Ticks.isQuarter(step) || ticks.size() < 6)
                    && Ticks.divides(step, data.least())
                    && Ticks.divides(step, data.most())) {
                return ticks;
            } else if (roomy.isEmpty() && (!Ticks.isQuarter(step) || ticks.size() < 5)) {
                roomy = ticks;
            }
        }
        List<Tick> chosen = roomy.isEmpty() ? crowded : roomy;
        return chosen.isEmpty() ? Ticks.multiples(view, 1, multiple()) : chosen;
    }
}
