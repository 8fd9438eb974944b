package sapwalk.gui.internal.display;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/**
 * How a node is drawn, in the order of drawing. The colours are Okabe and Ito's for colour-blind readers, and no two
 * styles in one picture differ by hue alone.
 */
enum NodeStyle {
    RULED_OUT("ruled out earlier", 0xffffff, 0xc9ccd1, 0x9aa0a6),
    REMAINS("remains", 0xb8bdc4, 0x70757a, 0x202124),
    UNSOLD("unsold", 0xdadce0, 0x80868b, 0x202124),
    SOLD("area: sales", 0x8ecbee, 0x0072b2, 0x202124),
    CHOICE("open choice", 0xc8efe3, 0x009e73, 0x202124),
    SOLD_OUT("sold out", 0xfbe6d8, 0x9c4500, 0x202124),
    JUST_RULED_OUT("just ruled out", 0xf0e442, 0x7a7100, 0x202124),
    PATH("path so far", 0x0072b2, 0x004a75, 0xffffff),
    CURRENT("current node", 0xd55e00, 0x7d3700, 0xffffff);

    /** Below this radius a disc cannot be told from a square, which is many times quicker to draw. */
    private static final double DOT = 2.5;

    private final String meaning;
    private final int fill;
    private final int outline;
    private final int text;

    NodeStyle(String meaning, int fill, int outline, int text) {
        this.meaning = meaning;
        this.fill = fill;
        this.outline = outline;
        this.text = text;
    }

    String meaning() {
        return meaning;
    }

    Color fill() {
        return new Color(fill);
    }

    Color outline() {
        return new Color(outline);
    }

    /** Returns the colour of a name written inside the node. */
    Color text() {
        return new Color(text);
    }

    /** Tells whether the style is one of the current step, or of the path that led there. */
    boolean standsOut() {
        return compareTo(CHOICE) >= 0;
    }

    /** Returns a number that is higher for the styles of nodes whose names matter more. */
    int precedence() {
        return switch (this) {
            case CURRENT -> 4;
            case JUST_RULED_OUT -> 3;
            case CHOICE -> 2;
            case RULED_OUT -> 0;
            default -> 1;
        };
    }

    /** Tells whether a node with this style has left the view. */
    boolean isStruck() {
        return this == RULED_OUT || compareTo(JUST_RULED_OUT) >= 0;
    }

    /** Returns a node's radius in this style, given the radius of a plain node. */
    double radius(double plain) {
        return switch (this) {
            case CURRENT -> Math.max(1.25 * plain, 9);
            case JUST_RULED_OUT -> Math.max(1.3 * plain, 5.5);
            case CHOICE, SOLD_OUT, PATH -> Math.max(plain, 4);
            case RULED_OUT -> 0.8 * plain;
            default -> plain;
        };
    }

    void draw(Graphics2D g, double x, double y, double radius) {
        g.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                radius < DOT ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
        if (radius < DOT) {
            int side = (int) Math.round(1.6 * radius);
            g.setColor(outline());
            g.fillRect((int) Math.round(x - side / 2.0), (int) Math.round(y - side / 2.0), side, side);
            return;
        }
        Shape shape = this == JUST_RULED_OUT ? diamond(x, y, radius) : disc(x, y, radius);
        g.setColor(fill());
        g.fill(shape);
        g.setColor(outline());
        boolean ringed = this == CHOICE || this == CURRENT;
        g.setStroke(new BasicStroke(ringed ? (float) Math.min(3, 0.5 + radius / 5) : 1.2f));
        g.draw(shape);
        if (this == SOLD_OUT) {
            double arm = radius / Math.sqrt(2);
            g.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
            g.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
        }
    }

    static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Shape diamond(double x, double y, double radius) {
        Path2D diamond = new Path2D.Double();
        diamond.moveTo(x, y - radius);
        diamond.lineTo(x + radius, y);
        diamond.lineTo(x, y + radius);
        diamond.lineTo(x - radius, y);
        diamond.closePath();
        return diamond;
    }
}
