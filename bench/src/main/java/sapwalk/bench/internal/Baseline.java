package sapwalk.bench.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;

/** The C program {@code bench/baseline.c} on the network of a workload. */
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
        List<String> command = new ArrayList<>(List.of(
                Programs.inProject("bench/target/baseline").toString(), edges.toString(), Long.toString(walks)));
        if (evolution) {
            command.add("evolution");
        }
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
