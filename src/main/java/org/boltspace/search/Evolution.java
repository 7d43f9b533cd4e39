package org.boltspace.search;

import io.jenetics.AltererResult;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.List;

/**
 * Runs islands side by side on Jenetics' engine, one batch a generation. The engine's selector, alterer and evaluator
 * are ours: those of Jenetics 7.2 have no constrained domination, and draw on a global random generator.
 */
final class Evolution {
    /** Jenetics leaves out the upper end of a gene's range. */
    private static final double ABOVE_ONE = Math.nextUp(1.0);

    /** After this many generations without one new design, the islands have nothing left to try. */
    private static final int MOST_BARREN = 50;

    private final Ledger ledger;
    private final DoubleChromosome blank;
    private final Engine<DoubleGene, Candidate> engine;
    private Island islands = new Archipelago(List.of());
    private long limit;
    private int barren;

    Evolution(Encoding encoding, Ledger ledger) {
        this.ledger = ledger;
        blank = DoubleChromosome.of(ISeq.of(() -> gene(0), encoding.length()));
        engine = new Engine.Builder<DoubleGene, Candidate>(this::evaluate, Genotype.of(blank))
                .offspringFraction(1)
                .offspringSelector((children, count, optimize) -> select(children))
                .alterers((parents, generation) -> new AltererResult<>(breed(generation), 0))
                .minimizing()
                .executor(Runnable::run)
                .build();
    }

    /** Evolves the islands until all have settled, or the search has made so many evaluations in all. */
    void run(List<? extends Island> newIslands, long newLimit) {
        islands = new Archipelago(newIslands);
        limit = newLimit;
        barren = 0;
        EvolutionStart<DoubleGene, Candidate> start = EvolutionStart.of(breed(1), 1);
        while (!start.population().isEmpty()) {
            start = engine.evolve(start).next();
        }
    }

    /** Hands each island its children, and gives those who live on. */
    private ISeq<Phenotype<DoubleGene, Candidate>> select(Seq<Phenotype<DoubleGene, Candidate>> children) {
        islands.select(children.map(Phenotype::fitness).asList());
        return ISeq.of(islands.members()).map(member -> Phenotype.of(genotype(member.genes()), 0, member));
    }

    /** The next generation, which is empty when the run is over. */
    private ISeq<Phenotype<DoubleGene, Candidate>> breed(long generation) {
        return ledger.isBefore(limit) && barren < MOST_BARREN
                ? ISeq.of(islands.breed()).map(genes -> Phenotype.of(genotype(genes), generation))
                : ISeq.empty();
    }

    private ISeq<Phenotype<DoubleGene, Candidate>> evaluate(Seq<Phenotype<DoubleGene, Candidate>> children) {
        long before = ledger.spent();
        List<Candidate> candidates = ledger.evaluate(children.map(child ->
                        child.genotype().chromosome().as(DoubleChromosome.class).toArray())
                .asList());
        barren = ledger.spent() == before ? barren + 1 : 0;
        MSeq<Phenotype<DoubleGene, Candidate>> evaluated = MSeq.ofLength(children.size());
        for (int i = 0; i < children.size(); i++) {
            evaluated.set(i, children.get(i).withFitness(candidates.get(i)));
        }
        return evaluated.toISeq();
    }

    private Genotype<DoubleGene> genotype(double[] genes) {
        MSeq<DoubleGene> sequence = MSeq.ofLength(genes.length);
        for (int i = 0; i < genes.length; i++) {
            sequence.set(i, gene(genes[i]));
        }
        return Genotype.of(blank.newInstance(sequence.toISeq()));
    }

    private static DoubleGene gene(double value) {
        return DoubleGene.of(value, 0, ABOVE_ONE);
    }
}
