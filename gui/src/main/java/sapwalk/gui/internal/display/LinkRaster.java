package sapwalk.gui.internal.display;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.BitSet;
import java.util.stream.IntStream;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.layout.Positions;

/**
 * The links of a large network as an amount of ink on each pixel. Ink is counted in whole numbers, so a link that goes is
 * taken off exactly and a frame costs only the links that changed. Shading by amount keeps a dense core readable.
 */
final class LinkRaster {
    /** All that a raster depends on, apart from which links remain. {@code scale} is pixels to a unit of the clip. */
    record View(Positions positions, Rectangle2D area, Rectangle clip, double scale) {}

    /** The ink that one link leaves on a pixel that it covers fully. */
    private static final int FULL = 16;

    private static final int DASH = 4;

    private final View view;
    private final BufferedImage image;
    private final int[] positiveInk;
    private final int[] negativeInk;
    private final BitSet inked = new BitSet();
    private final float saturation;
    private boolean shaded;

    LinkRaster(View view, Picture picture) {
        this.view = view;
        int width = Math.max(1, (int) Math.ceil(view.clip.width * view.scale));
        int height = Math.max(1, (int) Math.ceil(view.clip.height * view.scale));
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        positiveInk = new int[width * height];
        negativeInk = new int[width * height];
        DrawnGraph graph = picture.graph();
        double length = IntStream.range(0, graph.links())
                .mapToObj(link -> picture.line(graph.from(link), graph.to(link)))
                .mapToDouble(line -> line.getP1().distance(line.getP2()))
                .sum();
        double linksOverAPixel = length / (view.area.getWidth() * view.area.getHeight() * view.scale);
        saturation = (float) (FULL * (3 + 14 * linksOverAPixel));
    }

    View view() {
        return view;
    }

    void draw(Graphics2D g, Picture picture) {
        DrawnGraph graph = picture.graph();
        for (int link = 0; link < graph.links(); link++) {
            if (picture.remains(link) != inked.get(link)) {
                inked.flip(link);
                ink(picture.line(graph.from(link), graph.to(link)), graph.isNegative(link), inked.get(link) ? 1 : -1);
                shaded = false;
            }
        }
        if (!shaded) {
            shade();
        }
        g.drawImage(image, view.clip.x, view.clip.y, view.clip.width, view.clip.height, null);
    }

    /** Steps along the line's longer axis, u, and shares the ink between the two nearest pixels across it, in v. */
    private void ink(Line2D line, boolean negative, int sign) {
        double x = (line.getX1() - view.clip.x) * view.scale - 0.5;
        double y = (line.getY1() - view.clip.y) * view.scale - 0.5;
        double dx = (line.getX2() - line.getX1()) * view.scale;
        double dy = (line.getY2() - line.getY1()) * view.scale;
        boolean steep = Math.abs(dy) > Math.abs(dx);
        double u = steep ? y : x;
        double du = steep ? dy : dx;
        double slope = du == 0 ? 0 : (steep ? dx : dy) / du;
        int uStride = steep ? image.getWidth() : 1;
        int vStride = steep ? 1 : image.getWidth();
        int vLimit = (steep ? image.getWidth() : image.getHeight()) - 1;
        int first = (int) Math.max(0, Math.ceil(Math.min(u, u + du)));
        int last = (int) Math.min((steep ? image.getHeight() : image.getWidth()) - 1, Math.floor(Math.max(u, u + du)));
        int[] ink = negative ? negativeInk : positiveInk;
        double v = (steep ? x : y) + slope * (first - u);
        for (int step = first; step <= last; step++, v += slope) {
            boolean gap = negative && (step - first) / DASH % 2 == 1;
            if (v >= 0 && v < vLimit && !gap) {
                int across = (int) (v * FULL);
                int pixel = step * uStride + across / FULL * vStride;
                ink[pixel] += sign * (FULL - across % FULL);
                ink[pixel + vStride] += sign * (across % FULL);
            }
        }
    }

    private void shade() {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int positive = ~LinkStyle.POSITIVE.colour().getRGB();
        int negative = ~LinkStyle.NEGATIVE.colour().getRGB();
        for (int pixel = 0; pixel < pixels.length; pixel++) {

            int solid = positiveInk[pixel];
            int dashed = negativeInk[pixel];
            int absorbed = 0;
            if (solid + dashed > 0) {
                // Darkness is the root of ink / (ink + saturation), so that a lone link shows beside a dense core.
                float weight = 1 / (float) Math.sqrt((solid + dashed) * (solid + dashed + saturation));
                for (int shift = 0; shift < 24; shift += 8) {
                    int channel = solid * ((positive >> shift) & 0xff) + dashed * ((negative >> shift) & 0xff);
                    absorbed |= (int) (weight * channel) << shift;
                }
            }
            pixels[pixel] = ~absorbed;
        }
        shaded = true;
    }
}
