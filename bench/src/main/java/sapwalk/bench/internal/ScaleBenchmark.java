package sapwalk.bench.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

/** Start-up time, memory against the number of runs, and generation time against the number of links. */
public final class ScaleBenchmark {
    private ScaleBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        smallRun("sapwalk run --no-report", "--no-report");
        smallRun("sapwalk run", "--seed=1");
        for (String[] size : new String[][] {{"100", "100"}, {"1", "100000000"}, {"100000", "100"}}) {
            inSmallHeap(size[0], size[1]);
        }
        for (String model : List.of("er", "sf")) {
            for (int nodes = 10_000; nodes <= 10_000_000; nodes *= 10) {
                generate(model, nodes);
            }
        }
    }

    private static void smallRun(String title, String option) throws IOException, InterruptedException {
        Rounds seconds = new Rounds();
        for (int round = 0; round < 7; round++) {
            seconds.add(Programs.sapwalk(Map.of(), "run", option, "--out=" + Programs.scratch())
                    .seconds());
        }
        System.out.printf(Locale.ROOT, "%s: %.2f s%n", title, seconds.median());
    }

    /** The command fails if its memory grows past the limit. */
    private static void inSmallHeap(String networks, String runs) throws IOException, InterruptedException {
        double seconds = Programs.sapwalk(
                        Map.of("SAPWALK_JAVA_OPTS", "-Xmx64m"),
                        "run",
                        "--networks=" + networks,
                        "--runs=" + runs,
                        "--set=observe.evolution=false",
                        "--no-report",
                        "--out=" + Programs.scratch())
                .seconds();
        System.out.printf(Locale.ROOT, "%s networks x %s runs in a 64 MB heap: %.1f s%n", networks, runs, seconds);
    }

    private static void generate(String model, int nodes) {
        Scenario scenario = Scenario.of(Parameters.defaults()
                .with("network.nodes", nodes)
                .with("network.positive.model", model)
                .with("network.negative.model", model));
        Rounds seconds = new Rounds();
        int links = 0;
        for (int index = 0; index < Math.max(3, 2_000_000 / nodes); index++) {
            long began = System.nanoTime();
            SignedNetwork network = scenario.network(index);
            seconds.add((System.nanoTime() - began) / 1e9);
            links = network.positive().links() + network.negative().links();
        }
        double median = seconds.median();
        System.out.printf(
                Locale.ROOT,
                "generating %s, N = %,d: %.3f s, %.0f ns a link%n",
                model,
                nodes,
                median,
                1e9 * median / links);
    }
}
