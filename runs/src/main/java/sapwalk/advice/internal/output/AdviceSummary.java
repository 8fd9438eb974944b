package sapwalk.advice.internal.output;

import java.io.PrintWriter;
import java.util.List;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.report.internal.page.Section;
import sapwalk.results.Results;

/** What finished advice prints. */
public final class AdviceSummary {
    /** Those that sum up advice for scripts. */
    public static final List<String> TABLES =
            List.of(AdviceTables.SUMMARY, AdviceTables.EDITS, AdviceTables.STRATEGIES);

    private AdviceSummary() {}

    public static void print(Problem problem, Results results, PrintWriter out) {
        Findings findings = new Findings(problem, results);
        out.println(findings.goal());
        out.println();
        Section.print(findings.edits(), out);
        Section.print(findings.strategies(), out);
        findings.ending().ifPresent(out::println);
        out.println(findings.method());
    }
}
