package sapwalk.gui.internal.display;

import java.awt.Graphics2D;
import org.jspecify.annotations.Nullable;
import sapwalk.gui.internal.layout.Part;
import sim.portrayal.DrawInfo2D;

/** The links of what remains and, faintly, those that are gone. */
final class LinkPortrayal extends ScenePortrayal {
    private static final long serialVersionUID = 1;

    /** More links than this are too slow to stroke at each frame, and too many to follow by eye. */
    private static final int MOST_STROKED = 400;

    private @Nullable LinkRaster raster;

    LinkPortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        int links = picture.part().links();
        if (links <= MOST_STROKED) {
            stroke(g, picture, Pen.GONE_POSITIVE, 1);
            stroke(g, picture, Pen.GONE_NEGATIVE, 1);
            stroke(g, picture, Pen.NEGATIVE, 1);
            stroke(g, picture, Pen.POSITIVE, 1);
        } else if (info.precise) {
            // A PDF snapshot should stay sharp when it is enlarged.
            double thickness = Math.sqrt((double) MOST_STROKED / links) / 2;
            stroke(g, picture, Pen.NEGATIVE, thickness);
            stroke(g, picture, Pen.POSITIVE, thickness);
        } else if (picture.places().isSettled()) {
            LinkRaster.View view = new LinkRaster.View(
                    picture.places(),
                    picture.area(),
                    info.clip.getBounds(),
                    g.getTransform().getScaleX());
            if (raster == null || !raster.view().equals(view)) {
                raster = new LinkRaster(view, picture);
            }
            raster.draw(g, picture);
        }
    }

    private static void stroke(Graphics2D g, Picture picture, Pen pen, double thickness) {
        Part part = picture.part();
        pen.use(g, thickness);
        for (int link = 0; link < part.links(); link++) {
            if (penFor(picture, link) == pen) {
                g.draw(picture.line(part.from(link), part.to(link)));
            }
        }
    }

    private static Pen penFor(Picture picture, int link) {
        if (picture.part().isNegative(link)) {
            return picture.remains(link) ? Pen.NEGATIVE : Pen.GONE_NEGATIVE;
        }
        return picture.remains(link) ? Pen.POSITIVE : Pen.GONE_POSITIVE;
    }
}
