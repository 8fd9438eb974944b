package sapwalk.report.internal.walks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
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
    void aRepeatedValueFillsTheBinsAsSingleOnesDo() {
        Bins single = new Bins(6);
        Bins repeated = new Bins(6);
        for (int value = 1; value <= 4; value++) {
            int times = 13 * value * value;
            Collections.nCopies(times, value).forEach(single::add);
            repeated.add(value, times);
        }

        assertThat(repeated.bins()).isEqualTo(single.bins());
    }

    @Test
    void paddingSpreadsTheLastCountOverAWholeBin() {
        Bins bins = new Bins(2);
        IntStream.of(1, 1, 4).forEach(bins::add);
        bins.padWithZeros();

        assertThat(bins.bins()).containsExactly(new Bins.Bin(0.5, 2, 2), new Bins.Bin(2.5, 2, 4));
    }
}
