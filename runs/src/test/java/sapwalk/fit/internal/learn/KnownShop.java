package sapwalk.fit.internal.learn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.check.Simulation;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;

/** A random shop of three segments and strong links, whose baskets come from the simulator. */
final class KnownShop {
    static final int PRODUCTS = 60;
    static final int COMPLEMENTS = 60;
    static final int SUBSTITUTES = 30;
    static final double[] SHARES = {0.5, 0.3, 0.2};

    private static final String SCENARIO = """
            network: {file: links.csv}
            products: {file: products.csv}
            walk: {start: appeal, preference: weight, browsing: 1, pruningByWeight: true}
            market:
              segments:
                - {name: a, share: 0.5, walk: {appeal: a, stopByStep: [0.05, 0.1, 0.3]}}
                - {name: b, share: 0.3, walk: {appeal: b, stopByStep: [0.1, 0.2]}}
                - {name: c, share: 0.2, walk: {appeal: c, stopByStep: [0.1, 0.4]}}
            """;

    /** The signed weight of each pair, with the lower product first. */
    final double[][] weights = new double[PRODUCTS][PRODUCTS];

    /** By segment and then product. Each product draws one segment eight times as much as the others. */
    final double[][] appeal = new double[SHARES.length][PRODUCTS];

    private final Scenario scenario;
    private final List<String> ids =
            IntStream.range(0, PRODUCTS).mapToObj(j -> "p" + j).toList();

    KnownShop(long seed, Path folder) throws IOException {
        Random random = new Random(seed);
        List<String> products = new ArrayList<>(List.of("id,a,b,c"));
        for (int j = 0; j < PRODUCTS; j++) {
            double base = 1 + 2 * random.nextDouble();
            for (int k = 0; k < SHARES.length; k++) {
                appeal[k][j] = base * (j % SHARES.length == k ? 8 : 1);
            }
            products.add(ids.get(j) + "," + appeal[0][j] + "," + appeal[1][j] + "," + appeal[2][j]);
        }
        List<String> links = new ArrayList<>(List.of("source,target,weight"));
        while (links.size() <= COMPLEMENTS + SUBSTITUTES) {
            int i = random.nextInt(PRODUCTS);
            int j = random.nextInt(PRODUCTS);
            if (i < j && weights[i][j] == 0) {
                weights[i][j] =
                        links.size() <= COMPLEMENTS ? 5 + 15 * random.nextDouble() : 0.3 * random.nextDouble() - 1;
                links.add(ids.get(i) + "," + ids.get(j) + "," + weights[i][j]);
            }
        }
        Files.write(folder.resolve("products.csv"), products);
        Files.write(folder.resolve("links.csv"), links);
        scenario = Scenario.of(Parameters.parse(SCENARIO, folder));
    }

    Baskets baskets(int count, Workers workers) {
        return Simulation.baskets(scenario, ids, count, workers);
    }
}
