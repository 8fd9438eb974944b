package sapwalk.report.internal.chart;

import java.util.List;

/**
 * One curve.
 *
 * @param label its entry in the legend, which a single curve does not get; empty for none
 * @param colour counts from 0 through a palette that is safe for the colour-blind, and picks the marker too
 */
public record Series(String label, Style style, int colour, List<Point> points) {
    /** A legend cuts a longer label. */
    public static final int LONGEST_LABEL = 48;

    /** The colour of theory and other references. */
    public static final int BLACK = -1;

    /** How many colours there are before they repeat. */
    public static final int COLOURS = 7;

    public enum Style {
        /** Markers, with intervals as error bars. */
        MARKERS,
        /** Markers and error bars, joined by a line. */
        JOINED,
        /** A line, with intervals as a band. */
        LINE,
        DASHED,
        DOTTED
    }
}
