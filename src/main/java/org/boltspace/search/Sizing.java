package org.boltspace.search;

/** Populations and patience, from the size of the problem and of the budget. */
record Sizing(Settings settings, int variables, int objectives) {
    private static final int BASE_POPULATION = 12;
    private static final int POPULATION_PER_VARIABLE = 3;
    private static final int FRONT_POPULATION_PER_OBJECTIVE = 25;

    /** No default population is smaller than this, nor so large that the budget is fewer generations than the next. */
    private static final int SMALLEST = 6;

    private static final int FEWEST_GENERATIONS = 40;

    private static final double GROWTH = 1.5;

    /** Fresh starts that must agree: for the one best design, and for an end of a front or a label. */
    private static final int PATIENCE = 3;

    private static final int SIDE_PATIENCE = 2;

    /** A front is taken to be wanted with about one design for every so many evaluations allowed. */
    private static final double EVALUATIONS_PER_FRONT_DESIGN = 20;

    private static final double COARSEST_RESOLUTION = 1e-3;

    /** For the best design in each objective. */
    Quest.Effort end() {
        if (objectives > 1) {
            return new Quest.Effort(population(2 * objectives), GROWTH, SIDE_PATIENCE + patience(0) / 2);
        }
        return settings.population().isPresent()
                ? new Quest.Effort(settings.population().getAsInt(), 1, patience(PATIENCE))
                : new Quest.Effort(population(1), GROWTH, patience(PATIENCE));
    }

    /** For the best design with each of so many labels. */
    Quest.Effort label(int labels) {
        return new Quest.Effort(population(2 * Math.max(1, labels)), GROWTH, SIDE_PATIENCE + patience(0) / 2);
    }

    int front() {
        return settings.population().orElse(affordable(FRONT_POPULATION_PER_OBJECTIVE * objectives, 1));
    }

    /** The fraction of its extent by which the front must move for that to be progress. */
    double frontResolution() {
        return Math.min(COARSEST_RESOLUTION, EVALUATIONS_PER_FRONT_DESIGN / settings.evaluations());
    }

    private int population(int sharers) {
        return affordable(BASE_POPULATION + POPULATION_PER_VARIABLE * variables, sharers);
    }

    private int affordable(int wanted, int sharers) {
        return (int) Math.max(SMALLEST, Math.min(wanted, settings.evaluations() / sharers / FEWEST_GENERATIONS));
    }

    /** One more start for each doubling of the default budget: who allows more wants to be surer. */
    private int patience(int least) {
        long doublings = Math.min(settings.evaluations(), Integer.MAX_VALUE) / Settings.DEFAULT_EVALUATIONS;
        return least + Math.max(0, Math.getExponent((double) doublings));
    }
}
