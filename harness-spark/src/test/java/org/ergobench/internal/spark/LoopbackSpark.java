package org.ergobench.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A standalone Spark master and worker on loopback. The worker starts each executor as a JVM of its own. */
final class LoopbackSpark implements AutoCloseable {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String HOME = System.getProperty("spark.home");
    private static final String ADDRESS = "127.0.0.1";

    private final Path folder;
    private final String master;
    private final List<Process> processes = new ArrayList<>();

    LoopbackSpark(Path folder) throws Exception {
        this.folder = Files.createDirectories(folder);
        // This file tells Spark that its home is a distribution and not a build.
        Files.writeString(Path.of(HOME, "RELEASE"), "");
        String port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(ADDRESS))) {
            port = Integer.toString(free.getLocalPort());
        }
        master = "spark://" + ADDRESS + ":" + port;
        Process daemon = start(
                "master", folder, List.of("master.Master", "--host", ADDRESS, "--port", port, "--webui-port", "0"));
        await(daemon, () -> log("master").contains("ALIVE"));
        start(
                "worker",
                folder,
                List.of(
                        "worker.Worker",
                        "--host",
                        ADDRESS,
                        "--webui-port",
                        "0",
                        "--cores",
                        "2",
                        "--memory",
                        "2g",
                        "--work-dir",
                        folder.resolve("work").toString(),
                        master));
    }

    /** Runs the command of docs/cluster.md in a folder, with two executors of one core. */
    Process submit(String name, Path directory, String arguments) throws Exception {
        Path jar = Path.of("target/ergobench-spark-" + System.getProperty("ergobench.version") + ".jar")
                .toAbsolutePath();
        List<String> words = new ArrayList<>(List.of(
                "SparkSubmit",
                "--master",
                master,
                "--executor-cores",
                "1",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.host=" + ADDRESS,
                jar.toString()));
        words.addAll(List.of(arguments.split(" ")));
        return start(name, directory, words);
    }

    /** Returns all that a process has printed. */
    String log(String name) {
        try {
            return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until something holds, and fails with the logs if the process ends first. */
    void await(Process process, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertThat(process.isAlive())
                    .as(() -> Arrays.stream(folder.toFile().list())
                            .filter(name -> name.endsWith(".log"))
                            .map(name -> log(name.replace(".log", "")))
                            .collect(Collectors.joining("\n")))
                    .isTrue();
            Thread.sleep(50);
        }
    }

    /** Does what Spark's scripts do: asks its launcher for the command, and runs that. */
    private Process start(String name, Path directory, List<String> words) throws Exception {
        List<String> ask = new ArrayList<>(List.of(
                JAVA,
                "-cp",
                HOME + "/jars/*",
                "org.apache.spark.launcher.Main",
                "org.apache.spark.deploy." + words.get(0)));
        ask.addAll(words.subList(1, words.size()));
        String answer = new String(
                builder(ask)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
        List<String> command = Arrays.stream(answer.split("\0"))
                .filter(word -> !word.isBlank())
                .map(String::strip)
                .toList();
        Process process = builder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start();
        processes.add(process);
        return process;
    }

    private ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_HOME",
                        HOME,
                        "SPARK_SCALA_VERSION",
                        System.getProperty("scala.version"),
                        "SPARK_LOCAL_IP",
                        ADDRESS,
                        "SPARK_LOCAL_HOSTNAME",
                        ADDRESS,
                        "SPARK_LOCAL_DIRS",
                        folder.toString(),
                        "SPARK_SUBMIT_OPTS",
                        "-Djava.io.tmpdir=" + folder,
                        "SPARK_DAEMON_JAVA_OPTS",
                        "-Dspark.master.rest.enabled=false -XX:TieredStopAtLevel=1"));
        return builder;
    }

    @Override
    public void close() {
        List<ProcessHandle> all = processes.stream()
                .flatMap(process -> Stream.concat(Stream.of(process.toHandle()), process.descendants()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
    }
}
