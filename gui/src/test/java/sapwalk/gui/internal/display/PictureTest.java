package sapwalk.gui.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.TestScenarios;
import sapwalk.gui.internal.layout.BackgroundLayout;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.state.Intervention;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.params.Parameters;
import sim.portrayal.DrawInfo2D;

class PictureTest {
    private static final Rectangle CANVAS = new Rectangle(400, 300);

    @Test
    void marksEachKindOfNodeInAWalk() {
        ViewState viewState = TestScenarios.after(1, TestScenarios.sevenFromA());
        assertThat(styles(viewState))
                .containsEntry("a", NodeStyle.CURRENT)
                .containsEntry("b", NodeStyle.CHOICE)
                .containsEntry("c", NodeStyle.JUST_RULED_OUT)
                .containsEntry("d", NodeStyle.REMAINS);
        assertThat(CaptionPortrayal.news(viewState))
                .isEqualTo("t = 0.  The walker starts at a and rules out c, which leaves 2 open choices.");
        viewState.model().schedule.step(viewState.model());
        assertThat(styles(viewState)).containsEntry("a", NodeStyle.PATH).containsEntry("c", NodeStyle.RULED_OUT);
    }

    @Test
    void theWholeMarketShowsSalesAndWhatIsSoldOut() {
        Parameters market = TestScenarios.sevenFromA().with("market.users", 20).with("market.stock", 20);
        ViewState viewState = TestScenarios.after(2, market);
        assertThat(styles(viewState))
                .containsEntry("a", NodeStyle.SOLD_OUT)
                .containsEntry("b", NodeStyle.SOLD)
                .containsEntry("c", NodeStyle.UNSOLD);
        Picture picture = picture(
                viewState, new BackgroundLayout(viewState.history().prepared().drawn()));
        DrawnGraph graph = picture.graph();
        assertThat(Math.pow(picture.radius(graph.slot(1)) / picture.radius(graph.slot(0)), 2))
                .isCloseTo(viewState.model().sales(1) / 20.0, within(1e-9));
    }

    @Test
    void theCaptionSaysWhenOnlyAPartIsDrawn() {
        ViewState viewState = TestScenarios.after(1, Parameters.parse("network: {nodes: 12000}"));
        assertThat(CaptionPortrayal.subtitle(picture(
                        viewState,
                        new BackgroundLayout(viewState.history().prepared().drawn()))))
                .contains("only a part is drawn: the 10,000 best-connected of 12,000 nodes");
    }

    @Test
    void theBestSellerIsNamedAndNoUserStandsOnAName() {
        ViewState viewState = TestScenarios.after(
                2, Parameters.read(TestScenarios.shipped("stock-out.yaml")).with("market.arrivalRate", null));
        Picture picture = picture(
                viewState, new BackgroundLayout(viewState.history().prepared().drawn()));
        NamePortrayal names = new NamePortrayal(new Scene(viewState, () -> {}));
        names.paint(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
                picture,
                new DrawInfo2D(null, names, CANVAS, CANVAS));

        int best = IntStream.range(0, picture.graph().size())
                .boxed()
                .max(Comparator.comparing(picture::sales))
                .orElseThrow();
        double reach = picture.radius(best) + 3;
        assertThat(picture.nameBoxes()
                        .get(0)
                        .intersects(picture.x(best) - reach, picture.y(best) - reach, 2 * reach, 2 * reach))
                .isTrue();
        assertThat(UserPortrayal.figures(picture))
                .hasSizeGreaterThan(20)
                .noneMatch(figure -> picture.nameBoxes().stream().anyMatch(figure.bounds()::intersects));
    }

    @Test
    void theCaptionSaysWhenTheRunIsNoLongerTheBatchs() {
        ViewState viewState = TestScenarios.after(2, TestScenarios.sevenFromA().with("market.users", 20));
        viewState.history().intervene(viewState.model().product("b"), Intervention.Kind.STOCK, 0);
        assertThat(CaptionPortrayal.subtitle(picture(
                        viewState,
                        new BackgroundLayout(viewState.history().prepared().drawn()))))
                .startsWith("No longer run 0 of the batch: b sold out from tick 2");
    }

    @Test
    void takingLinksOffTheRasterEqualsNeverDrawingThem() {
        ViewState viewState = TestScenarios.after(1, Parameters.parse(TestScenarios.SHARED));
        BackgroundLayout layout =
                new BackgroundLayout(viewState.history().prepared().drawn());
        Picture early = picture(viewState, layout);
        viewState.model().schedule.step(viewState.model());
        Picture late = picture(viewState, layout);
        // The clip cuts through the picture, as when one has zoomed in.
        LinkRaster.View view = new LinkRaster.View(layout.positions(), late.area(), new Rectangle(90, 90, 200, 100), 2);
        LinkRaster reused = new LinkRaster(view, early);
        int[] before = pixels(reused, early);
        assertThat(pixels(reused, late)).isNotEqualTo(before).isEqualTo(pixels(new LinkRaster(view, late), late));
    }

    private static int[] pixels(LinkRaster raster, Picture picture) {
        BufferedImage image = new BufferedImage(CANVAS.width, CANVAS.height, BufferedImage.TYPE_INT_RGB);
        raster.draw(image.createGraphics(), picture);
        return image.getRGB(0, 0, CANVAS.width, CANVAS.height, null, 0, CANVAS.width);
    }

    private static Picture picture(ViewState viewState, BackgroundLayout layout) {
        return new Picture(
                viewState, PlacedGraph.ofNetwork(viewState.history(), layout.graph(), layout.positions()), CANVAS);
    }

    private static Map<String, NodeStyle> styles(ViewState viewState) {
        Picture picture = picture(
                viewState, new BackgroundLayout(viewState.history().prepared().drawn()));
        return IntStream.range(0, picture.graph().size())
                .boxed()
                .collect(Collectors.toMap(picture::name, picture::style));
    }
}
