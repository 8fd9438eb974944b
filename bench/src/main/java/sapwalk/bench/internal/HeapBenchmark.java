package sapwalk.bench.internal;

import static sapwalk.bench.internal.Programs.DONE;

import java.util.List;
import java.util.Locale;

/** Whole commands that would fill any heap if they held what they make, each under a small cap. */
public final class HeapBenchmark {
    private record Case(String title, int megabytes, String scenario, String ending) {}

    private static final String ONE_RUN = "networks: 1\nruns: 1\n";

    private static final List<Case> CASES = List.of(
            new Case(
                    "6 million purchases, each a row",
                    32,
                    ONE_RUN + "observe: {purchases: true}\nmarket: {users: 200000, arrivalRate: 100}",
                    DONE),
            new Case(
                    "10 users over 10 million ticks",
                    32,
                    "networks: 1\nruns: 2\nmarket: {users: 10, arrivalRate: 1e-6}",
                    DONE),
            new Case(
                    "one run of 20 million users",
                    64,
                    ONE_RUN + "market: {users: 2e7, arrivalRate: 100, stock: 5000, restockEvery: 1000}",
                    DONE),
            new Case(
                    "a sweep of 100,000 points",
                    128,
                    """
                    runs: 10
                    network: {file: %s}
                    sweep:
                      walk.pruningProbability: {from: 0.001, to: 1, step: 0.001}
                      walk.stopProbability: {from: 0, to: 0.99, step: 0.01}
                    """.formatted(Programs.inProject("params/seven.csv").toAbsolutePath()),
                    DONE),
            new Case(
                    "3 million users at once, who do not fit",
                    1024,
                    ONE_RUN + "market: {users: 3e6, stock: 1e6}",
                    "market.arrivalRate"));

    private HeapBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| case | heap | time |");
        System.out.println("|---|--:|--:|");
        for (Case heavy : CASES) {
            double seconds = Programs.secondsOfRun(heavy.scenario(), "-Xmx" + heavy.megabytes() + "m", heavy.ending());
            System.out.printf(Locale.ROOT, "| %s | %d MB | %.0f s |%n", heavy.title(), heavy.megabytes(), seconds);
        }
    }
}
