package sapwalk.gui.internal.display;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import sapwalk.gui.internal.layout.Part;
import sapwalk.gui.internal.layout.Places;
import sapwalk.gui.internal.story.Trip;
import sapwalk.gui.internal.story.Watch;

/** One frame: the mark, place and size on screen of each slot of the drawn part. */
final class Picture {
    /** Heights in pixels that are kept clear for the caption and the legend. */
    static final int TOP = 54;

    static final int BOTTOM = 48;

    private static final double LARGEST_RADIUS = 14;
    private static final int LONGEST_INNER_NAME = 2;

    /** The share of the width that is kept for names on each side of a neighbourhood. */
    private static final double SHARE_OF_NAMES = 0.3;

    private final Watch watch;
    private final Excerpt excerpt;
    private final Part part;
    private final Places places;
    private final Rectangle2D area;
    private final Mark[] marks;
    private final boolean shortNames;
    private final double plainRadius;
    private final double bestsellerRadius;
    private final int mostSales;

    Picture(Watch watch, Excerpt excerpt, Rectangle2D canvas) {
        this.watch = watch;
        this.excerpt = excerpt;
        part = excerpt.part();
        places = excerpt.places();
        shortNames = !excerpt.isNeighbourhood()
                && IntStream.range(0, part.size()).allMatch(slot -> name(slot).length() <= LONGEST_INNER_NAME);
        double side;
        if (excerpt.isNeighbourhood()) {
            double row = (canvas.getHeight() - TOP - BOTTOM) / (Neighbourhood.ROWS + 2);
            plainRadius = Math.max(1.2, Math.min(10, 0.3 * row));
            bestsellerRadius = 2 * plainRadius;
            side = SHARE_OF_NAMES * canvas.getWidth();
        } else {
            double spacing = Math.sqrt(canvas.getWidth() * canvas.getHeight() / Math.max(1, part.size()));
            plainRadius = Math.max(1.2, Math.min(shortNames ? LARGEST_RADIUS : 10, 0.13 * spacing));
            bestsellerRadius = 6 + 2 * plainRadius;
            side = shortNames ? 40 : 60;
        }
        double margin = (watch.isMarket() && !excerpt.isNeighbourhood() ? 24 : 8) + 2 * plainRadius;
        area = new Rectangle2D.Double(
                canvas.getX() + side,
                canvas.getY() + TOP + margin,
                Math.max(1, canvas.getWidth() - 2 * side),
                Math.max(1, canvas.getHeight() - TOP - BOTTOM - 2 * margin));
        mostSales = IntStream.range(0, part.size()).map(this::sales).max().orElse(0);
        marks = new Mark[part.size()];
        Arrays.setAll(marks, this::stockMark);
        watch.story().sharedStrikes().forEach(strike -> markStruckForAll(strike.node()));
        trip().ifPresent(this::markTrip);
    }

    Watch watch() {
        return watch;
    }

    Excerpt excerpt() {
        return excerpt;
    }

    Part part() {
        return part;
    }

    Places places() {
        return places;
    }

    /** Returns the rectangle that the nodes fill. */
    Rectangle2D area() {
        return area;
    }

    /** Returns the trip that is drawn; none in the whole market. */
    Optional<Trip> trip() {
        return watch.showsWholeMarket() ? Optional.empty() : watch.trip();
    }

    Mark mark(int slot) {
        return marks[slot];
    }

    String name(int slot) {
        return part.network().label(part.node(slot));
    }

    /** Tells whether the nodes are large enough, and their names short enough, to hold them. */
    boolean namesFitInside() {
        return shortNames && plainRadius >= 9 && !watch.showsWholeMarket();
    }

    double x(int slot) {
        return area.getX() + area.getWidth() * places.x(slot);
    }

    double y(int slot) {
        return area.getY() + area.getHeight() * places.y(slot);
    }

    Line2D line(int from, int to) {
        return new Line2D.Double(x(from), y(from), x(to), y(to));
    }

    double plainRadius() {
        return plainRadius;
    }

    double radius(int slot) {
        if (!watch.showsWholeMarket()) {
            return marks[slot].radius(plainRadius);
        }
        // Until something has sold ten units, the first sale would fill the screen.
        double bySales = bestsellerRadius * Math.sqrt((double) sales(slot) / Math.max(10, mostSales));
        return Math.max(bySales, marks[slot].radius(Math.min(plainRadius, 5)));
    }

    /** Tells whether both ends of a link are still in view. A neighbourhood shows all its links, which explain it. */
    boolean remains(int link) {
        return excerpt.isNeighbourhood() || (!marks[part.from(link)].isStruck() && !marks[part.to(link)].isStruck());
    }

    /** Returns the slot whose mark is at or very near a point, or {@link Part#HIDDEN}. */
    int slotAt(double x, double y) {
        int nearest = Part.HIDDEN;
        double least = 3;
        for (int slot = 0; slot < part.size(); slot++) {
            double gap = Point2D.distance(x, y, x(slot), y(slot)) - radius(slot);
            if (gap < least) {
                least = gap;
                nearest = slot;
            }
        }
        return nearest;
    }

    private int sales(int slot) {
        return watch.model().sales(part.node(slot));
    }

    private Mark stockMark(int slot) {
        if (watch.model().stock(part.node(slot)).orElse(1) == 0) {
            return Mark.SOLD_OUT;
        }
        if (watch.showsWholeMarket()) {
            return sales(slot) > 0 ? Mark.SOLD : Mark.UNSOLD;
        }
        return Mark.REMAINS;
    }

    private void markStruckForAll(int node) {
        if (!watch.showsWholeMarket() || watch.model().sales(node) == 0) {
            put(node, Mark.RULED_OUT);
        }
    }

    private void markTrip(Trip trip) {
        trip.strikes().forEach(strike -> put(strike.node(), strike.isOfSoldOutWish() ? Mark.SOLD_OUT : Mark.RULED_OUT));
        Arrays.stream(trip.choices(watch.model())).forEach(node -> put(node, Mark.CHOICE));
        if (trip.isShopping()) {
            Arrays.stream(trip.justRuledOut()).forEach(node -> put(node, Mark.JUST_RULED_OUT));
        }
        for (int step = 0; step < trip.purchases(); step++) {
            put(trip.purchase(step), step == trip.purchases() - 1 ? Mark.CURRENT : Mark.PATH);
        }
    }

    private void put(int node, Mark mark) {
        if (part.slot(node) != Part.HIDDEN) {
            marks[part.slot(node)] = mark;
        }
    }
}
