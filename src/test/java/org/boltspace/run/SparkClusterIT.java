package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.boltspace.results.Results;
import org.boltspace.run.StandaloneCluster.Job;
import org.boltspace.run.StandaloneCluster.Worker;
import org.boltspace.study.Settings;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on a real master with two workers, held against the same jar on threads. */
class SparkClusterIT {
    /** The thickness is the only value that needs a new mesh, so a few levels of it keep the contact model quick. */
    private static final String STUDY = """
            [study]
            responses = ["mass", "lift_off_load", "min_safety"]
            %s

            [bolt]
            size = "M10"
            grade = "10.9"
            preload = { from = "20 kN", to = "34 kN" }

            [flange]
            material = "steel"
            wall_radius = "200 mm"
            wall_thickness = "6 mm"
            offset = "18 mm"
            height = "15 mm"
            bolt_count = 32
            thickness = { from = "10 mm", to = "18 mm", %s }

            [[load]]
            name = "limit"
            axial = { from = "50 kN", to = "250 kN" }

            [goal]
            minimise = "mass"
            maximise = "min_safety"
            require = ["min_safety >= 0.5"]
            """;

    private static final String FEW_MESHES = "step = \"2 mm\"";

    /** Levels of the long sweep, whose rows come over many seconds. */
    private static final int MANY_MESHES = 120;

    @TempDir
    static Path scratch;

    private static StandaloneCluster cluster;
    private static final List<Worker> workers = new ArrayList<>();
    private static Path longSweep;

    @BeforeAll
    static void startCluster() throws IOException, InterruptedException {
        cluster = new StandaloneCluster(scratch);
        cluster.startMaster();
        workers.addAll(cluster.startWorkers(2));
        longSweep = Files.writeString(
                scratch.resolve("long.toml"), STUDY.formatted("model = \"contact\"", "levels = " + MANY_MESHES));
        succeeds(cluster.runLocally(runLongSweep("unbroken")));
    }

    @AfterAll
    static void stopCluster() {
        cluster.close();
    }

    @Test
    void everyMethodWithEitherModelGivesTheLocalBytes() throws IOException, InterruptedException {
        Path studies = Files.createDirectory(scratch.resolve("studies"));
        writeCandidates(studies.resolve("candidates.xlsx"));
        List<String> names = new ArrayList<>();
        for (Settings.Method method : Settings.Method.values()) {
            for (String model : List.of("handbook", "contact")) {
                String settings = "method = \"%s\"\nmodel = \"%s\"\n%s".formatted(method.text(), model, size(method));
                String name = method.text() + "-" + model;
                Files.writeString(studies.resolve(name + ".toml"), STUDY.formatted(settings, FEW_MESHES));
                names.add(name);
            }
        }

        succeeds(cluster.runLocally(run(studies, "threads", "--no-report")));
        succeeds(cluster.submit(run(studies, "executors", "--no-report", "--cluster")));

        for (String name : names) {
            assertThat(rows("threads/" + name)).as(name).isGreaterThan(2);
            assertSameFiles("executors/" + name, "threads/" + name, ".csv");
        }
    }

    @Test
    void drawsTheSameChartsBesideSparksLibraries() throws IOException, InterruptedException {
        Path study = Files.writeString(
                scratch.resolve("drawn.toml"), STUDY.formatted("method = \"box-behnken\"", FEW_MESHES) + """
                        [[chart]]
                        kind = "contour"
                        format = ["svg", "pdf"]
                        """);

        succeeds(cluster.runLocally(run(study, "drawn-on-threads")));
        succeeds(cluster.submit(run(study, "drawn", "--cluster")));

        assertSameFiles("drawn/charts", "drawn-on-threads/charts", ".png");
        assertSameFiles("drawn/charts", "drawn-on-threads/charts", ".svg");
        assertThat(scratch.resolve("drawn/charts")).isDirectoryContaining("glob:**.pdf");
        assertThat(scratch.resolve("drawn/results.xlsx")).isNotEmptyFile();
        assertThat(scratch.resolve("drawn/report.html")).isNotEmptyFile();
    }

    @Test
    void aWorkerKilledPartWayChangesNoByte() throws IOException, InterruptedException {
        Job run = startLongSweep("one-worker-lost");
        Worker victim = workers.remove(0);
        run.await(() ->
                victim.logged("Finished task") > 0 && victim.logged("Running task") > victim.logged("Finished task"));
        victim.job().kill();

        try {
            succeeds(run);
            assertThat(run.output()).contains("Lost executor");
            assertThat(workers.get(0).logged("Finished task 0.1 "))
                    .as("second attempts, on the other worker")
                    .isPositive();
            assertSameFiles("one-worker-lost", "unbroken", ".csv");
        } finally {
            workers.addAll(cluster.startWorkers(1));
        }
    }

