package org.boltspace.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boltspace.Machine;

/**
 * A real Spark standalone master and its one-core workers, each a process bound to 127.0.0.1 alone, from the jars that
 * {@code mvn -Pcluster verify} puts in {@code target/spark}. Closing it ends every process that it started.
 */
final class StandaloneCluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    static final Path HOME = Path.of("target/spark").toAbsolutePath();
    static final Path JAR = Path.of("target/boltspace.jar").toAbsolutePath();
    private static final Pattern MASTER_ADDRESS = Pattern.compile("Starting Spark master at (spark://[0-9.:]+)\\s");

    /** Far longer than any step needs on a busy machine: it only keeps a fault from hanging the build. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** A process, and the file that takes all that it prints. */
    record Job(Process process, Path log) {
        String output() {
            return read(log);
        }

        /** Fails if the process ends first. */
        void await(BooleanSupplier condition) throws InterruptedException {
            Instant limit = Instant.now().plus(PATIENCE);
            for (boolean alive = true; !condition.getAsBoolean(); alive = process.isAlive()) {
                if (!alive || Instant.now().isAfter(limit)) {
                    throw new AssertionError("Waited in vain on:\n" + output());
                }
                Thread.sleep(50);
            }
        }

        int exitCode() throws InterruptedException {
            await(() -> !process.isAlive());
            return process.exitValue();
        }

        /** As a power cut would: a worker's executors go with it. */
        void kill() {
            List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList();
            family.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    /** A worker, and the folder where its executors keep their logs. */
    record Worker(Job job, Path folder) {
        /** How many lines of the newest executor's log hold this phrase. */
        long logged(String phrase) {
            try (Stream<Path> logs = Files.find(folder, 3, (file, attributes) -> file.endsWith("stderr"))) {
                return logs.max(Comparator.naturalOrder()).stream()
                        .flatMap(log -> read(log).lines())
                        .filter(line -> line.contains(phrase))
                        .count();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final Path scratch;
    private final List<Job> jobs = new CopyOnWriteArrayList<>();
    private final Thread onExit = new Thread(() -> jobs.forEach(Job::kill));
    private String master = "";

    StandaloneCluster(Path scratch) {
        this.scratch = scratch;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    void startMaster() throws IOException, InterruptedException {
        Job job = startDaemon("org.apache.spark.deploy.master.Master");
        job.await(() -> job.output().contains("New state: ALIVE"));
        Matcher address = MASTER_ADDRESS.matcher(job.output());
        master = address.results().findFirst().orElseThrow().group(1);
    }

    /** Returns when all of them have joined the master. */
    List<Worker> startWorkers(int count) throws IOException, InterruptedException {
        List<Worker> workers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Path folder = Files.createTempDirectory(scratch, "worker");
            Job job = startDaemon(
                    "org.apache.spark.deploy.worker.Worker",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "-d",
                    folder.toString(),
                    master);
            workers.add(new Worker(job, folder));
        }
        for (Worker worker : workers) {
            worker.job().await(() -> worker.job().output().contains("Successfully registered with master"));
        }
        return workers;
    }

    /** Gives the jar and Boltspace's arguments to {@code spark-submit}. */
    Job submit(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit", "--master", master));
        for (String setting : List.of("driver.host=" + HOST, "driver.bindAddress=" + HOST, "ui.enabled=false")) {
            command.addAll(List.of("--conf", "spark." + setting));
        }
        command.add(JAR.toString());
        command.addAll(arguments);
        return startSpark(command);
    }

    /** Runs the same jar without Spark. */
    Job runLocally(List<String> arguments) throws IOException {
        return start(Stream.concat(Stream.of(Machine.JAVA, "-jar", JAR.toString()), arguments.stream())
                .toList());
    }

    private Job startDaemon(String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-Dspark.master.rest.enabled=false"));
        command.addAll(List.of(mainClass, "--host", HOST, "--port", "0", "--webui-port", "0"));
        command.addAll(List.of(arguments));
        return startSpark(command);
    }

    /** Spark's scripts open these parts of the JDK to it, among others that its core does not need. */
    private Job startSpark(List<String> arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Machine.JAVA, "-Xmx1g", "-XX:+UseSerialGC", "-cp", HOME + "/jars/*"));
        for (String part : List.of("java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")) {
            command.add("--add-opens=java.base/" + part + "=ALL-UNNAMED");
        }
        command.add("-Djava.io.tmpdir=" + scratch);
        command.addAll(arguments);
        return start(command);
    }

    private Job start(List<String> command) throws IOException {
        Path log = Files.createTempFile(scratch, "process", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        scratch.toString()));
        Job job = new Job(builder.start(), log);
        // The newest first, so that nothing outlives what it depends on and starts a replacement.
        jobs.add(0, job);
        return job;
    }

    private static String read(Path log) {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        jobs.forEach(Job::kill);
        Runtime.getRuntime().removeShutdownHook(onExit);
    }
}
