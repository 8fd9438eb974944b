package sapwalk.gui.internal.display;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.ViewState;
import sim.portrayal.DrawInfo2D;

/** The users, each a small figure beside the product that they bought last, in their segment's colour. */
final class UserPortrayal extends ScenePortrayal {

    /** The last colour is for all further segments. */
    private static final int[] SEGMENT_COLOURS = {0x202124, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442, 0x0072b2, 0xdadce0};

    static final int COLOURED_SEGMENTS = SEGMENT_COLOURS.length - 1;

    private static final double FULL_REACH = 7;
    private static final int MOST_AT_A_NODE = 12;
    private static final int MOST_DRAWN = 500;

    /** {@code reach} is half the figure's height. */
    record Figure(UserWalk walk, double x, double y, double reach) {
        Rectangle2D bounds() {
            return new Rectangle2D.Double(x - 0.7 * reach, y - reach, 1.4 * reach, 2 * reach);
        }
    }

    UserPortrayal(Scene scene) {
        super(scene);
    }

    /** Returns the followed user or, in the whole market, those who are shopping. */
    static List<Figure> figures(Picture picture) {
        ViewState viewState = picture.viewState();
        Stream<UserWalk> walks = viewState.showsWholeMarket()
                ? viewState.history().walks().stream().filter(UserWalk::isShopping)
                : picture.walk().stream();
        // A crowd at full size would hide a large network.
        double reach =
                viewState.showsWholeMarket() ? Math.min(FULL_REACH, 1.5 + 0.6 * picture.plainRadius()) : FULL_REACH;
        List<Figure> figures = new ArrayList<>();
        int[] nextPlace = new int[picture.graph().size()];
        walks.filter(walk -> walk.purchases() > 0).forEach(walk -> {
            int slot = picture.graph().slot(walk.lastPurchase());
            while (slot != DrawnGraph.HIDDEN && nextPlace[slot] < MOST_AT_A_NODE && figures.size() < MOST_DRAWN) {
                Optional<Figure> figure = figure(picture, walk, slot, nextPlace[slot]++, reach)
                        .filter(placed -> picture.nameBoxes().stream().noneMatch(placed.bounds()::intersects));
                if (figure.isPresent()) {
                    figures.add(figure.get());
                    break;
                }
            }
        });
        return figures;
    }

    /** Returns one of the places around a node. In a neighbourhood's columns they are on the side away from the name. */
    private static Optional<Figure> figure(Picture picture, UserWalk walk, int slot, int place, double reach) {
        double x = picture.x(slot);
        double y = picture.y(slot);
        double distance = picture.radius(slot) + reach + 1;
        int side = picture.placed().side(slot);
        if (side != 0) {
            return Optional.of(new Figure(walk, x - side * (distance + 1.6 * reach * place), y, reach));
        }
        double angle = Math.PI / 3 + place * 1.8 * reach / distance;
        return angle > 2.1 * Math.PI
                ? Optional.empty()
                : Optional.of(new Figure(walk, x + distance * Math.cos(angle), y - distance * Math.sin(angle), reach));
    }

    static void drawFigure(Graphics2D g, double x, double y, double reach, int segment) {
        Path2D figure = new Path2D.Double(NodeStyle.disc(0, -0.57, 0.45));
        figure.append(new Arc2D.Double(-0.7, -0.05, 1.4, 2.1, 0, 180, Arc2D.CHORD), false);
        figure.transform(new AffineTransform(reach, 0, 0, reach, x, y));
        g.setColor(new Color(SEGMENT_COLOURS[Math.min(segment, COLOURED_SEGMENTS)]));
        g.fill(figure);
        g.setColor(TEXT);
        g.setStroke(new BasicStroke((float) reach / 10));
        g.draw(figure);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        figures(picture).forEach(figure -> drawFigure(g, figure.x, figure.y, figure.reach, figure.walk.segment()));
    }

    @Override
    List<UserWalk> thingsAt(Picture picture, double x, double y) {
        return figures(picture).stream()
                .filter(figure -> Point2D.distance(x, y, figure.x, figure.y) <= figure.reach)
                .map(Figure::walk)
                .toList();
    }
}
