package sapwalk.report.internal.chart;

import java.util.List;

/** Named horizontal bars, the first at the top. */
public record Bars(String valueTitle, List<Bar> bars) implements Chart {
    /**
     * One bar.
     *
     * @param reach how far its error bar goes to each side; NaN for none
     */
    public record Bar(String name, double value, double reach) {}
}
