package sapwalk.bench.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.Worker;

/** Many users at once on Epinions, with private views and limited stock, on one thread and with all recorders. */
public final class CrowdBenchmark {
    private static final int ROUNDS = 5;
    private static final int USERS_PER_ROUND = 200_000;

    private CrowdBenchmark() {}

    public static void main(String[] args) {
        System.out.printf(
                Locale.ROOT, "Heap limit: %,d MB%n%n", Runtime.getRuntime().maxMemory() >> 20);
        System.out.println("| stock | r | users | turns per run | seconds per run | million turns/s | time ratio |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        for (Workload workload : Workload.available("EPINIONS")) {
            Parameters scenario = workload.parameters();
            compare(scenario, "100", 100, 100, 1);
            // With stock in proportion, ten times the users also take about ten times the turns.
            compare(scenario, "1 per 100 users", 100, 1000, 1);
            compare(scenario, "1 per 100 users", 100, 1000, 0.5);
        }
    }

    private static void compare(Parameters base, String stock, int stockForFew, int stockForMany, double r) {
        Parameters parameters = base.with("walk.pruningProbability", r);
        Market few = new Market(parameters.with("market", Map.of("users", 10_000, "stock", stockForFew)));
        Market many = new Market(parameters.with("market", Map.of("users", 100_000, "stock", stockForMany)));
        for (int round = 0; round < ROUNDS; round++) {
            few.measure();
            many.measure();
        }
        for (Market market : List.of(few, many)) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %,d | %,d | %.3f | %.2f | %.1f |%n",
                    stock,
                    r,
                    market.users,
                    market.turnsPerRun,
                    market.secondsPerRun(),
                    market.turnsPerRun / market.secondsPerRun() / 1e6,
                    market.secondsPerRun() / few.secondsPerRun());
        }
    }

    private static final class Market {
        private final Worker worker;
        private final int users;
        private final Rounds seconds = new Rounds();
        private long turnsPerRun;

        Market(Parameters parameters) {
            worker = new Worker(BatchExperiment.checked(parameters.with("runs", 1e12)));
            users = parameters.get(MarketKeys.USERS);
        }

        void measure() {
            int runs = USERS_PER_ROUND / users;
            long began = System.nanoTime();
            PartialSums partial = worker.run(new RunRange(0, 0, runs)).sums();
            seconds.add((System.nanoTime() - began) / 1e9 / runs);
            // A turn is a purchase or a departure.
            turnsPerRun = partial.purchases() / runs + users;
        }

        double secondsPerRun() {
            return seconds.median();
        }
    }
}
