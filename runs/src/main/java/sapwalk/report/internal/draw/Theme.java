package sapwalk.report.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.ui.RectangleInsets;
import sapwalk.report.internal.chart.Series;

/** The look that all figures share. Sizes are such that text is 7 points or more at a column's width. */
final class Theme {
    static final int WIDTH = 560;
    static final int HEIGHT = 410;
    static final Font TITLE = new Svg.SansSerif(16);
    static final Font LABEL = new Svg.SansSerif(14);
    static final Color INK = new Color(0x222222);
    static final Stroke THIN = new BasicStroke(1);

    /** Okabe and Ito's palette without its yellow, which is faint on white. */
    private static final int[] PALETTE = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x777777};

    /** Evenly spaced colours of viridis, whose lightness rises with the value. */
    private static final int[] RAMP = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    private Theme() {}

    static Color colour(int index) {
        return index == Series.BLACK ? Color.BLACK : new Color(PALETTE[index % Series.COLOURS]);
    }

    /** Returns the colour for a share from 0 to 1. */
    static Color ramp(double share) {
        double at = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
        int below = Math.min((int) at, RAMP.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (RAMP[below] >> shift) & 0xff;
            int to = (RAMP[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (at - below) * (to - from)) << shift;
        }
        return new Color(rgb);
    }

    /** Each colour has its own marker, so that a figure survives printing in grey. */
    static Shape marker(int index) {
        return switch (Math.floorMod(index, Series.COLOURS)) {
            case 0 -> new Ellipse2D.Double(-3.2, -3.2, 6.4, 6.4);
            case 1 -> polygon(4, 4, 45);
            case 2 -> polygon(3, 4.4, -90);
            case 3 -> polygon(4, 4.2, 0);
            case 4 -> polygon(3, 4.4, 90);
            case 5 -> ring();
            default -> polygon(5, 3.8, -90);
        };
    }

    /** Drawn late, it lets a marker in the same place show through. */
    private static Shape ring() {
        Area ring = new Area(new Ellipse2D.Double(-4.2, -4.2, 8.4, 8.4));
        ring.subtract(new Area(new Ellipse2D.Double(-2.9, -2.9, 5.8, 5.8)));
        return ring;
    }

    private static Shape polygon(int corners, double radius, double firstDegrees) {
        Path2D path = new Path2D.Double();
        for (int corner = 0; corner < corners; corner++) {
            double angle = Math.toRadians(firstDegrees + 360.0 * corner / corners);
            if (corner == 0) {
                path.moveTo(radius * Math.cos(angle), radius * Math.sin(angle));
            } else {
                path.lineTo(radius * Math.cos(angle), radius * Math.sin(angle));
            }
        }
        path.closePath();
        return path;
    }

    static Stroke stroke(Series.Style style) {
        return switch (style) {
            case DASHED -> dashes(7, 4);
            case DOTTED -> dashes(2, 3);
            default -> new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
        };
    }

    private static Stroke dashes(float... pattern) {
        return new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }

    static XYPlot plot(FittedAxis x, FittedAxis y) {
        XYPlot plot = new XYPlot(null, x, y, null);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setOutlinePaint(INK);
        plot.setOutlineStroke(THIN);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        return plot;
    }

    static JFreeChart chart(XYPlot plot) {
        JFreeChart chart = new JFreeChart(null, TITLE, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 0, 0, 12));
        return chart;
    }

    /** Returns each text {@linkplain #fit fitted}, and numbered if different ones would then read the same. */
    static List<String> fitApart(List<String> texts, int most) {
        List<String> fitted = texts.stream().map(text -> fit(text, most)).toList();
        if (Set.copyOf(fitted).size() == Set.copyOf(texts).size()) {
            return fitted;
        }
        // Show each from a little before the place where it parts from the one most like it.
        return IntStream.range(0, texts.size())
                .mapToObj(i -> {
                    String text = texts.get(i);
                    int parting = texts.stream()
                            .mapToInt(other -> Arrays.mismatch(text.toCharArray(), other.toCharArray()))
                            .reduce(0, Math::max);
                    int from = Math.max(0, parting - most / 3);
                    return fit((i + 1) + ". " + (from > 0 ? "…" : "") + text.substring(from), most);
                })
                .toList();
    }

    /** Returns a user's text as one line of at most so many characters, all of which XML allows. */
    static String fit(String text, int most) {
        int[] letters = text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ")
                .codePoints()
                .toArray();
        if (letters.length <= most) {
            return new String(letters, 0, letters.length);
        }
        // Names that are alike tend to differ at their ends.
        int tail = most / 3;
        return new String(letters, 0, most - tail - 1) + "…" + new String(letters, letters.length - tail, tail);
    }
}
