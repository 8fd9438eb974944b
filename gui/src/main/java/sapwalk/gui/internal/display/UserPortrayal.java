package sapwalk.gui.internal.display;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sapwalk.gui.internal.inspect.FactInspector;
import sapwalk.gui.internal.inspect.Facts;
import sapwalk.gui.internal.layout.Part;
import sapwalk.gui.internal.story.Trip;
import sapwalk.gui.internal.story.Watch;
import sim.display.GUIState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.Inspector;
import sim.portrayal.LocationWrapper;

/** The users, each a small figure beside the product that they bought last, in their segment's colour. */
final class UserPortrayal extends ScenePortrayal {

    private static final long serialVersionUID = 1;

    /** The last is for all further segments. */
    private static final int[] SEGMENT_COLOURS = {0x202124, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442, 0x0072b2, 0xdadce0};

    static final int COLOURED_SEGMENTS = SEGMENT_COLOURS.length - 1;

    private static final double FULL_REACH = 7;
    private static final int MOST_AT_A_NODE = 8;
    private static final int MOST_DRAWN = 500;

    /** {@code reach} is half its height. */
    record Figure(Trip trip, double x, double y, double reach) {}

    UserPortrayal(Scene scene) {
        super(scene);
    }

    /** Returns the followed user or, in the whole market, those who are shopping. */
    static List<Figure> figures(Picture picture) {
        Watch watch = picture.watch();
        Stream<Trip> trips = watch.showsWholeMarket()
                ? watch.story().trips().stream().filter(Trip::isShopping)
                : picture.trip().stream();
        // A crowd at full size would hide a large network.
        double reach = watch.showsWholeMarket() ? Math.min(FULL_REACH, 1.5 + 0.6 * picture.plainRadius()) : FULL_REACH;
        List<Figure> figures = new ArrayList<>();
        int[] standing = new int[picture.part().size()];
        trips.filter(trip -> trip.purchases() > 0).forEach(trip -> {
            int slot = picture.part().slot(trip.lastPurchase());
            if (slot != Part.HIDDEN && standing[slot] < MOST_AT_A_NODE && figures.size() < MOST_DRAWN) {
                figure(picture, trip, slot, standing[slot]++, reach).ifPresent(figures::add);
            }
        });
        return figures;
    }

    /** Users keep clear of names: above a node as far as they fit or, in a neighbourhood's columns, on its inner side. */
    private static Optional<Figure> figure(Picture picture, Trip trip, int slot, int place, double reach) {
        double x = picture.x(slot);
        double y = picture.y(slot);
        double distance = picture.radius(slot) + reach + 1;
        int side = picture.excerpt().side(slot);
        if (side != 0) {
            return Optional.of(new Figure(trip, x - side * (distance + 1.6 * reach * place), y, reach));
        }
        double angle = Math.PI / 3 + place * 1.8 * reach / distance;
        return angle > 1.1 * Math.PI
                ? Optional.empty()
                : Optional.of(new Figure(trip, x + distance * Math.cos(angle), y - distance * Math.sin(angle), reach));
    }

    static void drawFigure(Graphics2D g, double x, double y, double reach, int segment) {
        Path2D figure = new Path2D.Double(Mark.disc(0, -0.57, 0.45));
        figure.append(new Arc2D.Double(-0.7, -0.05, 1.4, 2.1, 0, 180, Arc2D.CHORD), false);
        figure.transform(new AffineTransform(reach, 0, 0, reach, x, y));
        g.setColor(new Color(SEGMENT_COLOURS[Math.min(segment, COLOURED_SEGMENTS)]));
        g.fill(figure);
        g.setColor(INK);
        g.setStroke(new BasicStroke((float) reach / 10));
        g.draw(figure);
    }

    @Override
    void paint(Graphics2D g, Picture picture, DrawInfo2D info) {
        figures(picture).forEach(figure -> drawFigure(g, figure.x, figure.y, figure.reach, figure.trip.segment()));
    }

    @Override
    List<Trip> thingsAt(Picture picture, double x, double y) {
        return figures(picture).stream()
                .filter(figure -> Point2D.distance(x, y, figure.x, figure.y) <= figure.reach)
                .map(Figure::trip)
                .toList();
    }

    @Override
    public String getName(LocationWrapper wrapper) {
        return Facts.userTitle((Trip) wrapper.getObject());
    }

    @Override
    public Inspector getInspector(LocationWrapper wrapper, GUIState state) {
        return FactInspector.ofUser(state, scene.watch(), (Trip) wrapper.getObject());
    }
}
