package sapwalk.fit.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.Split;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.LinkWeights;
import sapwalk.report.internal.page.Page;

class PairTableTest {
    /** Of 100 baskets, 40 have the first product, 25 the second and 20 both. The third meets the first 4 times. */
    private static Baskets.Builder hundredBaskets() {
        Baskets.Builder baskets = new Baskets.Builder();
        IntStream.range(0, 20).forEach(i -> baskets.add(0, 1));
        IntStream.range(0, 16).forEach(i -> baskets.add(0));
        IntStream.range(0, 4).forEach(i -> baskets.add(0, 2));
        IntStream.range(0, 5).forEach(i -> baskets.add(1));
        IntStream.range(0, 55).forEach(i -> baskets.add(2));
        return baskets;
    }

    @Test
    void countsConfidenceAndLiftAreThoseOfAllBaskets() {
        String page = page(hundredBaskets(), List.of("tea", "jam", "egg"));

        // The variance of the lift's logarithm is 1/20 − 1/40 − 1/25 + 3/100, so 95% lie within 2 × 1.96 × 0.1225.
        assertThat(between(page, "<template>", "</template>").lines())
                .containsExactly("tea\tjam\t20\t50.0%\t2.00 ± 0.48\tnone", "jam\ttea\t20\t80.0%\t2.00 ± 0.48\tnone");
    }

    @Test
    void namesStayTextAndThePageRunsOnlyItsOwnScript() throws NoSuchAlgorithmException {
        String page = page(hundredBaskets(), List.of("</template><script>x</script>", "a\tb\nc", "egg"));

        assertThat(page).containsOnlyOnce("<script>").containsOnlyOnce("</template>");
        assertThat(between(page, "<template>", "</template>").lines())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.split("\t", -1)).hasSize(6));
        byte[] hash = MessageDigest.getInstance("SHA-256")
                .digest(between(page, "<script>", "</script>").getBytes(UTF_8));
        assertThat(page).contains("script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'\"");
    }

    @Test
    void aLargeTableIsCutAndSaysSo() {
        Baskets.Builder baskets = new Baskets.Builder();
        IntStream.range(0, 5).forEach(i -> baskets.add(IntStream.range(0, 125).toArray()));

        String page =
                page(baskets, IntStream.range(0, 125).mapToObj(j -> "p" + j).toList());

        assertThat(between(page, "<template>", "</template>").lines()).hasSize(10_000);
        assertThat(page).contains("Each product is listed with at most 80 partners.");
    }

    private static String page(Baskets.Builder builder, List<String> names) {
        Baskets baskets = builder.build(names.size());
        List<Product> products = names.stream()
                .map(name -> new Product(name, "", "", 1, 1, 1, 0, 1, Optional.empty()))
                .toList();
        Sample.Read read = new Sample.Read(baskets.purchases(), baskets.count(), names.size(), baskets.meanSize());
        Page page = new Page(List.of());
        new PairTable(new Sample(read, products, Split.random(baskets, 5, 1), 0), LinkWeights.none(names.size()))
                .addTo(page);
        return new String(page.render().get("report.html"), UTF_8);
    }

    private static String between(String text, String start, String end) {
        return text.substring(text.indexOf(start) + start.length(), text.indexOf(end));
    }
}
