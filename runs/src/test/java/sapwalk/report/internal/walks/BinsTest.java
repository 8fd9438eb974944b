package sapwalk.report.internal.walks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinsTest {
    @Test
    void aLongSeriesKeepsItsSumAndShapeInFewBins() {
        Bins bins = new Bins(50);
        IntStream.range(0, 1_000_003).forEach(bins::add);

        assertThat(bins.bins()).hasSizeBetween(25, 50).allMatch(bin -> bin.mean() == bin.centre());
        assertThat(bins.bins().stream().mapToDouble(Bins.Bin::sum).sum()).isEqualTo(1_000_003 * 500_001.0);
    }

    @Test
    void paddingSpreadsTheLastCountOverAWholeBin() {
        Bins bins = new Bins(2);
        IntStream.of(1, 1, 4).forEach(bins::add);
        bins.padWithZeros();

        assertThat(bins.bins()).containsExactly(new Bins.Bin(0.5, 2, 2), new Bins.Bin(2.5, 2, 4));
    }
}
