package sapwalk.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.JFreeChart;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.chart.Chart;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.HeatMap;
import sapwalk.report.internal.chart.NetworkChart;

/** Turns charts into image files. It needs fonts, and may be called from several threads. */
public final class Drawing {
    /** Gives 400 dots an inch at a column's width of 3.5 inches. */
    private static final double PNG_SCALE = 2.5;

    /** ImageIO's name for deflate level 1. */
    private static final float FAST_COMPRESSION = 0.85f;

    private Drawing() {}

    /** Throws whatever this Java throws when it has no fonts or no font library. */
    public static void tryFonts() {
        Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics();
        g.setFont(Theme.LABEL);
        g.drawString("0", 0, 0);
        g.dispose();
    }

    public static byte[] png(Chart chart) {
        BufferedImage image = new BufferedImage(
                (int) (PNG_SCALE * Theme.WIDTH), (int) (PNG_SCALE * height(chart)), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D g = image.createGraphics();
        g.scale(PNG_SCALE, PNG_SCALE);
        draw(chart, g);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(FAST_COMPRESSION);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    public static byte[] svg(Chart chart) {
        return Svg.record(Theme.WIDTH, height(chart), g -> draw(chart, g));
    }

    private static int height(Chart chart) {
        if (chart instanceof NetworkChart links) {
            return NetworkPlot.height(links);
        }
        return chart instanceof Bars bars
                ? Math.max(170, Math.min(560, 70 + 23 * bars.bars().size()))
                : Theme.HEIGHT;
    }

    private static void draw(Chart chart, Graphics2D g) {
        RenderingHints hints = new RenderingHints(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        hints.put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        hints.put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        if (chart instanceof NetworkChart links) {
            g.addRenderingHints(hints);
            NetworkPlot.draw(links, g);
        } else {
            JFreeChart laidOut = layOut(chart);
            laidOut.getRenderingHints().add(hints);
            laidOut.draw(g, new Rectangle2D.Double(0, 0, Theme.WIDTH, height(chart)));
        }
    }

    private static JFreeChart layOut(Chart chart) {
        if (chart instanceof Curves curves) {
            return CurvesPlot.of(curves);
        }
        return chart instanceof Bars bars ? BarsPlot.of(bars) : HeatMapPlot.of((HeatMap) chart);
    }
}
