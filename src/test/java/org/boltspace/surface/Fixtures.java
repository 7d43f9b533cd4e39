package org.boltspace.surface;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;

final class Fixtures {
    private Fixtures() {}

    static Variable range(String name, double from, double to) {
        return new Variable.Range(Column.named(name), from, to);
    }

    /** Variables from −1 to 1. */
    static List<Variable> coded(String... names) {
        return Stream.of(names).map(name -> range(name, -1, 1)).toList();
    }

    static List<double[]> designs(Plan plan) {
        return LongStream.range(0, plan.count()).mapToObj(plan::design).toList();
    }

    static double[] values(List<double[]> designs, ToDoubleFunction<double[]> model) {
        return designs.stream().mapToDouble(model).toArray();
    }

    static Surface fit(Regression regression, List<double[]> designs, ToDoubleFunction<double[]> model) {
        return regression.fit(designs, values(designs, model));
    }
}
