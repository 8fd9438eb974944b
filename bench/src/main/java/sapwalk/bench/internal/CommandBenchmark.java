package sapwalk.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import sapwalk.params.Parameters;

/** Whole commands by the clock, with start-up, loading and tables: C, then sapwalk on one thread and on two. */
public final class CommandBenchmark {
    private static final int ROUNDS = Rounds.wanted(3);

    private CommandBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| network | walks | C | 1 thread | ratio to C | 2 threads | ratio to 1 |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        for (Workload workload : Workload.available(args)) {
            compare(workload);
        }
    }

    private static void compare(Workload workload) throws IOException, InterruptedException {
        Baseline baseline = new Baseline(workload);
        // About half a minute of sapwalk's time.
        long walks = baseline.walksFor(workload == Workload.ER_LARGE ? 75 : 30, false);
        Parameters parameters = workload.parameters().with("runs", walks).with("observe.evolution", false);
        Rounds c = new Rounds();
        Rounds one = new Rounds();
        Rounds two = new Rounds();
        for (int round = 0; round < ROUNDS; round++) {
            c.add(baseline.run(walks, false).wallSeconds());
            one.add(seconds(parameters, 1));
            two.add(seconds(parameters, 2));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.1f s | %.1f s | %s | %.1f s | %s |%n",
                workload.title(),
                walks,
                c.median(),
                one.median(),
                c.over(one),
                two.median(),
                one.over(two));
    }

    private static double seconds(Parameters parameters, int threads) throws IOException, InterruptedException {
        Path folder = Programs.scratch();
        Path file = Files.writeString(folder.resolve("scenario.yaml"), parameters.toYaml());
        return Programs.sapwalk(
                        Map.of(), "run", file.toString(), "--threads=" + threads, "--no-report", "--out=" + folder)
                .seconds();
    }
}
