package sapwalk.advice.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.search.Strategy;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Page;
import sapwalk.results.Results;

/** The page that shows the advised edits, and gain against budget beside the plain strategies. */
public final class AdviceReport {
    private AdviceReport() {}

    public static void write(Problem problem, String command, Path folder) {
        Findings findings = new Findings(problem, Results.read(folder));
        Page page = new Page("Advice", Inputs.of(List.of(problem.scenario()))).paragraph(findings.goal());
        table(page, findings.edits());
        findings.ending().ifPresent(page::paragraph);
        page.paragraph(findings.method())
                .heading("Beside plain strategies")
                .paragraph("A plain strategy takes the candidates with a target first, and among them those whose"
                        + " products sell best, or have most complements, or come first in one random draw.")
                .figure(new Figure("gain", "Gain against the number of edits, with 95% intervals.", curves(findings)));
        table(page, findings.strategies());
        page.command(command).parameters().write(folder);
    }

    private static void table(Page page, List<List<String>> rows) {
        if (rows.size() > 1) {
            page.table(rows.get(0), rows.subList(1, rows.size()));
        }
    }

    private static Curves curves(Findings findings) {
        List<Series> series = new ArrayList<>();
        int colour = 0;
        for (Strategy strategy : Strategy.values()) {
            List<Point> points = new ArrayList<>(List.of(Point.at(0, 0)));
            findings.steps(strategy)
                    .forEach(row -> points.add(new Point(
                            row.number("rank"), row.number("gain"), row.number("gain_low"), row.number("gain_high"))));
            series.add(new Series(Findings.name(strategy), Series.Style.JOINED, colour++, points));
        }
        return new Curves(Axis.whole("Edits"), Axis.fromZero("Gain in " + findings.measure() + " per user"), series);
    }
}
