package sapwalk.bench.internal;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import sapwalk.params.Parameters;
import sapwalk.runs.Batch;

/** The paper's workload of many small networks, at ten times the usual sizes, on two threads. */
public final class EnsembleBenchmark {
    private EnsembleBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| networks and runs | whole command | serial share |");
        System.out.println("|---|--:|--:|");
        for (String size :
                List.of("networks: 100000, runs: 10", "networks: 10000, runs: 100", "networks: 1000, runs: 100")) {
            String scenario = "{" + size + "}";
            List<Rounds> seconds = Rounds.alternate(
                    3, List.of(() -> Programs.secondsOfRun(scenario, "", Programs.DONE, "--threads=2", "--no-report")));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f s | %.1f%% |%n",
                    size,
                    seconds.get(0).median(),
                    100 * serialShare(scenario));
        }
    }

    /** Returns the share of the processor time that goes to the thread that adds up the networks, and saves them. */
    private static double serialShare(String scenario) throws Exception {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        Batch batch = Batch.of(Parameters.parse(scenario)).withThreads(2);
        // The first batch is for Java to compile the code.
        batch.runInto(Programs.scratch());
        long all = system.getProcessCpuTime();
        long serial = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        batch.runInto(Programs.scratch());
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - serial)
                / (double) (system.getProcessCpuTime() - all);
    }
}
