package sapwalk.bench.internal;

import java.util.List;
import java.util.Locale;

/** Steps per second on one thread, by JMH, in alternation with the C baseline. Arguments name the workloads. */
public final class SpeedBenchmark {

    private SpeedBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| network | evolution | C | sapwalk | ratio | textbook MASON | ratio |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|");
        for (Workload workload : Workload.available(args)) {
            Baseline baseline = new Baseline(workload);
            compare(workload, baseline, false);
            compare(workload, baseline, true);
        }
    }

    private static void compare(Workload workload, Baseline baseline, boolean evolution) throws Exception {
        long walks = baseline.walksFor(2, evolution);
        List<Rounds> rates = Rounds.alternate(
                5,
                List.of(
                        () -> baseline.walk(walks, evolution).millionsOfSteps(),
                        () -> Walks.millionsOfSteps("engine", workload, "observe.evolution=" + evolution)));
        Rounds ofC = rates.get(0);
        Rounds ofEngine = rates.get(1);
        double c = ofC.median();
        String textbook = " | ";
        if (!evolution) {
            double rate = Walks.millionsOfSteps("textbook", workload, "");
            textbook = String.format(Locale.ROOT, "%.2f | %.4f", rate, rate / c);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.2f | %.2f | %s | %s |%n",
                workload.title(),
                evolution ? "on" : "off",
                c,
                ofEngine.median(),
                ofEngine.over(ofC),
                textbook);
    }
}
