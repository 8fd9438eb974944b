package sapwalk.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Manifest;

/** Whole commands by the clock, with start-up, loading and tables: C, then sapwalk on one thread and on two. */
public final class CommandBenchmark {
    private static final int BASELINE_SECONDS = 20;

    private CommandBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| network | walks | C | 1 thread | ratio to C | 2 threads | ratio to 1 | while walking |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (Workload workload : Workload.available(args)) {
            Baseline baseline = new Baseline(workload);
            long walks = baseline.walksFor(BASELINE_SECONDS, false);
            Parameters parameters = workload.parameters().with("runs", walks).with("observe.evolution", false);
            double c = baseline.run(walks, false).wallSeconds();
            Seconds one = run(parameters, 1);
            Seconds two = run(parameters, 2);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.1f s | %.1f s | **%.2f** | %.1f s | **%.2f** | %.2f |%n",
                    workload.title(),
                    walks,
                    c,
                    one.whole,
                    c / one.whole,
                    two.whole,
                    one.whole / two.whole,
                    one.walking / two.walking);
        }
    }

    private record Seconds(double whole, double walking) {}

    private static Seconds run(Parameters parameters, int threads) throws IOException, InterruptedException {
        Path folder = Programs.scratch();
        Path file = Files.writeString(folder.resolve("scenario.yaml"), parameters.toYaml());
        double whole = Programs.sapwalk(
                        Map.of(), "run", file.toString(), "--threads=" + threads, "--no-report", "--out=" + folder)
                .seconds();
        return new Seconds(whole, Manifest.read(folder).orElseThrow().seconds());
    }
}
