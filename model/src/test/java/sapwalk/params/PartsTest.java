package sapwalk.params;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PartsTest {
    private static final Parameters SHOP = Parameters.parse("""
            edits: [{product: 1, price: 2}, {link: [1, 2], weight: 3}]
            market.segments:
              - {name: "new: phone", share: 0.5, walk: {maxPurchases: 4}}
              - {name: b, share: 0.2}
              - {name: c, share: 0.3}
            """);

    @Test
    void aValueInsideAListIsSweptAndTheSweepIsWrittenAndReadAgain() {
        Parameters sweep = SHOP.withAssignment("sweep.market.segments.new: phone.walk.browsing=[0, 0.5]")
                .withAssignment("sweep.edits.2.weight={from: -1, to: 1, step: 1}");

        List<Parameters> points = Parameters.parse(sweep.toYaml()).points();

        Parameters last = points.get(5);
        assertThat(points).hasSize(6).isEqualTo(sweep.points());
        assertThat(last.describe(sweep.sweptKeys()))
                .isEqualTo("market.segments.new: phone.walk.browsing=0.5, edits.2.weight=1");
        assertThat(last.text(ProductKeys.EDITS)).isEqualTo("[{product: 1, price: 2}, {link: [1, 2], weight: 1}]");
        assertThat(last.segments().get(0).appliedTo(last).get(WalkKeys.MAX_PURCHASES))
                .contains(4);
        assertThat(last.segments().get(1).appliedTo(last).get(WalkKeys.BROWSING))
                .isZero();
    }

    @Test
    void theOtherSegmentsShareTheRestInTheirProportions() {
        assertThat(SHOP.with("market.segments.b.share", 0.6).segments().stream()
                        .mapToDouble(Segment::share)
                        .toArray())
                .containsExactly(new double[] {0.25, 0.6, 0.15}, within(1e-12));
    }
}
