package sapwalk.report.internal.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Records a drawing as SVG whose text stays text, in fonts that other machines have. */
final class Svg {
    private static final String SOME_FAMILY = "sapwalk-sans";
    private static final String WIDE = "'DejaVu Sans',Verdana,sans-serif";
    private static final String NARROW = "Arial,Helvetica,'Liberation Sans',sans-serif";

    /** A digit is 0.556 of the font's size in the narrow fonts, and 0.636 in the wide ones. */
    private static final double WIDE_DIGIT = 0.6;

    private Svg() {}

    /**
     * Java's sans-serif font under another family name. Given the true one, VectorGraphics2D tries out every installed
     * font for every label, which takes longer than all the drawing.
     */
    static final class SansSerif extends Font {
        SansSerif(int size) {
            super(Font.SANS_SERIF, Font.PLAIN, size);
        }

        @Override
        public String getFamily() {
            return SOME_FAMILY;
        }
    }

    static byte[] record(int width, int height, Consumer<Graphics2D> drawing) {
        VectorGraphics2D g = new VectorGraphics2D();
        drawing.accept(g);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new SVGProcessor()
                    .getDocument(g.getCommands(), new PageSize(width, height))
                    .writeTo(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        // The labels were placed for this machine's font, so the viewer should use one as wide.
        double digit =
                Theme.LABEL.getStringBounds("0", g.getFontRenderContext()).getWidth() / Theme.LABEL.getSize();
        return bytes.toString(UTF_8)
                .replace("&quot;" + SOME_FAMILY + "&quot;", digit > WIDE_DIGIT ? WIDE : NARROW)
                .getBytes(UTF_8);
    }
}
