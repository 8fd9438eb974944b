package sapwalk.gui.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.Scenes;
import sapwalk.gui.internal.layout.Layout;
import sapwalk.gui.internal.layout.Part;
import sapwalk.gui.internal.story.Watch;
import sapwalk.params.Parameters;

class PictureTest {
    private static final Rectangle CANVAS = new Rectangle(400, 300);

    @Test
    void marksEachKindOfNodeInAWalk() {
        Watch watch = Scenes.after(1, Scenes.sevenFromA());
        assertThat(marks(watch))
                .containsEntry("a", Mark.CURRENT)
                .containsEntry("b", Mark.CHOICE)
                .containsEntry("c", Mark.JUST_RULED_OUT)
                .containsEntry("d", Mark.REMAINS);
        assertThat(CaptionPortrayal.news(watch))
                .isEqualTo("t = 0.  The walker starts at a and rules out c, which leaves 2 open choices.");
        watch.model().schedule.step(watch.model());
        assertThat(marks(watch)).containsEntry("a", Mark.PATH).containsEntry("c", Mark.RULED_OUT);
    }

    @Test
    void theWholeMarketShowsSalesAndWhatIsSoldOut() {
        Parameters market = Scenes.sevenFromA().with("market.users", 20).with("market.stock", 20);
        Watch watch = Scenes.after(2, market);
        assertThat(marks(watch))
                .containsEntry("a", Mark.SOLD_OUT)
                .containsEntry("b", Mark.SOLD)
                .containsEntry("c", Mark.UNSOLD);
        Picture picture = picture(watch, new Layout(watch.story().survey().drawn()));
        Part part = picture.part();
        assertThat(Math.pow(picture.radius(part.slot(1)) / picture.radius(part.slot(0)), 2))
                .isCloseTo(watch.model().sales(1) / 20.0, within(1e-9));
    }

    @Test
    void theCaptionSaysWhenOnlyAPartIsDrawn() {
        Watch watch = Scenes.after(1, Parameters.parse("network: {nodes: 12000}"));
        assertThat(CaptionPortrayal.setting(
                        picture(watch, new Layout(watch.story().survey().drawn()))))
                .contains("only a part is drawn: the 10,000 best-connected of 12,000 nodes");
    }

    @Test
    void takingLinksOffTheRasterEqualsNeverDrawingThem() {
        Watch watch = Scenes.after(1, Parameters.parse(Scenes.SHARED));
        Layout layout = new Layout(watch.story().survey().drawn());
        Picture early = picture(watch, layout);
        watch.model().schedule.step(watch.model());
        Picture late = picture(watch, layout);
        // The clip cuts through the picture, as when one has zoomed in.
        LinkRaster.View view = new LinkRaster.View(layout.places(), late.area(), new Rectangle(90, 90, 200, 100), 2);
        LinkRaster reused = new LinkRaster(view, early);
        int[] before = pixels(reused, early);
        assertThat(pixels(reused, late)).isNotEqualTo(before).isEqualTo(pixels(new LinkRaster(view, late), late));
    }

    private static int[] pixels(LinkRaster raster, Picture picture) {
        BufferedImage image = new BufferedImage(CANVAS.width, CANVAS.height, BufferedImage.TYPE_INT_RGB);
        raster.draw(image.createGraphics(), picture);
        return image.getRGB(0, 0, CANVAS.width, CANVAS.height, null, 0, CANVAS.width);
    }

    private static Picture picture(Watch watch, Layout layout) {
        return new Picture(watch, Excerpt.ofNetwork(watch.model(), layout.part(), layout.places()), CANVAS);
    }

    private static Map<String, Mark> marks(Watch watch) {
        Picture picture = picture(watch, new Layout(watch.story().survey().drawn()));
        return IntStream.range(0, picture.part().size())
                .boxed()
                .collect(Collectors.toMap(picture::name, picture::mark));
    }
}
