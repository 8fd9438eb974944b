package sapwalk.bench.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;

/** The C programs {@code bench/baseline.c} and {@code bench/market.c} on the network of a workload. */
final class Baseline {

    record Timing(double millionsOfSteps, double wallSeconds) {}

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

    Timing walk(long walks, boolean evolution) throws Exception {
        return run("baseline", walks, evolution ? List.of("evolution") : List.of());
    }

    /** Runs one of the two programs, with the arguments that follow its number of walks or runs. */
    Timing run(String program, long count, List<?> arguments) throws Exception {
        List<Object> command = new ArrayList<>(List.of(Programs.inProject("bench/target/" + program), edges, count));
        command.addAll(arguments);
        Programs.Finished finished = Programs.run(command, "", " steps/s");
        String rate = finished.output().replaceFirst("(?s).*?(\\d+) steps/s.*", "$1");
        return new Timing(Double.parseDouble(rate) / 1e6, finished.seconds());
    }

    /** Returns about how many walks keep the baseline busy for so long. */
    long walksFor(double seconds, boolean evolution) throws Exception {
        double loading = walk(1, evolution).wallSeconds();
        long walks = 1000;
        double walking;
        do {
            walks *= 4;
            walking = walk(walks, evolution).wallSeconds() - loading;
        } while (walking < 0.4);
        return (long) (walks * seconds / walking);
    }
}
