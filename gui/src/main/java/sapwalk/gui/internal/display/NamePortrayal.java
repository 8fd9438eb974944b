package sapwalk.gui.internal.display;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    NamePortrayal(Scene scene) {
        super(scene);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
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
                    .forEach(slot -> writePointedAt(g, picture, slot, room));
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

    private static void writeWhereThereIsRoom(Graphics2D g, Picture picture, List<Integer> inSight, Rectangle2D clip) {
        boolean crowded = inSight.size() > MOST_NAMED;
        List<Integer> notable = inSight.stream()
                .filter(slot -> !crowded || picture.style(slot).standsOut() || picture.style(slot) == NodeStyle.SOLD)
                .sorted(Comparator.comparingDouble((Integer slot) -> -importance(picture, slot)))
                .toList();
        List<Rectangle2D> taken = new ArrayList<>();
        notable.stream()
                .limit(crowded ? 2 * MOST_NAMED_IN_A_CROWD : MOST_NAMED)
                .forEach(slot -> taken.add(square(picture.x(slot), picture.y(slot), 0.8 * picture.radius(slot))));
        picture.walk()
                .ifPresent(walk -> UserPortrayal.figures(picture)
                        .forEach(figure -> taken.add(square(figure.x(), figure.y(), figure.reach()))));
        for (int slot : notable.subList(0, Math.min(notable.size(), crowded ? MOST_NAMED_IN_A_CROWD : MOST_NAMED))) {
            String name = Phrases.shorten(picture.name(slot), LONGEST);
            g.setFont(picture.style(slot) == NodeStyle.CURRENT ? FONT.deriveFont(Font.BOLD) : FONT);
            boxesBeside(g, picture, slot, name)
                    .filter(box -> clip.contains(box) && taken.stream().noneMatch(box::intersects))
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

    private static double importance(Picture picture, int slot) {
        return picture.viewState().showsWholeMarket()
                ? picture.radius(slot)
                : picture.style(slot).precedence();
    }

    private static void writePointedAt(Graphics2D g, Picture picture, int slot, Rectangle2D clip) {
        String name = Phrases.shorten(picture.name(slot), LONGEST_POINTED_AT);
        g.setFont(FONT);
        boxesBeside(g, picture, slot, name)
                .filter(clip::contains)
                .findFirst()
                .ifPresent(box -> write(g, name, box, TEXT, Color.WHITE));
    }

    /** Returns the places for a name, best first: below, right, left, above, and then the corners. */
    private static Stream<Rectangle2D> boxesBeside(Graphics2D g, Picture picture, int slot, String name) {
        double width = g.getFontMetrics().stringWidth(name) + 4;
        double height = g.getFontMetrics().getHeight();
        double gap = picture.radius(slot) + 2;
        double[][] directions = {{0, 1}, {1, 0}, {-1, 0}, {0, -1}, {0.8, 1}, {-0.8, 1}, {0.8, -1}, {-0.8, -1}};
        return Arrays.stream(directions)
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
