package org.boltspace.chart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.ChartRequest.Format;

/** Draws a results folder. */
public final class Charts {
    private Charts() {}

    /**
     * Writes the requested charts, and those that suit the study, into {@code charts/}. Whatever goes wrong becomes a
     * warning, and costs neither the results nor the other charts.
     *
     * @param formats wanted for every chart; a PNG is always written
     */
    public static Gallery draw(Results results, List<ChartRequest> requests, Set<Format> formats) {
        List<String> warnings = new ArrayList<>();
        try (Press press = new Press(results.folder(), formats)) {
            List<Order> orders = new ArrayList<>(StudyCharts.orders(results, requests, warnings));
            try {
                results.sheet().ifPresent(sheet -> orders.addAll(DesignCharts.orders(sheet)));
            } catch (InputException e) {
                warnings.add("The design was not drawn: " + Press.reason(e));
            }
            return new Gallery(press.print(orders, warnings), List.copyOf(warnings));
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            warnings.add("No chart was drawn: " + Press.reason(e));
            return new Gallery(List.of(), List.copyOf(warnings));
        }
    }
}
