package org.boltspace.run;

import java.util.concurrent.Future;
import org.boltspace.results.Chunk;

/** Whatever evaluates a study's designs: threads, or a cluster. How it cuts the work never changes a result. */
interface Workers extends AutoCloseable {
    /** How many batches to keep under way. */
    int lanes();

    /** How many designs the next batch should have, out of a plan of this many: a few seconds' work at most. */
    int batchSize(long planned);

    Future<Chunk> submit(Batch batch);

    @Override
    void close();
}
