package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;
import sapwalk.model.Fixtures.Walk;
import sapwalk.network.SignedNetwork;

class ShopTest {
    private static final String BUSY = "market.users=25; market.arrivalRate=3; market.stock=2; market.restockEvery=4";

    @TempDir
    Path folder;

    @Provide
    Arbitrary<String> shops() {
        return Arbitraries.of(
                "walk.substitution=0.5",
                "walk.substitution=1; walk.start=appeal; walk.browsing=0.3; walk.stopByStep=[0, 0.02]",
                "walk.substitution=0; walk.browsing=2; market.popularity=3; walk.pruningProbability=0.5",
                "walk.browsing=0.01; walk.start=appeal; walk.preference=weight",
                "walk.browsing=1; walk.start=appeal; market.view=shared; market.popularity=1");
    }

    @Property(seed = "1", tries = 60)
    void salesNeverPassStockAndEveryChoiceIsAPurchaseOrALostSale(@ForAll long seed, @ForAll("shops") String settings) {
        SapModel model = Fixtures.randomShop(seed, "market.users=25; market.stock=2;" + settings);
        int[] wishes = new int[25];
        int[] lost = new int[model.network().nodes()];
        model.changeStartRule(usual -> user -> counted(usual.first(user), user, wishes));
        model.changeMoveRule(usual -> user -> counted(usual.next(user), user, wishes));
        model.addObserver(new Observer() {
            @Override
            public void missed(User user, int wish, int substitute) {
                assertThat(model.stock(wish)).hasValue(0);
                assertThat(substitute == User.NONE || user.isOpen(substitute)).isTrue();
                lost[wish] += substitute == User.NONE ? 1 : 0;
            }

            @Override
            public void left(User user, Departure reason) {
                assertThat(user.purchases() + user.lostSales()).isEqualTo(wishes[user.id()]);
                assertThat(reason).isNotEqualTo(Departure.SENT_HOME);
            }
        });

        List<Walk> walks = Fixtures.walks(model, 1);

        assertThat(walks)
                .hasSize(25)
                .allSatisfy(walk -> assertThat(walk.basket()).doesNotHaveDuplicates());
        for (int node = 0; node < lost.length; node++) {
            assertThat(model.sales(node)).isBetween(0, 2);
            assertThat(model.lostSales(node)).isEqualTo(lost[node]);
        }
    }

    private static int counted(int wish, User user, int[] wishes) {
        wishes[user.id()] += wish == User.NONE ? 0 : 1;
        return wish;
    }

    @Property(seed = "2", tries = 60)
    void aBrowsingUserLeavesOnlyWhenNothingAppealingIsLeft(@ForAll long seed, @ForAll("shops") String settings) {
        SapModel model = Fixtures.randomShop(seed, BUSY + ";" + settings + "; walk.stopByStep=; walk.browsing=0.1");
        List<Departure> reasons = new ArrayList<>();
        model.addObserver(new Observer() {
            @Override
            public void left(User user, Departure reason) {
                reasons.add(reason);
                assertThat(user.purchases() == 0
                                || IntStream.range(0, model.network().nodes())
                                        .noneMatch(node -> user.mayWishFor(node)
                                                && model.products().appeal(0, node) > 0))
                        .isTrue();
            }
        });

        model.simulate(0, 1);

        assertThat(reasons).hasSize(25).isSubsetOf(Departure.DEAD_END, Departure.SOLD_OUT);
    }

    @Property(seed = "3", tries = 60)
    void aRunDoesNotDependOnTheRunsBeforeItNorOnACheckpoint(@ForAll long seed, @ForAll("shops") String settings)
            throws IOException {
        SapModel used = Fixtures.randomShop(seed, BUSY + ";" + settings);
        used.simulate(0, 2);
        used.selectRun(2);
        SapModel fresh = Fixtures.randomShop(seed, BUSY + ";" + settings);
        fresh.selectRun(2);

        SapModel resumed = Checkpoints.read(new ByteArrayInputStream(Fixtures.checkpointAfter(fresh, 5)));
        Fixtures.checkpointAfter(used, 5);

        assertThat(Fixtures.rest(resumed)).isEqualTo(Fixtures.rest(used));
        for (int node = 0; node < used.network().nodes(); node++) {
            assertThat(resumed.lostSales(node)).isEqualTo(used.lostSales(node));
            assertThat(resumed.substitutedSales(node)).isEqualTo(used.substitutedSales(node));
            assertThat(resumed.products().price(node)).isEqualTo(used.products().price(node));
        }
    }

    @Provide
    Arbitrary<String> uncoupled() {
        return Arbitraries.of(
                "market.stock=1; market.restockEvery=2",
                "market.users=4; market.popularity=0; market.view=private; edits=[{product: 1, stock: 0}]",
                "market.users=4; market.popularity=0; market.view=private; market.stock=5");
    }

