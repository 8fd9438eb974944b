package sapwalk.gui.internal.display;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.gui.internal.layout.Appeals;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.ViewState;
import sim.portrayal.DrawInfo2D;

/** The nodes' names: inside them if they fit, and otherwise beside them wherever there is room. */
final class NamePortrayal extends ScenePortrayal {
    private static final Color BACKING = new Color(255, 255, 255, 215);
    private static final int LONGEST = 26;
    private static final int LONGEST_POINTED_AT = 90;

    private static final int MOST_NAMED = ViewState.MOST_LEGIBLE;
    private static final int MOST_NAMED_IN_A_CROWD = 8;
    private static final int BEST_SELLERS = 20;
    private static final int CLEAR_OF_ROWS = 70;

    /** Directions from a node: below, right, left, above, and then the corners. */
    private static final double[][] AROUND = {
        {0, 1}, {1, 0}, {-1, 0}, {0, -1}, {0.8, 1}, {-0.8, 1}, {0.8, -1}, {-0.8, -1}
    };

    private static final double[][] LEFT = {{-1, 0}};

    NamePortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        picture.nameBoxes().clear();
        List<Integer> inSight = IntStream.range(0, picture.graph().size())
                .filter(slot -> info.clip.contains(picture.x(slot), picture.y(slot)))
                .boxed()
                .toList();
        if (picture.namesFitInside()) {
            inSight.forEach(slot -> writeInside(g, picture, slot));
            return;
        }
        Rectangle2D room = new Rectangle2D.Double(
                info.clip.x,
                info.clip.y + Picture.TOP,
                info.clip.width,
                info.clip.height - Picture.TOP - Picture.BOTTOM);
        if (picture.placed().isNeighbourhood()) {
            inSight.forEach(slot -> writeOutwards(g, picture, slot, info.draw));
        } else {
            writeWhereThereIsRoom(g, picture, inSight, room);
        }
        if (picture.viewState().focus() != ViewState.Focus.USER) {
            picture.viewState().product().stream()
                    .map(picture.graph()::slot)
                    .filter(slot -> slot != DrawnGraph.HIDDEN)
                    .forEach(slot -> writePointedAt(g, picture, slot, room).ifPresent(picture.nameBoxes()::add));
        }
        scene.pointer()
                .map(point -> picture.slotAt(point.x, point.y))
                .filter(slot -> slot != DrawnGraph.HIDDEN)
                .ifPresent(slot -> writePointedAt(g, picture, slot, room));
    }

    private static void writeInside(Graphics2D g, Picture picture, int slot) {
        NodeStyle style = picture.style(slot);
        g.setFont(style.standsOut() ? FONT.deriveFont(Font.BOLD) : FONT);
        float x = (float) picture.x(slot) - g.getFontMetrics().stringWidth(picture.name(slot)) / 2f;
        float y = (float) picture.y(slot) + 4.5f;
        if (style == NodeStyle.SOLD_OUT) {
            g.setColor(style.fill());
            g.fill(NodeStyle.disc(picture.x(slot), picture.y(slot), 8));
        }
        g.setColor(style.text());
        g.drawString(picture.name(slot), x, y);
    }

    /** Writes the link's weight and the name of a node in one of a neighbourhood's two columns. */
    private static void writeOutwards(Graphics2D g, Picture picture, int slot, Rectangle2D canvas) {
        int side = picture.placed().side(slot);
        if (side == 0) {
            return;
        }
        String weight = picture.placed().weights().get(slot);
        double x = picture.x(slot) + side * (2 * picture.plainRadius() + 4);
        g.setFont(picture.style(slot) == NodeStyle.CURRENT ? FONT.deriveFont(Font.BOLD) : FONT);
        g.setColor(FAINT_TEXT);
        writeFrom(g, weight, x, picture.y(slot), side);
        x += weight.isEmpty() ? 0 : side * (g.getFontMetrics().stringWidth(weight) + 8);
        double room = (side < 0 ? x - canvas.getMinX() : canvas.getMaxX() - x) - 6;
        g.setColor(TEXT);
        writeFrom(g, fitted(g, picture.name(slot), room), x, picture.y(slot), side);
    }

    private static void writeFrom(Graphics2D g, String text, double x, double y, int side) {
        g.drawString(text, (float) x - (side < 0 ? g.getFontMetrics().stringWidth(text) : 0), (float) y + 4.5f);
    }

    /** Writes the most important names first. A best seller's name may cover lesser nodes, rather than be left out. */
    private static void writeWhereThereIsRoom(Graphics2D g, Picture picture, List<Integer> inSight, Rectangle2D clip) {
        int linked = picture.graph().linkedSize();
        boolean market = picture.viewState().showsWholeMarket();
        boolean crowded = inSight.stream().filter(slot -> slot < linked).count() > MOST_NAMED;
        List<Integer> ranked = inSight.stream()
                .filter(slot -> market || !crowded || picture.style(slot).standsOut())
                .sorted(importance(picture).reversed())
                .limit(!crowded ? MOST_NAMED : market ? BEST_SELLERS : MOST_NAMED_IN_A_CROWD)
                .toList();
        List<Rectangle2D> nodes = ranked.stream()
                .map(slot -> square(picture.x(slot), picture.y(slot), 0.8 * picture.radius(slot)))
                .toList();
        // In the whole market the users make way for the names. A followed user keeps the place, and the names make
        // way.
        List<Rectangle2D> users = market
                ? List.of()
                : UserPortrayal.figures(picture).stream()
                        .map(UserPortrayal.Figure::bounds)
                        .toList();
        List<Rectangle2D> taken = picture.nameBoxes();

        // A linked node's name that came near the rows at the side would be taken for one of theirs.
        double limit = linked < picture.graph().size() ? picture.x(linked) - CLEAR_OF_ROWS : clip.getMaxX();
        for (int rank = 0; rank < ranked.size(); rank++) {
            int slot = ranked.get(rank);
            String name = Phrases.shorten(picture.name(slot), LONGEST);
            g.setFont(picture.style(slot) == NodeStyle.CURRENT ? FONT.deriveFont(Font.BOLD) : FONT);
            List<Rectangle2D> free = boxesBeside(g, picture, slot, name, slot >= linked)
                    .filter(box -> slot >= linked || box.getMaxX() <= limit)
                    .filter(box -> clip.contains(box) && isClear(box, taken) && isClear(box, users))
                    .toList();
            List<Rectangle2D> kept = market && rank < BEST_SELLERS ? nodes.subList(0, rank) : nodes;
            Stream.concat(
                            free.stream().filter(box -> isClear(box, nodes)),
                            free.stream().filter(box -> isClear(box, kept)))
                    .findFirst()
                    .ifPresent(box -> {
                        taken.add(box);
                        write(
                                g,
                                name,
                                box,
                                BACKING,
                                picture.style(slot) == NodeStyle.RULED_OUT ? NodeStyle.RULED_OUT.text() : TEXT);
                    });
        }
    }

    private static boolean isClear(Rectangle2D box, List<Rectangle2D> obstacles) {
        return obstacles.stream().noneMatch(box::intersects);
    }

    /** In the whole market the sales decide. Before there are any, the appeal tells which products will sell best. */
    private static Comparator<Integer> importance(Picture picture) {
        ViewState viewState = picture.viewState();
        Appeals appeals = new Appeals(viewState.model());
        return Comparator.comparingInt((Integer slot) -> viewState.showsWholeMarket()
                        ? picture.sales(slot)
                        : picture.style(slot).precedence())
                .thenComparingDouble(slot -> appeals.mean(picture.graph().node(slot)));
    }

    private static Optional<Rectangle2D> writePointedAt(Graphics2D g, Picture picture, int slot, Rectangle2D clip) {
        String name = Phrases.shorten(picture.name(slot), LONGEST_POINTED_AT);
        g.setFont(FONT);
        Optional<Rectangle2D> place = boxesBeside(g, picture, slot, name, false)
                .filter(clip::contains)
                .findFirst();
        place.ifPresent(box -> write(g, name, box, TEXT, Color.WHITE));
        return place;
    }

    /** Returns the places for a name, best first. In the rows at the side, only the place to the left is unambiguous. */
    private static Stream<Rectangle2D> boxesBeside(
            Graphics2D g, Picture picture, int slot, String name, boolean atTheSide) {
        double width = g.getFontMetrics().stringWidth(name) + 4;
        double height = g.getFontMetrics().getHeight();
        double gap = picture.radius(slot) + 2;
        return Arrays.stream(atTheSide ? LEFT : AROUND)
                .map(towards -> new Rectangle2D.Double(
                        picture.x(slot) + towards[0] * (gap + width / 2) - width / 2,
                        picture.y(slot) + towards[1] * (gap + height / 2) - height / 2,
                        width,
                        height));
    }

    private static void write(Graphics2D g, String name, Rectangle2D box, Color backing, Color ink) {
        g.setColor(backing);
        g.fill(box);
        g.setColor(ink);
        g.drawString(
                name,
                (float) box.getX() + 2,
                (float) box.getY() + g.getFontMetrics().getAscent());
    }

    private static Rectangle2D square(double x, double y, double reach) {
        return new Rectangle2D.Double(x - reach, y - reach, 2 * reach, 2 * reach);
    }
}
