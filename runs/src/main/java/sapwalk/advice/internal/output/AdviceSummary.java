package sapwalk.advice.internal.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.results.Results;

/** What finished advice prints. */
public final class AdviceSummary {
    private AdviceSummary() {}

    public static void print(Problem problem, Results results, PrintWriter out) {
        Findings findings = new Findings(problem, results);
        out.println(findings.goal());
        out.println();
        print(findings.edits(), out);
        print(findings.strategies(), out);
        findings.ending().ifPresent(out::println);
        out.println(findings.method());
    }

    private static void print(List<List<String>> table, PrintWriter out) {
        if (table.size() > 1) {
            String format = IntStream.range(0, table.get(0).size())
                    .map(column -> table.stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElseThrow())
                    .mapToObj(width -> "  %-" + width + "s")
                    .collect(Collectors.joining());
            table.forEach(
                    row -> out.println(String.format(format, row.toArray()).stripTrailing()));
            out.println();
        }
    }
}
