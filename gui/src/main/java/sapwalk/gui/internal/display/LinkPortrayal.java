package sapwalk.gui.internal.display;

import java.awt.Graphics2D;
import org.jspecify.annotations.Nullable;
import sapwalk.gui.internal.layout.DrawnGraph;
import sim.portrayal.DrawInfo2D;

/** The links between the nodes that remain and, faintly, the links of nodes that are ruled out. */
final class LinkPortrayal extends ScenePortrayal {
    /** More links than this are too slow to stroke at each frame, and too many to follow by eye. */
    private static final int MOST_STROKED = 400;

    private @Nullable LinkRaster raster;

    LinkPortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        int links = picture.graph().links();
        if (links <= MOST_STROKED) {
            stroke(g, picture, LinkStyle.GONE_POSITIVE, 1);
            stroke(g, picture, LinkStyle.GONE_NEGATIVE, 1);
            stroke(g, picture, LinkStyle.NEGATIVE, 1);
            stroke(g, picture, LinkStyle.POSITIVE, 1);
            LinkStyle.REPLACEMENT.use(g, 1);
            picture.placed().replacements().intStream().forEach(slot -> g.draw(picture.line(0, slot)));
        } else if (info.precise) {
            // A PDF snapshot should stay sharp when it is enlarged.
            double thickness = Math.sqrt((double) MOST_STROKED / links) / 2;
            stroke(g, picture, LinkStyle.NEGATIVE, thickness);
            stroke(g, picture, LinkStyle.POSITIVE, thickness);
        } else if (picture.placed().positions().isSettled()) {
            LinkRaster.View view = new LinkRaster.View(
                    picture.placed().positions(),
                    picture.area(),
                    info.clip.getBounds(),
                    g.getTransform().getScaleX());
            if (raster == null || !raster.view().equals(view)) {
                raster = new LinkRaster(view, picture);
            }
            raster.draw(g, picture);
        }
    }

    private static void stroke(Graphics2D g, Picture picture, LinkStyle linkStyle, double thickness) {
        DrawnGraph graph = picture.graph();
        linkStyle.use(g, thickness);
        for (int link = 0; link < graph.links(); link++) {
            if (styleOf(picture, link) == linkStyle) {
                g.draw(picture.line(graph.from(link), graph.to(link)));
            }
        }
    }

    private static LinkStyle styleOf(Picture picture, int link) {
        if (picture.graph().isNegative(link)) {
            return picture.remains(link) ? LinkStyle.NEGATIVE : LinkStyle.GONE_NEGATIVE;
        }
        return picture.remains(link) ? LinkStyle.POSITIVE : LinkStyle.GONE_POSITIVE;
    }
}
