package sapwalk.fit.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.Split;
import sapwalk.fit.internal.shop.Shop;

class LearnerTest {
    @TempDir
    Path folder;

    @AutoClose
    private final Workers workers = new Workers(2);

    @Test
    void recoversAKnownShop() throws IOException {
        KnownShop known = new KnownShop(1, folder);
        Baskets baskets = known.baskets(12_000, workers);

        LearningResult learnt = learn(baskets, true, OptionalInt.empty(), workers);

        assertSegments(learnt.shop(), known, baskets.count() * 4 / 5);
        assertLinks(learnt.shop(), known);
        for (ScoredModel stage : List.of(ScoredModel.SEGMENTS, ScoredModel.COMPLEMENTS, ScoredModel.SUBSTITUTES)) {
            assertThat(learnt.gain(stage).mean())
                    .isGreaterThan(3 * learnt.gain(stage).error());
        }
    }

    @Test
    void recoversItWithoutTheOrderOfPurchase() throws IOException {
        KnownShop known = new KnownShop(1, folder);
        Baskets baskets = known.baskets(12_000, workers);
        for (int basket = 0; basket < baskets.count(); basket++) {
            baskets.reorder(basket, Arrays.stream(baskets.get(basket)).sorted().toArray());
        }

        Shop shop = learn(baskets, false, OptionalInt.of(3), workers).shop();

        assertSegments(shop, known, baskets.count() * 4 / 5);
        assertLinks(shop, known);
    }

    /** At the false discovery rate, a link of either sign turns up in about one such set of baskets in fifty. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsNothingInIndependentPurchases(boolean ordered) {
        Shop shop =
                learn(independent(4000), ordered, OptionalInt.empty(), workers).shop();

        assertThat(shop.segments()).isOne();
        assertThat(links(shop)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void givesTheSameBitsOnAnyThreads(boolean ordered) throws IOException {
        Baskets baskets = new KnownShop(2, folder).baskets(1200, workers);
        try (Workers one = new Workers(1);
                Workers five = new Workers(5)) {
            LearningResult alone = learn(baskets, ordered, OptionalInt.of(2), one);
            LearningResult together = learn(baskets, ordered, OptionalInt.of(2), five);

            assertThat(links(together.shop())).isNotEmpty().isEqualTo(links(alone.shop()));
            assertThat(together.shop().appeal(0)).isEqualTo(alone.shop().appeal(0));
            assertThat(together.gain().mean()).isEqualTo(alone.gain().mean());
        }
    }

    /** Every fourth basket holds a product that no other has. */
    @Test
    void rareProductsShareTheirAppealAndKeepTheirSales() {
        Baskets.Builder builder = new Baskets.Builder();
        Random random = new Random(1);
        for (int basket = 0; basket < 4000; basket++) {
            builder.add(basket % 4 == 0 ? 50 + basket / 4 : random.nextInt(50));
        }
        Baskets baskets = builder.build(1050);

        Shop shop = Learner.learn(new Split(baskets, baskets), false, OptionalInt.of(2), 1, workers, share -> {})
                .shop();

        assertThat(shop.rows().count()).isEqualTo(51);
        assertThat(shop.appeal(50)).isEqualTo(shop.appeal(1049));
        assertThat(1000 * shop.overallAppeal(50)).isCloseTo(0.25, within(Math.sqrt(0.25 * 0.75 / 4000)));
    }

    private static LearningResult learn(Baskets baskets, boolean ordered, OptionalInt segments, Workers workers) {
        return Learner.learn(Split.random(baskets, 5, 1), ordered, segments, 1, workers, share -> {});
    }

    /** Draws without replacement from 100 products of very unequal popularity. */
    private static Baskets independent(int count) {
        Random random = new Random(1);
        Baskets.Builder baskets = new Baskets.Builder();
        for (int basket = 0; basket < count; basket++) {
            baskets.add(IntStream.generate(() -> (int) Math.pow(101, random.nextDouble()) - 1)
                    .distinct()
                    .limit(1 + random.nextInt(8))
                    .toArray());
        }
        return baskets.build(100);
    }

    /** Memberships are uncertain, so a share gets four errors of what it would have were they known. */
    private static void assertSegments(Shop shop, KnownShop known, int baskets) {
        assertThat(shop.segments()).isEqualTo(KnownShop.SHARES.length);
        for (int k = 0; k < shop.segments(); k++) {
            double share = KnownShop.SHARES[k];
            assertThat(shop.share(k)).isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / baskets)));
            double total = Arrays.stream(known.appeal[k]).sum();
            double overlap = 0;
            for (int j = 0; j < KnownShop.PRODUCTS; j++) {
                overlap += Math.min(shop.appeal(j)[k], known.appeal[k][j] / total);
            }
            // Two different segments overlap by about 0.3.
            assertThat(overlap).isGreaterThan(0.9);
        }
    }

    private static void assertLinks(Shop shop, KnownShop known) {
        List<Link> found = links(shop);
        List<Link> right = found.stream()
                .filter(link -> link.weight * known.weights[link.source][link.target] > 0)
                .toList();
        assertThat((double) right.stream().filter(link -> link.weight > 0).count())
                .isGreaterThanOrEqualTo(0.9 * KnownShop.COMPLEMENTS);
        assertThat((double) right.stream().filter(link -> link.weight < 0).count())
                .isGreaterThanOrEqualTo(0.9 * KnownShop.SUBSTITUTES);
        assertThat(found.size() - right.size()).isLessThanOrEqualTo(3);
        assertThat(right.stream()
                        .mapToDouble(link -> link.weight / known.weights[link.source][link.target])
                        .average()
                        .orElseThrow())
                .as("weights, which are shrunk a little")
                .isBetween(0.8, 1.1);
    }

    private record Link(int source, int target, double weight) {}

    private static List<Link> links(Shop shop) {
        List<Link> links = new ArrayList<>();
        shop.links().network().forEachLink((source, target, weight) -> links.add(new Link(source, target, weight)));
        return links;
    }
}
