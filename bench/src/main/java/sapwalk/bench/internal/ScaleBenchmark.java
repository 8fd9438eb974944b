package sapwalk.bench.internal;

import java.util.List;
import java.util.Locale;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;

/** Start-up time, memory against the number of runs, and generation time against the number of links. */
public final class ScaleBenchmark {
    private ScaleBenchmark() {}

    public static void main(String[] args) throws Exception {
        List<Rounds> small = Rounds.alternate(
                7,
                List.of(
                        () -> Programs.secondsOfRun("seed: 1", "", Programs.DONE),
                        () -> Programs.secondsOfRun("seed: 1", "", Programs.DONE, "--no-report")));
        System.out.printf(Locale.ROOT, "sapwalk run: %.2f s%n", small.get(0).median());
        System.out.printf(
                Locale.ROOT, "sapwalk run --no-report: %.2f s%n", small.get(1).median());
        for (String size : List.of("networks: 100, runs: 100", "networks: 1, runs: 1e8", "networks: 1e5, runs: 100")) {
            String scenario = "{" + size + ", observe.evolution: false}";
            double seconds = Programs.secondsOfRun(scenario, "-Xmx64m", Programs.DONE, "--no-report");
            System.out.printf(Locale.ROOT, "%s, in a 64 MB heap: %.1f s%n", size, seconds);
        }
        for (String model : List.of("er", "sf")) {
            for (int nodes = 10_000; nodes <= 10_000_000; nodes *= 10) {
                generate(model, nodes);
            }
        }
    }

    private static void generate(String model, int nodes) {
        Scenario scenario = Scenario.of(Parameters.defaults()
                .with("network.nodes", nodes)
                .with("network.positive.model", model)
                .with("network.negative.model", model));
        double median = Rounds.medianSeconds(Math.max(3, 2_000_000 / nodes), scenario::network);
        // Each layer has the default mean degree of 4.
        int links = 4 * nodes;
        System.out.printf(
                Locale.ROOT,
                "generating %s, N = %,d: %.3f s, %.0f ns a link%n",
                model,
                nodes,
                median,
                1e9 * median / links);
    }
}
