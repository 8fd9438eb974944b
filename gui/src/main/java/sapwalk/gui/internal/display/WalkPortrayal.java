package sapwalk.gui.internal.display;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.stream.IntStream;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.state.ViewState;
import sim.portrayal.DrawInfo2D;

/** The followed user's path, and the links from the current node to what it ruled out and to what may come next. */
final class WalkPortrayal extends ScenePortrayal {
    /** A hub's links are drawn thinner, so that they do not blot out the picture. */
    private static final double MOST_AT_FULL_WIDTH = 8;

    WalkPortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        if (picture.viewState().focus() == ViewState.Focus.PRODUCT) {
            // Lines between a product's neighbours would be taken for its own.
            return;
        }
        picture.walk().filter(walk -> walk.purchases() > 0).ifPresent(walk -> {
            DrawnGraph graph = picture.graph();
            int current = graph.slot(walk.lastPurchase());
            if (current != DrawnGraph.HIDDEN) {
                drawFan(g, picture, current, NodeStyle.CHOICE, LinkStyle.CHOICE);
                drawFan(g, picture, current, NodeStyle.JUST_RULED_OUT, LinkStyle.PRUNING);
            }
            double thickness = Math.min(1, 0.45 + picture.plainRadius() / 20);
            LinkStyle.PATH.use(g, thickness);
            for (int step = 1; step < walk.purchases(); step++) {
                int from = graph.slot(walk.purchase(step - 1));
                int to = graph.slot(walk.purchase(step));
                if (from != DrawnGraph.HIDDEN && to != DrawnGraph.HIDDEN) {
                    drawArrow(g, rimToRim(picture, from, to), 13 * thickness);
                }
            }
        });
    }

    private static void drawFan(Graphics2D g, Picture picture, int current, NodeStyle style, LinkStyle linkStyle) {
        DrawnGraph graph = picture.graph();
        int[] ends = IntStream.range(0, graph.size())
                .filter(slot -> picture.style(slot) == style)
                // An outside rule may rule out a node that has no link to the purchase.
                .filter(slot -> graph.network().sign(graph.node(current), graph.node(slot)) != 0)
                .toArray();
        linkStyle.use(g, Math.min(1, Math.sqrt(MOST_AT_FULL_WIDTH / Math.max(1, ends.length))));
        for (int end : ends) {
            g.draw(rimToRim(picture, current, end));
        }
    }

    /** These lines lie above all nodes, so they start and end at the rims of the two nodes that they join. */
    private static Line2D rimToRim(Picture picture, int from, int to) {
        double dx = picture.x(to) - picture.x(from);
        double dy = picture.y(to) - picture.y(from);
        double length = Math.max(Math.hypot(dx, dy), picture.radius(from) + picture.radius(to) + 1);
        double start = picture.radius(from) / length;
        double end = 1 - picture.radius(to) / length;
        return new Line2D.Double(
                picture.x(from) + start * dx,
                picture.y(from) + start * dy,
                picture.x(from) + end * dx,
                picture.y(from) + end * dy);
    }

    private static void drawArrow(Graphics2D g, Line2D line, double longestHead) {
        double length = line.getP1().distance(line.getP2());
        double head = Math.min(length, longestHead);
        Graphics2D along = (Graphics2D) g.create();
        along.translate(line.getX1(), line.getY1());
        along.rotate(Math.atan2(line.getY2() - line.getY1(), line.getX2() - line.getX1()));
        along.draw(new Line2D.Double(0, 0, length - head / 2, 0));
        Path2D tip = new Path2D.Double();
        tip.moveTo(length, 0);
        tip.lineTo(length - head, head / 2);
        tip.lineTo(length - head, -head / 2);
        along.fill(tip);
        along.dispose();
    }
}
