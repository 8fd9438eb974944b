package sapwalk.gui.internal.display;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;

/** How a link is drawn: positive ones solid, negative ones dashed. */
enum LinkStyle {
    GONE_POSITIVE(0xe9ebee, 1, false),
    GONE_NEGATIVE(0xefe6eb, 1, true),
    POSITIVE(0x70798a, 1.3f, false),
    NEGATIVE(0xc2629a, 1.3f, true),
    REPLACEMENT(0xe69f00, 2f, false),
    CHOICE(0x009e73, 2.4f, false),
    PRUNING(0xe69f00, 2.4f, true),
    PATH(0x0072b2, 3.4f, false);

    private final int rgb;
    private final float width;
    private final boolean dashed;

    LinkStyle(int rgb, float width, boolean dashed) {
        this.rgb = rgb;
        this.width = width;
        this.dashed = dashed;
    }

    Color colour() {
        return new Color(rgb);
    }

    /** Sets the colour and the stroke, at a share of the usual width. */
    void use(Graphics2D g, double thickness) {
        g.setColor(colour());
        float[] dashes = dashed ? new float[] {6, 5} : null;
        g.setStroke(new BasicStroke(
                (float) (width * thickness), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }
}