    @Property(seed = "4", tries = 60)
    void stockThatCouplesNobodyKeepsTheFastPathAndItsWalks(
            @ForAll long seed, @ForAll("shops") String settings, @ForAll("uncoupled") String stock) {
        SapModel fast = Fixtures.randomShop(seed, settings + ";" + stock);
        SapModel stepped = Fixtures.randomShop(seed, settings + ";" + stock);
        List<Walk> byTicks = Fixtures.watch(stepped, true);

        stepped.simulate(0, 2);

        assertThat(Fixtures.walks(fast, 2)).containsExactlyInAnyOrderElementsOf(byTicks);
        assertThat(fast.takesWholeWalks()).isTrue();
    }

    @Test
    void theTableAddsItsProductsAndNamesThem() {
        SapModel model = Fixtures.shop("");
        int teapot = model.network().find("h").orElseThrow();

        assertThat(model.network().label(teapot)).isEqualTo("Teapot");
        assertThat(model.network().positive().degree(teapot)).isZero();
        assertThat(model.products().price(teapot)).isEqualTo(20);
        assertThat(model.products().category(teapot)).isEqualTo("kitchen");
        assertThat(model.products().categories()).containsExactly("tea", "milk", "sweet", "kitchen");
    }

    @Test
    void editsApplyInOrder() {
        SapModel model = Fixtures.shop("edits=[{link: [a, Mug], weight: 2}, {link: [a, b], weight: 0},"
                + " {product: a, stock: 3, appealTimes: 2}, {product: Mint tea, like: Green tea, price: 5},"
                + " {link: [a, e], weight: -1}, {product: a, stock: 0}]");
        SignedNetwork network = model.network();
        int mint = network.find("Mint tea").orElseThrow();
        List<String> links = new ArrayList<>();
        network.forEachLink((source, target, weight) -> {
            if (source == 0 || target == mint) {
                links.add(network.id(source) + "-" + network.id(target) + " " + weight);
            }
        });

        assertThat(links)
                .containsExactlyInAnyOrder(
                        "a-f 2.0",
                        "a-c -1.0",
                        "a-e -1.0",
                        "a-Mint tea -1.0",
                        "f-Mint tea 2.0",
                        "c-Mint tea -1.0",
                        "e-Mint tea 2.0");
        assertThat(model.products().category(mint)).isEqualTo("tea");
        assertThat(model.products().price(mint)).isEqualTo(5);
        assertThat(model.products().appeal(0, mint)).isEqualTo(6);
        assertThat(model.stock(mint)).hasValue(3);
        assertThat(model.stock(0)).hasValue(0);
        assertThat(model.stock(1)).isEmpty();
    }

    @Test
    void eachSegmentGoesByItsOwnColumn() throws IOException {
        Path table = Files.writeString(
                folder.resolve("p.csv"), "id,young,old\na,1,0\nb,0,1\nc,0,0\nd,0,0\ne,0,0\nf,0,0\ng,0,0\n");
        SapModel model = Fixtures.shop("products.file=" + table + "; market.segments=["
                + "{name: y, share: 0.5, walk: {appeal: young}}, {name: o, share: 0.5, walk: {appeal: old}}]");

        assertThat(Fixtures.walks(model, 40))
                .allSatisfy(walk -> assertThat(walk.basket()).containsExactly(walk.segment()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,price/x,1/y,2/z,3/a,4 |                                            | line 2: 'x' is not in the network
            id,appeal/a,1/b,-1       |                                            | line 3
            id,appeal/a,1/b,1e300    |                                            | line 3: the appeal is above
            id,price/a,1/b,cheap     |                                            | line 3
            id,young/a,1             | walk.appeal=old                            | 'young'
            id/a                     | market.restockEvery=2                      | needs limited stock
            id/a                     | walk.substitution=1; market.view=shared    | market.view: private
            id/a                     | products.file=; walk.appeal=old            | Set products.file
            id,name/a,Tea/b,Tea      | edits=[{product: Tea, stock: 0}]           | the name of 2 products
            id,name/a,Honey          | edits=[{product: Hony, stock: 0}]          | Did you mean 'Honey'
            id/a                     | edits=[{product: b, like: a}]              | entry 1: 'b' is a product already
            id/a                     | edits=[{product: a, prize: 1}]             | unknown field 'prize'
            id/a                     | edits=[{product: a}]                       | changes nothing
            id/a                     | edits=[{link: [a, a], weight: 1}]          | names one twice
            id/a                     | edits=[{link: [a, b]}]                     | weight must be
            id/a                     | walk.stopByStep=[0.5, 2]                   | each a number from 0 to 1
            """)
    void aFaultIsNamed(String lines, String settings, String message) throws IOException {
        Path table = Files.writeString(folder.resolve("p.csv"), lines.replace('/', '\n'));

        assertThatThrownBy(() -> Fixtures.shop("products.file=" + table + ";" + Objects.toString(settings, "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
