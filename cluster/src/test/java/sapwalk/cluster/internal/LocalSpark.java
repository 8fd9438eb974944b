package sapwalk.cluster.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone master and a worker for two executor processes, all bound to 127.0.0.1. */
final class LocalSpark {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path HOME = TARGET.resolve("spark");

    private final Path scratch;
    private final String url;
    private final List<Process> started = new ArrayList<>();
    private final Process worker;

    LocalSpark(Path scratch) throws Exception {
        this.scratch = scratch;
        // Marks the folder as an installation rather than a source tree.
        Files.writeString(HOME.resolve("RELEASE"), "");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        url = "spark://" + LOOPBACK + ":" + port;
        String bind = " --host " + LOOPBACK + " --webui-port 0 ";
        Process master = start("master", "master.Master", List.of(("--port " + port + bind).split(" ", 0)));
        await(master, () -> log("master").contains("ALIVE"));
        List<String> arguments = new ArrayList<>(List.of(("--cores 2 --memory 2g" + bind).split(" ", 0)));
        arguments.addAll(List.of("--work-dir", scratch.resolve("work").toString(), url));
        worker = start("worker", "worker.Worker", arguments);
        await(worker, () -> log("worker").contains("Successfully registered"));
    }

    /** Starts the class that the {@code spark-submit} script starts. */
    Process submit(String name, String... arguments) throws IOException {
        return submit(name, List.of(), arguments);
    }

    /** The same with more of Spark's settings, and with options for the driver's Java, which start with a dash. */
    Process submit(String name, List<String> settings, String... arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of("--master", url));
        for (String setting : List.of(
                "spark.executor.cores=1",
                "spark.executor.memory=700m",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.cores.max=2",
                "spark.ui.enabled=false",
                "spark.driver.host=" + LOOPBACK,
                "spark.driver.bindAddress=" + LOOPBACK)) {
            all.addAll(List.of("--conf", setting));
        }
        settings.stream()
                .filter(setting -> !setting.startsWith("-"))
                .forEach(setting -> all.addAll(List.of("--conf", setting)));
        all.add(TARGET.resolve("sapwalk-cluster.jar").toString());
        all.addAll(List.of(arguments));
        return start(
                name,
                "SparkSubmit",
                all,
                settings.stream().filter(setting -> setting.startsWith("-")).toArray(String[]::new));
    }

    List<ProcessHandle> executors() {
        return worker.children().toList();
    }

    String log(String name) throws IOException {
        return new String(Files.readAllBytes(scratch.resolve(name + ".log")), UTF_8);
    }

    static void await(Process process, Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(process.isAlive() && tries < 6000)
                    .as("still waiting on " + process)
                    .isTrue();
            Thread.sleep(50);
        }
    }

    void stop() throws InterruptedException {
        for (Process process : started) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().waitFor();
            children.forEach(ProcessHandle::destroyForcibly);
            children.forEach(child -> child.onExit().join());
        }
    }

    private Process start(String name, String mainClass, List<String> arguments, String... javaOptions)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "-Xmx1g"));
        command.addAll(List.of(javaOptions));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", HOME + "/jars/*"));
        command.add("org.apache.spark.deploy." + mainClass);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK,
                        "SPARK_LOCAL_DIRS",
                        scratch.toString()));
        Process process = builder.start();
        started.add(process);
        return process;
    }
}
