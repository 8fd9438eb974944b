package sapwalk.bench.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;

/** Whole commands of {@code fit} in a 2 GB heap, on generated receipts. The arguments may name some of the shops. */
public final class FitBenchmark {
    private static final double FROM_OWN_SEGMENT = 0.7;
    private static final double FOLLOWED_BY_COMPLEMENT = 0.2;

    private static final List<Shop> SHOPS = List.of(
            new Shop("cafe", 75_000, 125, 1.8, 2),
            new Shop("cafe-x10", 750_000, 125, 1.8, 2),
            new Shop("supermarket", 130_000, 2_500, 8, 24),
            new Shop("supermarket-x10", 1_300_000, 2_500, 8, 24),
            new Shop("long-tail", 500_000, 640_000, 6, 24));

    /** Sales fall with a product's rank by Zipf's law, so in a long tail many products never sell. */
    record Shop(String name, int baskets, int products, double meanSize, int segments) {
        Path writeReceipts(Path file) throws IOException {
            SplittableRandom random = new SplittableRandom(1);
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write("order_id,product_id\n");
                for (int order = 1; order <= baskets; order++) {
                    for (int product : basket(random)) {
                        out.write(order + ",p" + product + "\n");
                    }
                }
            }
            return file;
        }

        /** A segment favours one product in every so many, and each product's complement is its neighbour in rank. */
        private Set<Integer> basket(SplittableRandom random) {
            int segment = random.nextInt(segments);
            Set<Integer> basket = new LinkedHashSet<>();
            int product = 0;
            do {
                if (!basket.isEmpty() && random.nextDouble() < FOLLOWED_BY_COMPLEMENT) {
                    product ^= 1;
                } else {
                    product = (int) Math.pow(products, random.nextDouble()) - 1;
                    product += random.nextDouble() < FROM_OWN_SEGMENT ? segment - product % segments : 0;
                }
                basket.add(product);
            } while (random.nextDouble() > 1 / meanSize);
            return basket;
        }
    }

    private FitBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| shop | baskets | products | segments found | time |");
        System.out.println("|---|--:|--:|--:|--:|");
        for (Shop shop : SHOPS) {
            if (args.length == 0 || List.of(args).contains(shop.name())) {
                fit(shop);
            }
        }
    }

    private static void fit(Shop shop) throws Exception {
        Path receipts = shop.writeReceipts(Programs.scratch().resolve(shop.name() + ".csv"));
        Path out = Programs.scratch();
        List<Object> command = List.of(Programs.inProject("sapwalk"), "fit", receipts, "--out=" + out);
        double seconds = Programs.run(command, "-Xmx2g", Programs.DONE).seconds();
        String[] summary =
                Files.readAllLines(out.resolve("fit-summary.csv")).get(1).split(",", -1);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,d | %s | %.1f s |%n",
                shop.name(),
                shop.baskets(),
                Integer.parseInt(summary[0]),
                summary[1],
                seconds);
    }
}
