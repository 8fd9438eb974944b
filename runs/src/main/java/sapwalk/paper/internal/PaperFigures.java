package sapwalk.paper.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sapwalk.params.NetworkKeys.Model;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.run.RunReport;
import sapwalk.report.internal.walks.DegreeClasses;
import sapwalk.report.internal.walks.LengthsFigure;
import sapwalk.report.internal.walks.PruningFigure;
import sapwalk.report.internal.walks.Setting;
import sapwalk.report.internal.walks.VisitsFigure;
import sapwalk.results.Row;

/** The paper's twelve data figures, under its numbers. Figure 1 is a sketch. */
final class PaperFigures {
    private static final int SMALL_DEGREES = 10;

    private final PaperNetworks networks;
    private final Document document;

    PaperFigures(PaperNetworks networks, Document document) {
        this.networks = networks;
        this.document = document;
    }

    void addLayers() {
        List<Setting> six = networks.six();
        add("2", PruningFigure.of("pruning", six));
        add("3", LengthsFigure.of("lengths", six));
        add("4a", VisitsFigure.of("visits", six));
        add("4b", VisitsFigure.upTo(SMALL_DEGREES, "visits-small-degrees", six));
    }

    void addCorrelation() {
        List<Setting> four = Stream.of(Model.ER, Model.SF)
                .flatMap(model -> Stream.of(networks.correlated(model, 0), networks.correlated(model, 1)))
                .toList();
        add("5", PruningFigure.of("pruning-correlated", four));
        add("6", LengthsFigure.of("lengths-correlated", four));
        add("7", VisitsFigure.of("visits-correlated", four));
    }

    void addPhases() {
        add("8", phase(Model.ER));
        add("9", phase(Model.SF));
    }

    void addReal() {
        networks.real().forEach(real -> add(real == PaperExperiment.WIKI ? "10a" : "10b", degrees(real)));
        List<Setting> four = networks.real().stream()
                .flatMap(real -> Stream.of(networks.real(real, true), networks.real(real, false)))
                .toList();
        add("11", PruningFigure.of("pruning-real", four));
        add("12", LengthsFigure.of("lengths-real", four));
        add("13", VisitsFigure.of("visits-real", four));
    }

    private Figure phase(Model model) {
        PaperExperiment experiment = PaperNetworks.phase(model);
        return new Figure(
                experiment.fileName(),
                "The mean length on " + model + "-" + model
                        + ", over the degree correlation and the pruning probability.",
                RunReport.lengthMap(networks.results(experiment)));
    }

    private Figure degrees(PaperExperiment real) {
        List<Row> nodes = networks.nodes(real);
        List<Series> layers = List.of(
                new Series("Positive layer", Series.Style.MARKERS, 0, distribution(nodes, "positive_degree")),
                new Series("Negative layer", Series.Style.MARKERS, 1, distribution(nodes, "negative_degree")));
        return new Figure(
                "degrees-" + real.fileName(),
                "The degrees of " + (real == PaperExperiment.WIKI ? "Wiki" : "the first sample of Epinions")
                        + ". High degrees are pooled, and degree 0 is off the axis.",
                new Curves(Axis.log("Degree k in " + PaperNetworks.name(real)), Axis.log("Pr[D = k]"), layers));
    }

    private static List<Point> distribution(List<Row> nodes, String column) {
        Map<Integer, Integer> counts = new TreeMap<>();
        nodes.forEach(node -> counts.merge(DegreeClasses.first((int) node.number(column)), 1, Integer::sum));
        List<Point> points = new ArrayList<>();
        counts.forEach((first, count) -> {
            double width = DegreeClasses.next(first) - first;
            points.add(Point.at(first + (width - 1) / 2, count / (width * nodes.size())));
        });
        return points;
    }

    private void add(String number, Figure figure) {
        document.figure(new Figure(figure.name(), "Figure " + number + ". " + figure.caption(), figure.chart()));
    }
}
