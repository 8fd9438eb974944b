package sapwalk.report.internal.chart;

import java.util.List;

/** Curves on common axes. Later ones are drawn over earlier ones. */
public record Curves(Axis x, Axis y, List<Series> series, List<Label> labels) implements Chart {
    /** A name that is written near a point, with a line to it. */
    public record Label(String text, Point point) {}

    public Curves(Axis x, Axis y, List<Series> series) {
        this(x, y, series, List.of());
    }
}
