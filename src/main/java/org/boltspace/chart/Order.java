package org.boltspace.chart;

import java.util.Optional;
import java.util.function.Supplier;
import org.boltspace.space.ChartRequest;

/**
 * A chart to be drawn.
 *
 * @param what how a warning names it
 * @param request the user's, if they asked for it: it may set the title, the size and the formats
 */
record Order(String what, Picture.Subject subject, Optional<ChartRequest> request, Supplier<Figure> figure) {}
