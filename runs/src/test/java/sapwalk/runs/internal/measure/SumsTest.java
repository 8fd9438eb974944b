package sapwalk.runs.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sapwalk.internal.Binary;

class SumsTest {
    @Property(seed = "1", tries = 100)
    void wideSumsAreExactInAnyOrder(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Sums whole = new Sums();
        Sums[] halves = {new Sums(), new Sums()};
        BigInteger exact = BigInteger.ZERO;
        for (int i = 0; i < 50; i++) {
            long a = random.nextLong(1L << random.nextInt(1, 60));
            long b = random.nextLong(1L << random.nextInt(1, 60));
            whole.addProduct(3, a, b);
            halves[random.nextInt(2)].addProduct(3, a, b);
            exact = exact.add(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
        }
        Sums merged = new Sums();
        merged.read(Binary.from(Binary.toBytes(halves[1]::write)));
        merged.add(halves[0]);

        assertThat(merged.get(3)).isEqualTo(exact.longValue());
        assertThat(merged.wide(3))
                .isEqualTo(whole.wide(3))
                .isCloseTo(exact.doubleValue(), within(1e-15 * exact.doubleValue()));
    }
}
