package sapwalk.advice.internal.output;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.search.Adviser;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFolder;

/** Answers a question into a result folder, and prints the answer. */
public final class AdviceFolder {
    private final Problem problem;
    private final Path path;

    public AdviceFolder(Problem problem, Path path) {
        this.problem = problem;
        this.path = path;
    }

    /** Finds the advice, unless the folder holds it already. The parameters are those that the user gave. */
    public void fill(
            Parameters parameters, Identity identity, int threads, boolean withReport, DoubleConsumer progress) {
        try (ResultFolder folder = ResultFolder.claim(path, parameters, identity, threads)) {
            if (folder.isComplete()) {
                LogManager.getLogger(AdviceFolder.class).info("{} already holds this result.", path);
            } else {
                long began = System.nanoTime();
                AdviceTables.write(problem, Adviser.advise(problem, threads, progress), path);
                folder.markComplete(threads, (System.nanoTime() - began) / 1e9);
            }
            progress.accept(1);
            if (withReport) {
                AdviceReport.write(findings(), parameters, path);
            }
        }
    }

    public void print(PrintWriter out) {
        Findings findings = findings();
        out.println(findings.goal());
        out.println();
        print(findings.edits(), out);
        print(findings.strategies(), out);
        findings.ending().ifPresent(out::println);
        out.println(findings.method());
        out.println("Results are in " + path);
    }

    private Findings findings() {
        return new Findings(problem, Results.read(path));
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
