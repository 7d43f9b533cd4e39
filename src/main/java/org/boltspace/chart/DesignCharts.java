package org.boltspace.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boltspace.results.DesignSheet;
import org.jspecify.annotations.Nullable;

/** The charts of one joint: those for which its sheet has the numbers. */
final class DesignCharts {
    static final String STATE = "nominal preload and assembly temperature";

    private DesignCharts() {}

    static List<Order> orders(DesignSheet sheet) {
        List<Order> orders = new ArrayList<>();
        add(orders, "section", sheet.flange(), flange -> SectionDrawing.of(sheet, flange));
        add(orders, "bolt pattern", sheet.pattern(), pattern -> PatternChart.of(sheet, pattern));
        add(orders, "chart of safeties", sheet.safeties(), safeties -> SafetiesChart.of(sheet));
        add(orders, "force-sharing diagram", sheet.sharing(), sharing -> new JointDiagrams(sheet).forceSharing());
        add(
                orders,
                "force-displacement diagram",
                sheet.sharing(),
                sharing -> new JointDiagrams(sheet).forceDisplacement());
        add(orders, "chart of bolt force", sheet.curves(), curves -> BoltLoadChart.of(sheet));
        add(orders, "contact pressure", sheet.faying(), faying -> PressureChart.of(sheet, faying));
        add(orders, "fatigue diagram", sheet.fatigue(), fatigue -> FatigueChart.of(sheet, fatigue));
        return orders;
    }

    /** Which design it is and which model gave its numbers, and then what else is to be said. */
    static String note(DesignSheet sheet, String more) {
        return Words.sentences(caption(sheet), Words.capital(sheet.model()) + " model.", more);
    }

    static String caption(DesignSheet sheet) {
        String caption = sheet.caption().replace("N*m", "N·m").replace("lbf*", "lbf·");
        return caption.isEmpty() || caption.endsWith(".") ? caption : caption + ".";
    }

    private static <T> void add(List<Order> orders, String what, @Nullable T part, Function<T, Figure> chart) {
        if (part != null) {
            orders.add(new Order("The " + what, Picture.Subject.DESIGN, Optional.empty(), () -> chart.apply(part)));
        }
    }
}
