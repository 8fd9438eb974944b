package sapwalk.paper.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.measures.Tables;
import sapwalk.params.FileKeys;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;
import sapwalk.results.internal.ResultFile;

/** The paper's Table 1, beside the same figures for the networks that were run. */
final class TableOne {
    static final ResultFile FILE = ResultFile.table("table-1", "The real networks")
            .text("network")
            .numbers("nodes,positive_links,negative_links,degree_correlation")
            .usedAs(ResultFile.Use.SUMMARY);

    /** Percent of the published figure. */
    private static final int MATCHES = 5;

    private static final Shape PUBLISHED_WIKI = new Shape("Wiki, published", 6186, 78402, 19472, 0.62);
    private static final Shape PUBLISHED_EPINIONS = new Shape("Epinions, published", 6186, 73062, 19029, 0.35);

    private final PaperNetworks networks;

    private record Shape(String name, double nodes, double positive, double negative, double correlation) {
        List<String> cells() {
            double links = positive + negative;
            return List.of(
                    name,
                    Numbers.decimals(nodes, 0),
                    Numbers.decimals(links, 0),
                    Numbers.decimals(positive, 0) + " (" + Numbers.decimals(100 * positive / links, 2) + "%)",
                    Numbers.decimals(negative, 0) + " (" + Numbers.decimals(100 * negative / links, 2) + "%)",
                    Numbers.decimals(2 * positive / nodes, 2),
                    Numbers.decimals(2 * negative / nodes, 2),
                    Numbers.decimals(correlation, 2));
        }
    }

    TableOne(PaperNetworks networks) {
        this.networks = networks;
    }

    void addTo(Document document) {
        document.table(
                List.of("Network", "Nodes", "Links", "Positive", "Negative", "E[D⁺]", "E[D⁻]", "ρ"),
                shapes().stream().map(Shape::cells).toList());
    }

    void write(Tables tables) {
        Tables.Table table = FILE.open(tables);
        shapes().forEach(s -> table.row(s.name(), s.nodes(), s.positive(), s.negative(), s.correlation()));
    }

    /** The result tables give no error for a count of links, so a sampled network is judged by its mean. */
    Claim claim(PaperExperiment real) {
        Shape paper = published(real);
        Shape ours = measured(real);
        return Claim.close(
                (real == PaperExperiment.WIKI ? "Wiki" : "Epinions, sampled as the paper says,") + " matches Table 1.",
                "The percent by which it exceeds the published figure",
                MATCHES,
                List.of(
                        excess("Nodes", ours.nodes(), paper.nodes()),
                        excess("Positive links", ours.positive(), paper.positive()),
                        excess("Negative links", ours.negative(), paper.negative()),
                        excess("ρ", ours.correlation(), paper.correlation())));
    }

    private static Measurement excess(String label, double ours, double paper) {
        return Measurement.exact(label, 100 * (ours / paper - 1));
    }

    private List<Shape> shapes() {
        return networks.real().stream()
                .flatMap(real -> Stream.of(published(real), measured(real)))
                .toList();
    }

    private static Shape published(PaperExperiment real) {
        return real == PaperExperiment.WIKI ? PUBLISHED_WIKI : PUBLISHED_EPINIONS;
    }

    private Shape measured(PaperExperiment real) {
        Setting setting = networks.real(real, true);
        Row row = setting.rows("network").get(0);
        int samples = setting.point().networks();
        Path file = setting.point().get(FileKeys.FILE).orElseThrow();
        return new Shape(
                setting.label() + (samples > 1 ? ", mean of " + samples + " samples" : ", from " + file.getFileName()),
                row.number("nodes"),
                row.number("positive_links"),
                row.number("negative_links"),
                row.number("degree_correlation"));
    }
}
