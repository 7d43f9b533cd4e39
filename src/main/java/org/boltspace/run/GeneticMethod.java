package org.boltspace.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.boltspace.quantity.InputException;
import org.boltspace.sampling.Plan;
import org.boltspace.search.GeneticSearch;
import org.boltspace.search.Result;
import org.boltspace.search.Settings;
import org.boltspace.space.Variable;
import org.boltspace.study.Input;
import org.boltspace.study.Study;

/** Searches for the best design, or for the front of several objectives. */
final class GeneticMethod implements Method {
    /** A design on the contact model costs thousands of times one on the handbook model. */
    private static final long CONTACT_EVALUATIONS = 10_000;

    /** Where only a time limit is given it is the budget, up to a table of a few hundred megabytes. */
    private static final long TIMED_EVALUATIONS = 2_000_000;

    /** Survival on a front takes time as the square of the population. */
    private static final int MOST_POPULATION = 10_000;

    private final Study study;
    private final OptionalInt population;

    GeneticMethod(Study study) {
        this.study = study;
        int objectives = study.problem().goal().objectives().size();
        if (objectives < 1 || objectives > GeneticSearch.MOST_OBJECTIVES) {
            throw new InputException("method = \"genetic\" needs one to four objectives, and this study has "
                    + (objectives == 0 ? "none" : objectives) + ". Name them in [goal], as minimise = \"mass\".");
        }
        OptionalLong given = study.settings().population();
        if (given.stream().anyMatch(size -> size < GeneticSearch.LEAST_POPULATION || size > MOST_POPULATION)) {
            throw new InputException("study.population must be from " + GeneticSearch.LEAST_POPULATION + " to "
                    + MOST_POPULATION + ", not " + given.getAsLong() + ". Leave it out, and the search sets its own.");
        }
        population = given.stream().mapToInt(Math::toIntExact).findFirst();
    }

    @Override
    public List<Variable> variables() {
        return study.problem().variables();
    }

    @Override
    public Optional<Plan> plan() {
        return Optional.empty();
    }

    @Override
    public long count() {
        long untimed = study.usesContact() ? CONTACT_EVALUATIONS : Settings.DEFAULT_EVALUATIONS;
        return study.settings()
                .evaluations()
                .orElse(study.settings().timeLimit().isPresent() ? TIMED_EVALUATIONS : untimed);
    }

    @Override
    public List<Input> defaults() {
        return study.settings().evaluations().isPresent()
                ? List.of()
                : List.of(new Input("study.evaluations", Long.toString(count()), true));
    }

    @Override
    public void run(Session session) {
        Settings settings = new Settings(count(), population, study.settings().seed(), session::timeIsUp);
        Result result = GeneticSearch.run(session.problem(), session::evaluate, settings);
        session.front(result.front());
        new GeneticFindings(study, result).tell(session.findings());
    }
}
