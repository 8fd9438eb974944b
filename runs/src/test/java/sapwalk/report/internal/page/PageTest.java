package sapwalk.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import sapwalk.internal.AtomicFiles;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.chart.Chart;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.HeatMap;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.number.Interval;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.measure.BatchTables;

class PageTest {
    private static final String MARKUP = "<b>R&D</b> \"x\"";

    @TempDir
    Path folder;

    @BeforeEach
    void needsFonts() {
        assumeTrue(FigureFiles.canDraw(), "this Java cannot draw text");
    }

    @Test
    void usersTextStaysTextInThePageAndItsFigures() throws Exception {
        Bars bars = new Bars(
                "Sales",
                List.of(new Bars.Bar(MARKUP, Interval.around(3, 1)), new Bars.Bar("bell\u0007", Interval.none(2))));
        write(new Page(List.of(MARKUP))
                .title(MARKUP)
                .list(List.of(MARKUP))
                .links(MARKUP, List.of(MARKUP))
                .heading(MARKUP)
                .paragraph(MARKUP)
                .code(MARKUP)
                .table(List.of(MARKUP), List.of(List.of(MARKUP)))
                .figure(new Figure("sales", MARKUP, bars)));

        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("&lt;b&gt;R&amp;D&lt;/b&gt; &quot;x&quot;")
                .doesNotContain("<b>");
        Document svg = svg("sales");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains(MARKUP, "bell");
    }

    @Test
    void aResultsTablesAreLinkedAndAUsersFilesAreNot() throws Exception {
        Files.createFile(folder.resolve("summary.csv"));
        Files.createFile(folder.resolve("salaries.csv"));

        write(new Page(List.of()).files(ResultFile.inFolder(folder, BatchTables.ALL)));

        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("href=\"./summary.csv\"", "The main measures")
                .doesNotContain("salaries");
    }

    @Test
    void everyKindOfChartIsDrawnWhateverItsValues() throws Exception {
        Page page = new Page(List.of());
        List<String> names = new ArrayList<>();
        for (double value : new double[] {Double.NaN, 0, 1e-12, 3e9}) {
            List<Point> points = List.of(Point.at(1, value, 2 * value), Point.at(2, value));
            List<Series> series = Stream.of(Series.Style.values())
                    .map(style -> new Series(style.name(), style, 0, points))
                    .toList();
            Axis two = Axis.names("Key", List.of("a", "b"));
            for (Chart chart : List.of(
                    new Curves(Axis.whole("Step"), Axis.log("Value"), series),
                    new Bars("Value", List.of(new Bars.Bar("a", Interval.around(value, value)))),
                    new HeatMap(
                            two,
                            two,
                            "Value",
                            List.of(value, value, 2 * value, Double.NaN),
                            List.of(value, 2 * value)))) {
                names.add("chart-" + names.size());
                page.figure(new Figure(names.get(names.size() - 1), "", chart));
            }
        }
        write(page);

        for (String name : names) {
            assertThat(svg(name).getDocumentElement().getTextContent()).contains("Value");
            assertThat(Files.readString(folder.resolve("figures/" + name + ".svg")))
                    .doesNotContain("NaN");
        }
        assertThat(ImageIO.read(folder.resolve("figures/chart-0.png").toFile()).getWidth())
                .isEqualTo(1400);
    }

    private void write(Page page) {
        folder.resolve("figures").toFile().mkdir();
        page.render().forEach((name, content) -> AtomicFiles.write(folder.resolve(name), content));
    }

    private Document svg(String name) throws Exception {
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return parsers.newDocumentBuilder()
                .parse(folder.resolve("figures/" + name + ".svg").toFile());
    }
}
