package sapwalk.gui.internal.display;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.ViewState;

/** One frame: the style, position and size on screen of each drawn node. */
final class Picture {
    /** Heights in pixels that are kept clear for the caption and the legend. */
    static final int TOP = 54;

    static final int BOTTOM = 48;

    private static final double LARGEST_RADIUS = 14;
    private static final int LONGEST_INNER_NAME = 2;

    /** The share of the width that is kept for names on each side of a neighbourhood. */
    private static final double SHARE_OF_NAMES = 0.3;

    private final ViewState viewState;
    private final PlacedGraph placed;
    private final DrawnGraph graph;

    private final Rectangle2D area;
    private final NodeStyle[] styles;
    private final boolean shortNames;
    private final double plainRadius;
    private final double bestsellerRadius;
    private final int mostSales;
    private final List<Rectangle2D> nameBoxes = new ArrayList<>();

    Picture(ViewState viewState, PlacedGraph placed, Rectangle2D canvas) {
        this.viewState = viewState;
        this.placed = placed;
        graph = placed.graph();

        shortNames = !placed.isNeighbourhood()
                && IntStream.range(0, graph.size()).allMatch(slot -> name(slot).length() <= LONGEST_INNER_NAME);
        double side;
        if (placed.isNeighbourhood()) {
            double row = (canvas.getHeight() - TOP - BOTTOM) / (Neighbourhood.ROWS + 2);
            plainRadius = Math.max(1.2, Math.min(10, 0.3 * row));
            bestsellerRadius = 2 * plainRadius;
            side = SHARE_OF_NAMES * canvas.getWidth();
        } else {
            double spacing = Math.sqrt(canvas.getWidth() * canvas.getHeight() / Math.max(1, graph.size()));
            plainRadius = Math.max(1.2, Math.min(shortNames ? LARGEST_RADIUS : 10, 0.13 * spacing));
            bestsellerRadius = 6 + 2 * plainRadius;
            side = shortNames ? 40 : 60;
        }
        double margin = (viewState.isMarket() && !placed.isNeighbourhood() ? 24 : 8) + 2 * plainRadius;
        area = new Rectangle2D.Double(
                canvas.getX() + side,
                canvas.getY() + TOP + margin,
                Math.max(1, canvas.getWidth() - 2 * side),
                Math.max(1, canvas.getHeight() - TOP - BOTTOM - 2 * margin));
        mostSales = IntStream.range(0, graph.size()).map(this::sales).max().orElse(0);
        styles = new NodeStyle[graph.size()];
        Arrays.setAll(styles, this::stockStyle);
        viewState.history().sharedStrikes().forEach(strike -> styleStruckForAll(strike.node()));
        walk().ifPresent(this::styleWalk);
        // A replacement may stand in a neighbourhood twice.
        placed.replacements().intStream().forEach(slot -> styles[slot] = styles[graph.slot(graph.node(slot))]);
    }

    ViewState viewState() {
        return viewState;
    }

    PlacedGraph placed() {
        return placed;
    }

    DrawnGraph graph() {
        return graph;
    }

    /** Returns the rectangle that the nodes fill. */
    Rectangle2D area() {
        return area;
    }

    /** Returns the walk that is drawn. The view of the whole market has none. */
    Optional<UserWalk> walk() {
        return viewState.showsWholeMarket() ? Optional.empty() : viewState.walk();
    }

    NodeStyle style(int slot) {
        return styles[slot];
    }

    String name(int slot) {
        return graph.network().label(graph.node(slot));
    }

    /** Tells whether the nodes are large enough, and their names short enough, for the names to fit inside. */
    boolean namesFitInside() {
        return shortNames && plainRadius >= 9 && !viewState.showsWholeMarket();
    }

    /** Returns where the layer of names has written, which the layer of users then keeps clear of. */
    List<Rectangle2D> nameBoxes() {
        return nameBoxes;
    }

    double x(int slot) {
        return area.getX() + area.getWidth() * placed.positions().x(slot);
    }

    double y(int slot) {
        return area.getY() + area.getHeight() * placed.positions().y(slot);
    }

    Line2D line(int from, int to) {
        return new Line2D.Double(x(from), y(from), x(to), y(to));
    }

    double plainRadius() {
        return plainRadius;
    }

    double radius(int slot) {
        if (!viewState.showsWholeMarket()) {
            return styles[slot].radius(plainRadius);
        }
        // Until something has sold ten units, the first sale would fill the screen.
        double bySales = bestsellerRadius * Math.sqrt((double) sales(slot) / Math.max(10, mostSales));
        return Math.max(bySales, styles[slot].radius(Math.min(plainRadius, 5)));
    }

    /** Tells whether both ends of a link are still in view. A neighbourhood shows all its links, which explain it. */
    boolean remains(int link) {
        return placed.isNeighbourhood() || (!styles[graph.from(link)].isStruck() && !styles[graph.to(link)].isStruck());
    }

    /** Returns the slot of the node at or very near a point, or {@link DrawnGraph#HIDDEN}. */
    int slotAt(double x, double y) {
        int nearest = DrawnGraph.HIDDEN;
        double least = 3;
        for (int slot = 0; slot < graph.size(); slot++) {
            double gap = Point2D.distance(x, y, x(slot), y(slot)) - radius(slot);
            if (gap < least) {
                least = gap;
                nearest = slot;
            }
        }
        return nearest;
    }

    int sales(int slot) {
        return viewState.model().sales(graph.node(slot));
    }

    private NodeStyle stockStyle(int slot) {
        if (viewState.model().stock(graph.node(slot)).orElse(1) == 0) {
            return NodeStyle.SOLD_OUT;
        }
        if (viewState.showsWholeMarket()) {
            return sales(slot) > 0 ? NodeStyle.SOLD : NodeStyle.UNSOLD;
        }
        return NodeStyle.REMAINS;
    }

    private void styleStruckForAll(int node) {
        if (!viewState.showsWholeMarket() || viewState.model().sales(node) == 0) {
            put(node, NodeStyle.RULED_OUT);
        }
    }

    private void styleWalk(UserWalk walk) {
        walk.strikes()
                .forEach(strike ->
                        put(strike.node(), strike.isOfSoldOutWish() ? NodeStyle.SOLD_OUT : NodeStyle.RULED_OUT));
        Arrays.stream(walk.choices(viewState.model())).forEach(node -> put(node, NodeStyle.CHOICE));
        if (walk.isShopping()) {
            Arrays.stream(walk.justRuledOut()).forEach(node -> put(node, NodeStyle.JUST_RULED_OUT));
        }
        for (int step = 0; step < walk.purchases(); step++) {
            put(walk.purchase(step), step == walk.purchases() - 1 ? NodeStyle.CURRENT : NodeStyle.PATH);
        }
    }

    private void put(int node, NodeStyle style) {
        if (graph.slot(node) != DrawnGraph.HIDDEN) {
            styles[graph.slot(node)] = style;
        }
    }
}
