package sapwalk.cli.internal.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;

/** Names the keys that would let a scenario run in less memory, by a rough reckoning of what takes it. */
final class MemoryAdvice {
    private static final double BYTES_OF_USER = 500;
    private static final double TICKS_OF_WALK = 50;
    private static final double BYTES_OF_LINK = 40;
    private static final double BYTES_OF_TICK = 100;

    /** Measuring evolution takes about this share of what the network does. */
    private static final double EVOLUTION = 0.5;

    /** What takes less than this share of the heap is not worth a word. */
    private static final double LEAST_SHARE = 0.03;

    private MemoryAdvice() {}

    /** Returns a sentence with a space before it, or empty text. A sweep is judged by its ends. */
    static String on(Parameters parameters, boolean onThreads) {
        List<Parameters> points = parameters.points();
        Map<String, Double> bytes = new HashMap<>();
        for (Parameters point : List.of(points.get(0), points.get(points.size() - 1))) {
            reckon(point, onThreads).forEach((way, taken) -> bytes.merge(way, taken, Math::max));
        }
        List<String> ways = bytes.entrySet().stream()
                .filter(way -> way.getValue()
                        > LEAST_SHARE * (double) Runtime.getRuntime().maxMemory())
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        return ways.isEmpty() ? "" : " To need less, " + String.join("; or ", ways) + ".";
    }

    private static Map<String, Double> reckon(Parameters point, boolean onThreads) {
        double users = point.get(MarketKeys.USERS);
        Optional<Double> rate = point.get(MarketKeys.ARRIVAL_RATE);
        boolean byTicks = point.usersInteract()
                || point.describesProducts()
                || !point.extensions().isEmpty();
        double crowd = byTicks ? BYTES_OF_USER * Math.min(users, TICKS_OF_WALK * rate.orElse(users)) : 0;
        double network = point.readsNetwork() ? bytesOfFiles(point) : bytesOfGenerated(point);
        Map<String, Double> bytes = new HashMap<>();
        bytes.put((rate.isEmpty() ? "set" : "lower") + " market.arrivalRate, so that fewer users shop at once", crowd);
        bytes.put(
                "raise market.arrivalRate, so that a run has fewer ticks",
                BYTES_OF_TICK * Math.min(TICKS_OF_WALK * users, users / rate.orElse(users)));
        if (!point.readsNetwork()) {
            bytes.put("lower network.nodes", network);
        }
        if (point.get(RunKeys.EVOLUTION) && (users == 1 || !byTicks)) {
            bytes.put("set observe.evolution=false", EVOLUTION * network);
        }
        if (onThreads && point.networks() * point.runs() > 1) {
            bytes.put("lower --threads, since each has a run of its own", Math.max(crowd, network) / 4);
        }
        return bytes;
    }

    private static double bytesOfGenerated(Parameters point) {
        double degrees = point.get(NetworkKeys.POSITIVE_MEAN_DEGREE) + point.get(NetworkKeys.NEGATIVE_MEAN_DEGREE);
        return BYTES_OF_LINK * point.get(NetworkKeys.NODES) * (1 + degrees / 2);
    }

    /** A link is about a dozen bytes of text. */
    private static double bytesOfFiles(Parameters point) {
        return BYTES_OF_LINK
                / 12
                * (double) point.inputFiles().stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum();
    }
}
