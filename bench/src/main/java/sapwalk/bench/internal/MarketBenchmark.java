package sapwalk.bench.internal;

import java.util.List;
import java.util.Locale;

/** A thousand users on Wiki, by JMH on one thread, in alternation with {@code bench/market.c}. */
public final class MarketBenchmark {

    private static final int USERS = 1000;

    /** A stock of 1,000 is never short, but unlike more it keeps the users on the schedule. */
    private record Market(String title, int stock, double r, boolean byDegree, double popularity) {
        String settings() {
            return "market={users: " + USERS + ", stock: " + stock + ", popularity: " + popularity + "};"
                    + "walk={pruningProbability: " + r + ", preference: " + (byDegree ? "degree" : "uniform") + "}";
        }

        List<Object> arguments() {
            return List.of(USERS, stock, r, byDegree ? 1 : 0, popularity);
        }
    }

    private static final List<Market> MARKETS = List.of(
            new Market("ample stock, by the fast path", 1_000_000, 1, false, 0),
            new Market("ample stock", USERS, 1, false, 0),
            new Market("scarce stock", 10, 1, false, 0),
            new Market("r = 0.5", USERS, 0.5, false, 0),
            new Market("preference by degree", USERS, 1, true, 0),
            new Market("popularity 1", USERS, 1, false, 1));

    private MarketBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| market | C, million steps/s | sapwalk | ratio |");
        System.out.println("|---|--:|--:|--:|");
        for (Workload workload : Workload.available("WIKI")) {
            Baseline baseline = new Baseline(workload);
            for (Market market : MARKETS) {
                compare(workload, baseline, market);
            }
        }
    }

    private static void compare(Workload workload, Baseline baseline, Market market) throws Exception {
        long runs =
                1 + (long) (40 * baseline.run("market", 10, market.arguments()).millionsOfSteps());
        List<Rounds> rates = Rounds.alternate(
                5,
                List.of(
                        () -> baseline.run("market", runs, market.arguments()).millionsOfSteps(),
                        () -> Walks.millionsOfSteps("engine", workload, market.settings())));
        Rounds c = rates.get(0);
        Rounds engine = rates.get(1);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %s |%n",
                market.title(),
                c.median(),
                engine.median(),
                engine.over(c));
    }
}
