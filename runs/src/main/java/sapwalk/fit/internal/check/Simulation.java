package sapwalk.fit.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.model.Departure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;

/** The baskets of a scenario's users. */
public final class Simulation {
    private static final int BLOCKS = 64;

    private Simulation() {}

    /** Simulates whole runs with at least so many users. Products are numbered by their place among the ids. */
    public static Baskets baskets(Scenario scenario, List<String> ids, int users, Workers workers) {
        SignedNetwork network = scenario.network(0);
        int[] products = new int[network.nodes()];
        for (int product = 0; product < ids.size(); product++) {
            products[network.find(ids.get(product)).orElseThrow()] = product;
        }
        long runs = 1 + (users - 1L) / scenario.parameters().get(MarketKeys.USERS);
        Baskets[] blocks = new Baskets[(int) Math.min(BLOCKS, runs)];
        workers.forEach(blocks.length, () -> new Till(scenario.model(network, 0), products), (till, block) -> {
            long first = runs * block / blocks.length;
            blocks[block] =
                    till.ring(first, runs * (block + 1) / blocks.length - first).build(ids.size());
        });
        Baskets.Builder all = new Baskets.Builder();
        Arrays.stream(blocks).forEach(all::addAll);
        return all.build(ids.size());
    }

    private static final class Till implements Observer {
        private final SapModel model;
        private final int[] products;
        private Baskets.Builder baskets = new Baskets.Builder();

        Till(SapModel model, int[] products) {
            this.model = model;
            this.products = products;
            model.addObserver(this);
        }

        Baskets.Builder ring(long firstRun, long runs) {
            baskets = new Baskets.Builder();
            model.simulate(firstRun, runs);
            return baskets;
        }

        @Override
        public void left(User user, Departure reason) {
            baskets.add(IntStream.range(0, user.purchases())
                    .map(step -> products[user.purchase(step)])
                    .toArray());
        }

        @Override
        public boolean needsTicks() {
            return false;
        }
    }
}
