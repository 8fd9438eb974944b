package sapwalk.bench.internal;

import java.util.List;
import java.util.Locale;

/** Whole commands by the clock, with start-up, loading and tables: C, then sapwalk on one thread and on two. */
public final class CommandBenchmark {

    private CommandBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| network | walks | C | 1 thread | ratio to C | 2 threads | ratio to 1 |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        for (Workload workload : Workload.available(args)) {
            compare(workload);
        }
    }

    private static void compare(Workload workload) throws Exception {
        Baseline baseline = new Baseline(workload);
        // About half a minute of sapwalk's time.
        long walks = baseline.walksFor(workload == Workload.ER_LARGE ? 75 : 30, false);
        String scenario = workload.parameters()
                .with("runs", walks)
                .with("observe.evolution", false)
                .toYaml();
        List<Rounds> seconds = Rounds.alternate(
                3,
                List.of(
                        () -> baseline.walk(walks, false).wallSeconds(),
                        () -> Programs.secondsOfRun(scenario, "", Programs.DONE, "--threads=1", "--no-report"),
                        () -> Programs.secondsOfRun(scenario, "", Programs.DONE, "--threads=2", "--no-report")));
        Rounds c = seconds.get(0);
        Rounds one = seconds.get(1);
        Rounds two = seconds.get(2);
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
}
