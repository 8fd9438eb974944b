package sapwalk.runs.internal.sums;

import java.io.DataInput;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sapwalk.internal.Binary;

/** Reads the sums of saved progress of format 1, which stood in a fixed order, and gives them today's names. */
final class FormatOne {
    private static final List<String> RATIO = List.of("runs", "x", "y", "xx", "xy", "yy");
    private static final List<String> MEAN = List.of("count", "x", "xx");
    private static final List<String> REASONS = List.of("dead_end", "sold_out", "stopped", "budget");
    private static final int ALL = -1;

    private FormatOne() {}

    static PointTotal.Stored read(DataInput in) throws IOException {
        PartialSums current = readPartialSums(in);
        int networks = in.readInt();
        PartialSums earlier = readPartialSums(in);
        Map<String, NetworkRatios> ratios = new TreeMap<>();
        double[] shape = Binary.readDoubles(in);
        ratios.put("network", ratios(shape, 0, 1, 2, 3, 5));
        ratios.put("visits.gini", ratios(shape, 4));
        ratios.put("visits.byDegree", ratios(Binary.readDoubles(in)));
        ratios.put("visits.overNodes", ratios(Binary.readDoubles(in)));
        double[] perRun = Binary.readDoubles(in);
        ratios.put("length", ratios(perRun, 0));
        ratios.put(SumRegistry.PURCHASES, ratios(perRun, 1));
        for (String name : List.of("evolution.nodes", "evolution.degree", "segments.purchases", "concentration")) {
            ratios.put(name, ratios(Binary.readDoubles(in)));
        }
        return new PointTotal.Stored(networks, current, earlier, ratios);
    }

    private static PartialSums readPartialSums(DataInput in) throws IOException {
        PartialSums partial = new PartialSums();
        Sums perRun = readSums(in);
        deal(perRun, 0, "length", RATIO, partial);
        deal(perRun, 1, SumRegistry.PURCHASES, RATIO, partial);
        partial.sums(SumRegistry.RUNS).add(partial.sums(SumRegistry.PURCHASES + ".runs"));
        partial.sums("lengths").add(readSums(in));
        deal(readSums(in), ALL, "departures", REASONS, partial);
        deal(readSums(in), ALL, "evolution.nodes", MEAN, partial);
        deal(readSums(in), ALL, "evolution.degree", MEAN, partial);
        deal(readSums(in), ALL, "segments.purchases", RATIO, partial);
        deal(readSums(in), ALL, "concentration", MEAN, partial);
        for (String name : List.of(
                "ticks.arrivals",
                "ticks.departures",
                "ticks.sellOuts",
                "sales.units",
                "sales.squares",
                "sales.timesTotal",
                "sales.sellOuts",
                "sales.sellOutTicks")) {
            partial.sums(name).add(readSums(in));
        }
        partial.sums("visits.counts").add(partial.sums("sales.units"));
        partial.sums("visits.squares").add(partial.sums("sales.squares"));
        // Four more described a network, but only once it was finished, when they were of no further use.
        for (int unused = 0; unused < 4; unused++) {
            readSums(in);
        }
        List.of("network.moments", "network.balanced", "visits.degrees", "departures.sent_home", "departures.cut_short")
                .forEach(partial::sums);
        return partial;
    }

    /** Gives each field of some records, or of the one with this index, sums of its own. */
    private static void deal(Sums records, int only, String name, List<String> fields, PartialSums partial) {
        int size = records.size();
        for (int field = 0; field < fields.size(); field++) {
            Sums own = partial.sums(name + "." + fields.get(field));
            for (int index = 0; index * fields.size() < size; index++) {
                if (only == ALL || index == only) {
                    own.add(only == ALL ? index : 0, records.exact(index * fields.size() + field));
                }
            }
        }
    }

    /** Each was 128 bits without a sign, stored as all low halves and then the high ones. */
    private static Sums readSums(DataInput in) throws IOException {
        long[] low = Binary.readLongs(in);
        long[] high = Binary.readLongs(in);
        Sums sums = new Sums();
        for (int index = 0; index < low.length; index++) {
            ByteBuffer bits = ByteBuffer.allocate(2 * Long.BYTES)
                    .putLong(index < high.length ? high[index] : 0)
                    .putLong(low[index]);
            sums.add(index, new BigInteger(1, bits.array()));
        }
        return sums;
    }

    /** Takes the ratios with these indexes, or without any all. */
    private static NetworkRatios ratios(double[] records, int... indexes) {
        int fields = RATIO.size();
        int[] taken = indexes.length > 0
                ? indexes
                : IntStream.range(0, records.length / fields).toArray();
        NetworkRatios ratios = new NetworkRatios();
        for (int i = 0; i < taken.length && fields * taken[i] < records.length; i++) {
            ratios.setPlain(i, Arrays.copyOfRange(records, fields * taken[i], fields * (taken[i] + 1)));
        }
        return ratios;
    }
}
