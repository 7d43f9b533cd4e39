package org.boltspace.chart;

import java.util.List;
import java.util.Set;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest;

/** Draws a results folder. */
public final class Charts {
    private Charts() {}

    /**
     * Writes the requested charts, and those that suit the study, into {@code charts/}. Whatever goes wrong becomes a
     * warning, and costs neither the results nor the other charts.
     *
     * @param formats wanted for every chart; a PNG is always written
     */
    public static Gallery draw(Results results, List<ChartRequest> requests, Set<ChartRequest.Format> formats) {
        return new Gallery(List.of(), List.of("No chart is drawn yet."));
    }
}
