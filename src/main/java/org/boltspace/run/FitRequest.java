package org.boltspace.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What to fit to a user's table. Columns go by name, as {@link org.boltspace.table.Table#find} takes them.
 *
 * @param factors empty for every other numeric column
 * @param order empty for a quadratic, or a plane if the runs are too few for one
 * @param deterministic whether the results are known to hold no noise
 * @param requirements inequalities in the responses and factors
 */
public record FitRequest(
        Path table,
        List<String> responses,
        List<String> factors,
        OptionalInt order,
        Optional<String> block,
        boolean deterministic,
        List<String> minimise,
        List<String> maximise,
        List<String> requirements) {}
