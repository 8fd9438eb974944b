package sapwalk.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One user off the paper's path, by JMH on one thread: other rules against the plain ones, and browsing by size. */
public final class RulesBenchmark {

    private RulesBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| one user | million steps/s | ratio to the first |");
        System.out.println("|---|--:|--:|");
        for (Workload wiki : Workload.available("WIKI")) {
            compare(
                    wiki,
                    List.of("plain", "by weight", "by degree", "r = 0.5"),
                    List.of("", "walk.preference=weight", "walk.preference=degree", "walk.pruningProbability=0.5"));
        }
        compare(
                Workload.ER_SMALL,
                List.of("browsing 400 products", "40,000 products", "40,000, of which 99% are sold out"),
                List.of(browsing(400, 1), browsing(40_000, 1), browsing(40_000, 100)));
    }

    private static void compare(Workload workload, List<String> titles, List<String> settings) throws Exception {
        Function<String, Callable<Double>> rate = setting -> () -> Walks.millionsOfSteps("engine", workload, setting);
        List<Rounds> rates = Rounds.alternate(5, settings.stream().map(rate).toList());
        for (int i = 0; i < titles.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %s |%n",
                    titles.get(i),
                    rates.get(i).median(),
                    i == 0 ? "" : rates.get(i).over(rates.get(0)));
        }
    }

    /** Returns a shop with appeal by Zipf's law and baskets of ten, in which one product in so many is in stock. */
    private static String browsing(int products, int oneIn) throws IOException {
        Path table = Programs.scratch().resolve("products.csv").toAbsolutePath();
        Files.writeString(
                table,
                IntStream.range(0, products)
                        .mapToObj(id -> id + "," + (1 + id % 9) + "," + 1.0 / (id + 1) + (id % oneIn == 0 ? "," : ",0"))
                        .collect(Collectors.joining("\n", "id,price,appeal,stock\n", "\n")));
        return "network.nodes=" + products + ";products.file=" + table
                + ";walk={start: appeal, browsing: 1, stopProbability: 0.1}";
    }
}
