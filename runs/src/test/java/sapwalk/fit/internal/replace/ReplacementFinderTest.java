package sapwalk.fit.internal.replace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

/** Each test asks what replaces its first product. Unless it adds baskets, all products sell equally and alone. */
class ReplacementFinderTest {
    private final Baskets.Builder baskets = new Baskets.Builder();
    private final NetworkBuilder links = SignedNetwork.builder(6);

    @Test
    void usersStayWithinTheCategoryWhateverNamesAndLinksSay() {
        links.link(0, 1, -1);

        assertThat(replacements("Aster phone/phones/", "Aster case/cases/", "Birch/phones/", "Cedar/phones/"))
                .containsExactly("Birch 1.0", "Cedar 1.0");
    }

    @Test
    void aNegativeLinkDoesNotLeadToSomethingFarDearer() {
        links.link(0, 1, -1);

        assertThat(replacements("croissant//1", "sandwich meal//6", "brioche//1", "eclair//2"))
                .containsExactly("brioche 1.0", "eclair 0.5");
    }

    @Test
    void aNegativeLinkCountsAtALikePriceButNotOnItsOwn() {
        links.link(0, 2, -1);

        assertThat(replacements("baguette//1", "brioche//1", "ficelle//1"))
                .first()
                .isEqualTo("ficelle 1.0");
        assertThat(replacements("coffee//", "tea//", "bread//")).containsExactly("tea 1.0", "bread 1.0");
    }

    @Test
    void aLikeNameComesFirstAndTheRestStillGetSome() {
        assertThat(replacements("red apples//", "soap//", "milk//", "green apple//"))
                .hasSize(3)
                .first()
                .isEqualTo("green apple 1.0");
    }

    @Test
    void soDoesAProductThatKeepsTheSameCompany() {
        for (int i = 0; i < 200; i++) {
            baskets.add(0, 4).add(3, 4).add(1, 5).add(2, 5);
        }

        assertThat(replacements("tea//", "soap//", "shampoo//", "coffee//", "milk//", "towel//"))
                .first()
                .isEqualTo("coffee 1.0");
    }

    @Test
    void aRareNamesakeDoesNotTakeABestSellersUsers() {
        for (int i = 0; i < 2000; i++) {
            baskets.add(0).add(1);
        }

        assertThat(replacements("coffee//", "tea//", "coffee granules//"))
                .first()
                .isEqualTo("tea 1.0");
    }

    @Test
    void whatNothingCanReplaceGetsARowWithoutAChance() {
        assertThat(replacements("television//900", "cable//5")).containsExactly("cable 0.0");
    }

    /** Takes "name/category/price". */
    private List<String> replacements(String... described) {
        List<Product> products = Stream.of(described)
                .map(text -> text.split("/", -1))
                .map(cells -> new Product(
                        cells[0],
                        "",
                        cells[1],
                        cells[2].isEmpty() ? Double.NaN : Double.parseDouble(cells[2]),
                        Double.NaN,
                        1,
                        0,
                        Double.NaN,
                        Optional.empty()))
                .toList();
        for (int i = 0; i < 50 * products.size(); i++) {
            baskets.add(i % products.size());
        }
        return new ReplacementFinder(
                        products, baskets.build(products.size()), links.build().negative())
                .of(0).stream()
                        .map(row -> products.get(row.product()).label() + " " + row.chance())
                        .toList();
    }
}
