package org.boltspace.run;

import java.util.List;
import java.util.Optional;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Variable;
import org.boltspace.study.Input;
import org.boltspace.study.Study;

/** A method that draws samples for their statistics, and so names no best design. */
abstract class SampledMethod implements Method {
    /** Makes the plan of so many samples. */
    interface Sampler {
        Plan plan(List<Variable> variables, long samples, long seed);
    }

    final List<Variable> variables;
    final Samples samples;
    final Plan plan;

    SampledMethod(Study study, Samples samples, Sampler sampler) {
        variables = study.problem().variables();
        this.samples = samples;
        plan = sampler.plan(variables, samples.count(), study.settings().seed());
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public Optional<Plan> plan() {
        return Optional.of(plan);
    }

    @Override
    public List<Input> defaults() {
        return samples.defaults();
    }

    @Override
    public boolean seeksBest() {
        return false;
    }
}
