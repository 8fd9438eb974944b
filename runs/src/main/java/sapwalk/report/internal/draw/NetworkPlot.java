package sapwalk.report.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.report.internal.chart.NetworkChart;

/** Draws {@link NetworkChart} as arcs. Unlike a layout by forces, that leaves every name level and clear of the links. */
final class NetworkPlot {
    private static final int HEAD = 40;
    private static final int MARGIN = 10;
    private static final int LONGEST_NAME = 24;
    private static final double DOT = 3;
    private static final double MIDDLE = Theme.WIDTH / 2.0;

    private final Graphics2D g;
    private final int[] places;
    private final int rowHeight;

    private NetworkPlot(SignedNetwork network, Graphics2D g) {
        this.g = g;
        places = NodeOrder.places(network);
        rowHeight = rowHeight(network);
    }

    static int height(NetworkChart chart) {
        return HEAD + chart.network().nodes() * rowHeight(chart.network()) + MARGIN;
    }

    private static int rowHeight(SignedNetwork network) {
        return Math.max(19, Math.min(40, 360 / network.nodes()));
    }

    static void draw(NetworkChart chart, Graphics2D g) {
        SignedNetwork network = chart.network();
        NetworkPlot plot = new NetworkPlot(network, g);
        g.setPaint(Color.WHITE);
        g.fillRect(0, 0, Theme.WIDTH, height(chart));
        g.setPaint(Theme.INK);
        g.setFont(Theme.LABEL);
        List<String> names = names(network);
        for (int node = 0; node < names.size(); node++) {
            plot.write(names.get(node), MIDDLE, plot.y(node));
        }
        double inset = MARGIN + names.stream().mapToDouble(plot::width).max().orElse(0) / 2;
        g.setFont(Theme.TITLE);
        g.setStroke(Theme.THIN);
        g.setPaint(Theme.colour(0));
        plot.drawSide("Complements", network.positive(), -1, inset);
        g.setPaint(Theme.colour(1));
        plot.drawSide("Substitutes", network.negative(), 1, inset);
    }

    private static List<String> names(SignedNetwork network) {
        List<String> labels =
                IntStream.range(0, network.nodes()).mapToObj(network::label).toList();
        return Theme.fitApart(
                IntStream.range(0, network.nodes())
                        .mapToObj(node -> Collections.frequency(labels, labels.get(node)) > 1
                                ? network.id(node) + ": " + labels.get(node)
                                : labels.get(node))
                        .toList(),
                LONGEST_NAME);
    }

    /** The side is -1 for the left and 1 for the right. */
    private void drawSide(String title, Layer layer, int side, double inset) {
        double x = MIDDLE + side * inset;
        double room = MIDDLE - inset - MARGIN;
        write(title, x + side * Math.min(width(title) / 2, room - width(title) / 2), HEAD / 2.0);
        for (int node = 0; node < places.length; node++) {
            for (int i = 0; i < layer.degree(node); i++) {
                double span = y(layer.neighbour(node, i)) - y(node);
                if (span > 0) {
                    // Short links are round, and long ones flatten to stay in the picture.
                    double bulge = room * Math.tanh(span / room / 1.5);
                    g.draw(new Arc2D.Double(x - bulge, y(node), 2 * bulge, span, 90, -180 * side, Arc2D.OPEN));
                }
            }
            if (layer.degree(node) > 0) {
                g.fill(new Ellipse2D.Double(x - DOT, y(node) - DOT, 2 * DOT, 2 * DOT));
            }
        }
    }

    private double y(int node) {
        return HEAD + (places[node] + 0.5) * rowHeight;
    }

    private void write(String text, double middleX, double middleY) {
        g.drawString(text, (float) (middleX - width(text) / 2), (float)
                (middleY + g.getFont().getSize() / 3.0));
    }

    private double width(String text) {
        return g.getFont().getStringBounds(text, g.getFontRenderContext()).getWidth();
    }
}
