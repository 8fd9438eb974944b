package sapwalk.report.internal.chart;

import java.util.List;

/** Curves on common axes. Later ones are drawn over earlier ones. */
public record Curves(Axis x, Axis y, List<Series> series) implements Chart {}
