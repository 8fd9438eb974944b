package sapwalk.bench.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;

/** The C programs {@code bench/baseline.c} and {@code bench/market.c} on the network of a workload. */
final class Baseline {
    private static final Pattern RATE = Pattern.compile("(\\d+) steps/s");

    record Timing(double stepsPerSecond, double wallSeconds) {}

    private final Path edges;

    Baseline(Workload workload) throws IOException {
        edges = Programs.scratch().resolve("edges.txt");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(edges))) {
            SignedNetwork network = Scenario.of(workload.parameters()).network(0);
            network.forEachLink(
                    (source, target, weight) -> out.println(source + " " + target + (weight > 0 ? " 1" : " -1")));
            // The baseline counts nodes by the highest id, and makes no link of sign 0.
            out.println("0 " + (network.nodes() - 1) + " 0");
        }
    }

    Timing run(long walks, boolean evolution) throws IOException, InterruptedException {
        return run("baseline", walks, evolution ? List.of("evolution") : List.of());
    }

    /** Takes the arguments that follow the number of runs. */
    Timing market(long runs, List<Object> arguments) throws IOException, InterruptedException {
        return run("market", runs, arguments);
    }

    private Timing run(String program, long count, List<?> more) throws IOException, InterruptedException {
        List<String> command = Stream.concat(
                        Stream.of(Programs.inProject("bench/target/" + program), edges, count), more.stream())
                .map(String::valueOf)
                .toList();
        Programs.Finished finished = Programs.run(Map.of(), command);
        Matcher rate = RATE.matcher(finished.output());
        if (!rate.find()) {
            throw new IOException("the baseline printed no rate: " + finished.output());
        }
        return new Timing(Double.parseDouble(rate.group(1)), finished.seconds());
    }

    /** Returns about how many walks keep the baseline busy for so long. */
    long walksFor(double seconds, boolean evolution) throws IOException, InterruptedException {
        double loading = run(1, evolution).wallSeconds();
        long walks = 1000;
        double walking;
        do {
            walks *= 4;
            walking = run(walks, evolution).wallSeconds() - loading;
        } while (walking < 0.4);
        return (long) (walks * seconds / walking);
    }
}