    @Test
    void aKilledRunCarriesOnWithOrWithoutTheCluster() throws IOException, InterruptedException {
        startLongSweep("resumed").kill();
        long kept = rows("resumed");
        Job onThreads = cluster.runLocally(runLongSweep("resumed"));
        onThreads.await(() -> rows("resumed") > kept);
        onThreads.kill();
        assertThat(rows("resumed")).isLessThan(rows("unbroken"));

        Job last = cluster.submit(runLongSweep("resumed", "--cluster"));

        succeeds(last);
        assertThat(List.of(onThreads.output(), last.output())).allMatch(output -> output.contains("Carrying on after"));
        assertSameFiles("resumed", "unbroken", ".csv");
    }

    @Test
    void withoutSparkSubmitItSaysHowToStartAndWritesNothing() throws IOException, InterruptedException {
        Job run = cluster.runLocally(runLongSweep("refused", "--cluster"));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.output()).contains("spark-submit --master");
        assertThat(scratch.resolve("refused")).doesNotExist();
    }

    /** Spark's classes come first on the class path, so one that the jar also held would be replaced unseen. */
    @Test
    void theJarHoldsNoClassOfSparksButTheLoggingFacade() throws IOException {
        Set<String> ours = classes(StandaloneCluster.JAR);
        try (Stream<Path> jars = Files.list(StandaloneCluster.HOME.resolve("jars"))) {
            assertThat(jars.flatMap(jar -> classes(jar).stream()).filter(ours::contains))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("org/apache/commons/logging/"));
        }
    }

    private static String size(Settings.Method method) {
        return switch (method) {
            case SWEEP, BOX_BEHNKEN, CENTRAL_COMPOSITE -> "";
            case LATIN_HYPERCUBE, SENSITIVITY, SCATTER -> "samples = 16";
            case TABLE -> "designs = \"candidates.xlsx\"";
            case GENETIC -> "evaluations = 60";
        };
    }

    /** The executors read this workbook too, from the bytes that they are sent. */
    private static void writeCandidates(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            Worksheet sheet = book.newWorksheet("Designs");
            List<String> headers = List.of("flange.thickness [mm]", "bolt.preload [kN]", "load.limit.axial [kN]");
            double[][] designs = {{10, 20, 60}, {12, 30, 200}, {14, 25, 90}, {18, 33, 140}};
            for (int column = 0; column < headers.size(); column++) {
                sheet.value(0, column, headers.get(column));
                for (int row = 0; row < designs.length; row++) {
                    sheet.value(row + 1, column, designs[row][column]);
                }
            }
        }
    }

    private static List<String> run(Path study, String out, String... options) {
        return Stream.concat(
                        Stream.of(
                                "run",
                                study.toString(),
                                "--out",
                                scratch.resolve(out).toString()),
                        Stream.of(options))
                .toList();
    }

    private static List<String> runLongSweep(String out, String... options) {
        List<String> arguments = new ArrayList<>(run(longSweep, out, options));
        arguments.addAll(List.of("--no-report", "--set", "bolt.preload=30kN", "--set", "load.limit.axial=100kN"));
        return arguments;
    }

    /** Returns when the first rows are stored. */
    private static Job startLongSweep(String out) throws IOException, InterruptedException {
        Job run = cluster.submit(runLongSweep(out, "--cluster"));
        run.await(() -> rows(out) > 0);
        return run;
    }

    private static void succeeds(Job job) throws InterruptedException {
        int exitCode = job.exitCode();
        assertThat(exitCode).as(job.output()).isZero();
    }

    private static long rows(String out) {
        Path table = scratch.resolve(out).resolve(Results.DESIGNS);
        try {
            return Files.exists(table) ? Files.readAllLines(table).size() - 1 : 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertSameFiles(String actual, String expected, String ending) throws IOException {
        try (Stream<Path> files = Files.list(scratch.resolve(expected))) {
            assertThat(files.filter(file -> file.toString().endsWith(ending)))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(scratch.resolve(actual).resolve(file.getFileName()))
                            .hasSameBinaryContentAs(file));
        }
    }

    private static Set<String> classes(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
