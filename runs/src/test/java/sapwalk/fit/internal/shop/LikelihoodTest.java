package sapwalk.fit.internal.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.internal.RandomStream;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

class LikelihoodTest {
    private static final int PRODUCTS = 40;
    private static final int[] BASKET = {0, 1, 2, 3};

    private final Random random = new Random(1);
    private final Shop shop = randomShop();

    @Test
    void followingABasketGivesWhatSummingOverEveryProductDoes() {
        BasketLikelihood likelihood = new BasketLikelihood(shop);
        for (int size = 1; size <= PRODUCTS; size++) {
            int[] basket = random.ints(0, PRODUCTS).distinct().limit(size).toArray();
            assertThat(likelihood.inAllSegments(basket).follow(basket).log())
                    .isCloseTo(Math.log(likelihood(basket)), within(1e-6));
        }
    }

    @Test
    void theEstimateWithoutAnOrderIsTheMeanOverAllOrders() {
        OrderSampler orders = new OrderSampler(shop);
        RandomStream stream = RandomStream.forNetwork(1, 0, 0);
        double exact =
                orders(BASKET).stream().mapToDouble(this::likelihood).average().orElseThrow();

        double[] ratios = new double[2000];
        Arrays.setAll(ratios, i -> Math.exp(orders.logLikelihood(BASKET, stream)) / exact);

        double variance = Arrays.stream(ratios)
                .map(ratio -> (ratio - 1) * (ratio - 1))
                .average()
                .orElseThrow();
        assertThat(Arrays.stream(ratios).average().orElseThrow())
                .isCloseTo(1, within(4 * Math.sqrt(variance / ratios.length)));
    }

    @Test
    void aSmallBasketIsScoredOverAllItsOrders() {
        for (int size = 1; size <= 3; size++) {
            int[] basket = Arrays.copyOf(BASKET, size);
            double exact = orders(basket).stream()
                    .mapToDouble(this::likelihood)
                    .average()
                    .orElseThrow();
            assertThat(new OrderSampler(shop).logLikelihood(basket, new RandomStream()))
                    .isCloseTo(Math.log(exact), within(1e-9));
        }
    }

    @Test
    void ordersAreRedrawnInProportionToTheirLikelihood() {
        OrderSampler orders = new OrderSampler(shop);
        RandomStream stream = RandomStream.forNetwork(1, 0, 0);
        int chains = 4000;
        int[] firsts = new int[BASKET.length];
        for (int chain = 0; chain < chains; chain++) {
            int[] order = BASKET;
            for (int step = 0; step < 20; step++) {
                order = orders.redraw(order, 1, stream);
            }
            firsts[order[0]]++;
        }

        double total = orders(BASKET).stream()
                .mapToDouble(order -> likelihood(1, order))
                .sum();
        for (int first : BASKET) {
            double p = orders(BASKET).stream()
                            .filter(order -> order[0] == first)
                            .mapToDouble(order -> likelihood(1, order))
                            .sum()
                    / total;
            assertThat((double) firsts[first] / chains).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / chains)));
        }
    }

    @Test
    void stoppingGivesBackTheSizesThatItCameFrom() {
        Baskets.Builder baskets = new Baskets.Builder();
        for (int basket = 0; basket < 4000; basket++) {
            baskets.add(IntStream.range(0, 1 + basket % 4).toArray());
        }

        Stopping stopping = Stopping.of(baskets.build(4));

        assertThat(stopping.chances(0)).containsExactly(new double[] {1 / 4.0, 1 / 3.0, 1 / 2.0, 1}, within(0.001));
        assertThat(stopping.meanSize(0)).isCloseTo(2.5, within(0.001));
    }

    @Test
    void aSegmentCannotTakeTheBasketsOfOneSizeForItself() {
        // Counted on their own, the segments' chances at the second step would be 0 and 0.67.
        Stopping stopping = Stopping.of(new double[][] {{500, 500}, {0, 1000}, {1000, 0}, {500, 500}});
        double[] first = stopping.chances(0);
        double[] second = stopping.chances(1);
        assertThat(first[1]).isBetween(0.2, second[1]);
        assertThat(second[1]).isLessThan(0.45);
        assertThat(stopping.meanSize(0) + stopping.meanSize(1)).isCloseTo(2.75 + 2.25, within(0.05));
    }

    @Test
    void aSmallSegmentKeepsItsLargeBaskets() {
        double[][] ended = new double[1000][];
        Arrays.setAll(ended, step -> new double[] {2000 * Math.pow(0.9, step), 2 * Math.pow(0.99, step)});

        // The 200 baskets of the second segment give its mean of 100 an error of 7.
        assertThat(Stopping.of(ended).meanSize(1)).isCloseTo(100, within(2 * 7.0));
    }

    private Shop randomShop() {
        NetworkBuilder network = SignedNetwork.builder(PRODUCTS);
        for (int i = 0; i < PRODUCTS; i++) {
            for (int j = 0; j < i; j++) {
                double kind = random.nextDouble();
                if (kind < 0.55) {
                    network.link(i, j, kind < 0.5 ? 20 * kind : -0.9 * random.nextDouble());
                }
            }
        }
        double[][] appeal = new double[PRODUCTS][];
        Arrays.setAll(appeal, j -> random.doubles(2, 0.1, 1).toArray());
        int[] sales = new int[PRODUCTS];
        Arrays.fill(sales, 100);
        return Shop.of(
                new double[] {0.7, 0.3},
                new AppealRows(sales),
                appeal,
                Stopping.of(new double[][] {{1, 1}}),
                new LinkWeights(network.build()));
    }

    private double likelihood(int[] basket) {
        return shop.share(0) * likelihood(0, basket) + shop.share(1) * likelihood(1, basket);
    }

    private double likelihood(int segment, int[] basket) {
        double chance = 1;
        for (int step = 0; step < basket.length; step++) {
            double total = 0;
            for (int j = 0; j < PRODUCTS; j++) {
                total += weight(segment, basket, step, j);
            }
            chance *= weight(segment, basket, step, basket[step]) / total;
        }
        return chance;
    }

    private double weight(int segment, int[] basket, int step, int product) {
        double weight = shop.appeal(product)[segment];
        for (int earlier = 0; earlier < step; earlier++) {
            double link = shop.links().weight(basket[earlier], product);
            weight *= basket[earlier] == product ? 0 : link < 0 || earlier == step - 1 ? 1 + link : 1;
        }
        return weight;
    }

    private static List<int[]> orders(int[] products) {
        List<int[]> orders = new ArrayList<>();
        for (int first : products) {
            int[] rest = Arrays.stream(products).filter(other -> other != first).toArray();
            for (int[] tail : rest.length == 0 ? List.of(rest) : orders(rest)) {
                orders.add(IntStream.concat(IntStream.of(first), IntStream.of(tail))
                        .toArray());
            }
        }
        return orders;
    }
}
