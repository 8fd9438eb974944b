package sapwalk.report.internal.chart;

import java.util.List;
import sapwalk.report.internal.number.Interval;

/** Named horizontal bars, the first at the top. */
public record Bars(String valueTitle, List<Bar> bars) implements Chart {
    /** One bar, with its interval as an error bar. */
    public record Bar(String name, Interval length) {}
}
