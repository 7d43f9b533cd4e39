package org.boltspace.contact;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.boltspace.joint.Joint;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/** The cost of a new geometry with its whole load curve: against CalculiX and EJML, on two threads, and in memory. */
final class ContactBenchmark {

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int ROUNDS = 50;

    private ContactBenchmark() {}

    public static void main(String[] args) throws Exception {
        List<Joint> joints = Stream.generate(new RandomFlanges(1)::ordinary)
                .limit(400)
                .map(Draft::joint)
                .toList();
        seconds(joints, 1);
        Joint run5 = Reference.named("isr-run-5").joint();
        againstCalculix(run5);
        stages(run5);
        double one = Double.POSITIVE_INFINITY;
        double two = Double.POSITIVE_INFINITY;
        // The best of three each, since a growing heap or another process only ever slows a round.
        for (int round = 0; round < 3; round++) {
            one = Math.min(one, seconds(joints, 1));
            two = Math.min(two, seconds(joints, 2));
        }
        System.out.printf(
                "%d ordinary flanges: %.1f ms each on one thread; two threads give %.2f times as many%n",
                joints.size(), 1e3 * one / joints.size(), one / two);
        for (Fineness fineness : Fineness.values()) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            Solution solution = new ContactModel(fineness).path(run5).solution();
            System.out.printf(
                    "%s mesh: a solve allocates %.1f MB in all, keeps %.2f MB and takes %.1f ms%n",
                    fineness,
                    (THREADS.getCurrentThreadAllocatedBytes() - before) / 1e6,
                    solution.bytes() / 1e6,
                    millis(() -> new ContactModel(fineness).loadPath(run5)));
        }
    }

    private static void againstCalculix(Joint joint) throws IOException, InterruptedException {
        if (!Calculix.isInstalled()) {
            System.out.println("ccx is not installed, so there is no ratio to it");
            return;
        }
        Path folder = Files.createTempDirectory("calculix");
        String deck = CalculixDeck.text(joint, Fineness.DEFAULT, "benchmark", List.of());
        double theirs = Calculix.run(deck, folder).toMillis();
        Calculix.clean(folder);
        double ours = millis(() -> new ContactModel(Fineness.DEFAULT).loadPath(joint));
        System.out.printf(
                "ISR run 5, in processor time: ccx %.1f s, contact model %.2f ms, ratio %.0f%n",
                theirs / 1e3, ours, theirs / ours);
    }

    private static void stages(Joint joint) {
        Mesh mesh = new Mesh(Sector.of(joint), Resolution.DEFAULT);
        Equations equations = new Equations(mesh);
        double condensing = millis(() -> Condenser.condense(mesh, equations));
        Tableau closed = new Tableau(Condenser.condense(mesh, equations), equations.faying().length);
        System.out.printf(
                "%d unknowns: mesh %.2f ms, ordering %.2f ms, elements and elimination %.2f ms, load curve %.2f ms%n",
                equations.count() - Border.COUNT,
                millis(() -> new Mesh(Sector.of(joint), Resolution.DEFAULT)),
                millis(() -> new Equations(mesh)),
                condensing,
                millis(() -> new Curve(closed, Seating.UNIT_SHIFT, 0, 0)));
        DMatrixSparseCSC matrix = new SparseSystem(mesh, equations).stiffness();
        double ejml = millis(() -> {
            if (!new CholeskyUpLooking_DSCC().decompose(matrix)) {
                throw new IllegalStateException("EJML found the matrix singular");
            }
            return matrix;
        });
        System.out.printf(
                "EJML's Cholesky alone, in our order: %.1f ms, %.1f times our elements and elimination%n",
                ejml, ejml / condensing);
    }

    /** The median processor time. */
    private static double millis(Supplier<Object> work) {
        double[] times = new double[ROUNDS];
        Object[] results = new Object[1];
        for (int i = 0; i < ROUNDS; i++) {
            long start = THREADS.getCurrentThreadCpuTime();
            results[0] = work.get();
            times[i] = (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[ROUNDS / 2];
    }

    /** On the clock, with one model shared between the threads. */
    private static double seconds(List<Joint> joints, int threads) throws InterruptedException, ExecutionException {
        ContactModel model = new ContactModel(Fineness.DEFAULT);
        List<Callable<Object>> tasks = joints.stream()
                .<Callable<Object>>map(joint -> () -> model.loadPath(joint))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            long start = System.nanoTime();
            for (Future<Object> done : pool.invokeAll(tasks)) {
                done.get();
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            pool.shutdown();
        }
    }
}
