package sapwalk.runs.internal.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.internal.Binary;
import sapwalk.params.Parameters;

class SumsTest {
    @Property(seed = "1", tries = 100)
    void sumsOfAnySizeAndSignAreExactInAnyOrder(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Sums whole = new Sums();
        Sums[] halves = {new Sums(), new Sums()};
        BigInteger exact = BigInteger.ZERO;
        for (int i = 0; i < 50; i++) {
            long a = random.nextLong() >> random.nextInt(64);
            long b = random.nextLong() >> random.nextInt(64);
            whole.addProduct(3, a, b);
            halves[random.nextInt(2)].addProduct(3, a, b);
            int bits = random.nextInt(1, 65);
            whole.addShifted(3, a, bits);
            halves[random.nextInt(2)].addShifted(3, a, bits);
            exact = exact.add(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)))
                    .add(BigInteger.valueOf(a).shiftLeft(bits));
        }

        Sums merged = Sums.read(Binary.from(Binary.toBytes(halves[1]::write)));
        merged.add(halves[0]);

        assertThat(merged.exact(3)).isEqualTo(whole.exact(3)).isEqualTo(exact);
        assertThat(merged.get(3)).isEqualTo(exact.doubleValue());
    }

    @Test
    void sumsBeyondALongAreStoredInTheBytesOfABigInteger() {
        for (int bits = 63; bits < 140; bits++) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            for (BigInteger sum : List.of(
                    power,
                    power.add(power).subtract(BigInteger.ONE),
                    power.not(),
                    power.add(power).negate())) {
                Sums sums = new Sums();
                sums.add(0, sum);
                Varints packed = new Varints();
                sums.pack(packed);
                Varints expected = new Varints();
                expected.add(-1);
                expected.add(sum);
                expected.add(0);

                assertThat(packed.toBytes()).as(sum.toString()).isEqualTo(expected.toBytes());
            }
        }
    }

    @Property(seed = "2", tries = 30)
    void sumsAtIndexesNearAndFarAreAllKept(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        int spread = 1 << random.nextInt(10, 31);
        Sums[] halves = {new Sums(), new Sums()};
        TreeMap<Integer, Long> expected = new TreeMap<>();
        for (int i = random.nextInt(1, 20_000); i > 0; i--) {
            int index = random.nextInt(spread);
            halves[random.nextInt(2)].add(index, i);
            expected.merge(index, (long) i, Long::sum);
        }
        Sums merged = Sums.read(Binary.from(Binary.toBytes(halves[1].take()::write)));
        merged.add(halves[0]);

        assertThat(merged.size()).isEqualTo(expected.lastKey() + 1);
        assertThat(Arrays.stream(merged.indexes())
                        .mapToObj(index -> Map.entry(index, (long) merged.get(index)))
                        .toList())
                .isEqualTo(List.copyOf(expected.entrySet()));
    }

    /** At the documented limits: 10^12 runs on each of some networks of 10^8 nodes. Half of them have lost a node. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aTinySpreadOfHugeNumbersKeepsItsError(int networks) {
        long runs = 1_000_000_000_000L;
        SumRegistry registry =
                new SumRegistry(Parameters.defaults().with("networks", networks).with("runs", runs));
        RealMeans means = registry.realMeans("nodes");
        PointTotal total = new PointTotal(registry);
        for (int network = 0; network < networks; network++) {
            PartialSums sums = new PartialSums();
            sums.sums("runs").add(0, runs);
            sums.sums("nodes.count").add(0, runs);
            for (int half = 0; half < 2; half++) {
                BigInteger scaled = BigInteger.valueOf(100_000_000 - (networks == 1 ? half : network % 2))
                        .shiftLeft(RealMeans.FRACTION_BITS);
                BigInteger count = BigInteger.valueOf(runs / 2);
                sums.sums("nodes.x").add(0, scaled.multiply(count));
                sums.sums("nodes.xx").add(0, scaled.pow(2).multiply(count));
            }
            total.add(sums, List.of());
        }

        double units = networks == 1 ? (double) runs : networks;
        assertThat(means.get(0).value()).isCloseTo(99_999_999.5, within(1e-6));
        assertThat(means.get(0).standardError()).isCloseTo(0.5 / Math.sqrt(units - 1), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 1_000_000_000})
    void aNetworkThatNeverCameToAnIndexCountsAsZeroThere(int index) {
        SumRegistry registry =
                new SumRegistry(Parameters.defaults().with("networks", 3).with("runs", 1));
        RunSeries means = registry.means("late");
        PointTotal total = new PointTotal(registry);
        for (int network = 0; network < 3; network++) {
            PartialSums sums = new PartialSums();
            sums.sums("runs").add(0, 1);
            sums.sums("late.x").add(index, network == 1 ? 6 : 0);
            sums.sums("late.xx").add(index, network == 1 ? 36 : 0);
            total.add(sums, List.of());
        }

        assertThat(means.get(index)).isEqualTo(new Ratio(3, 6, 3, 4 + 16 + 4));
    }
}
