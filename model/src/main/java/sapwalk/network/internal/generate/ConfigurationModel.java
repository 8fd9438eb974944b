package sapwalk.network.internal.generate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import sapwalk.internal.Cancellation;

/**
 * Links nodes at random so that each gets exactly its given degree, on free pairs only. Link ends are matched at
 * random; each loop, repeat or taken pair is then repaired by swapping an end with another link's.
 */
final class ConfigurationModel {
    private static final int SWAPS_PER_LINK = 200;
    private static final int FEWEST_SWAPS = 2_000_000;

    /** Link {@code i} joins {@code ends[2 * i]} and {@code ends[2 * i + 1]}. */
    private final int[] ends;

    private final BitSet faulty = new BitSet();
    private final LinkSet taken;
    private final UniformRandomProvider random;

    private ConfigurationModel(int[] ends, LinkSet taken, UniformRandomProvider random) {
        this.ends = ends;
        this.taken = taken;
        this.random = random;
    }

    /** Returns the two ends of each link in turn, or nothing if a bounded search cannot place the degrees. */
    static Optional<int[]> place(int[] degrees, LinkSet taken, UniformRandomProvider random) {
        int[] ends = new int[Arrays.stream(degrees).sum()];
        int filled = 0;
        for (int node = 0; node < degrees.length; node++) {
            Arrays.fill(ends, filled, filled + degrees[node], node);
            filled += degrees[node];
        }
        ArraySampler.shuffle(random, ends);
        return new ConfigurationModel(ends, taken, random).repair() ? Optional.of(ends) : Optional.empty();
    }

    private boolean repair() {
        int links = ends.length / 2;
        for (int link = 0; link < links; link++) {
            claim(link);
        }
        long swapsLeft = FEWEST_SWAPS + (long) SWAPS_PER_LINK * Math.min(links, 100 * (long) faulty.cardinality());
        int link = faulty.nextSetBit(0);
        while (link >= 0 && swapsLeft-- > 0) {
            Cancellation.check();
            trySwap(2 * link + random.nextInt(2), random.nextInt(ends.length));
            link = faulty.nextSetBit(link + 1);
            if (link < 0) {
                link = faulty.nextSetBit(0);
            }
        }
        return link < 0;
    }

    /**
     * Swaps if that mends the faulty link, even where it spoils the other. Faults never grow in number, and by
     * moving about they get out of corners that no single swap mends.
     */
    private void trySwap(int faultyEnd, int otherEnd) {
        int link = faultyEnd / 2;
        int other = otherEnd / 2;
        if (link == other || !taken.isFree(ends[faultyEnd ^ 1], ends[otherEnd])) {
            return;
        }
        if (!faulty.get(other)) {
            taken.release(ends[otherEnd], ends[otherEnd ^ 1]);
        }
        int node = ends[faultyEnd];
        ends[faultyEnd] = ends[otherEnd];
        ends[otherEnd] = node;
        claim(link);
        claim(other);
    }

    private void claim(int link) {
        faulty.set(link, !taken.take(ends[2 * link], ends[2 * link + 1]));
    }
}
