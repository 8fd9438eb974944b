package sapwalk.report.internal.chart;

import java.util.List;

/** Named horizontal bars, the first at the top. */
public record Bars(String valueTitle, List<Bar> bars) implements Chart {
    /** One bar, with the ends of its error bar; NaN for none. */
    public record Bar(String name, double value, double low, double high) {
        /** Makes one whose error bar reaches as far to each side. */
        public Bar(String name, double value, double reach) {
            this(name, value, value - reach, value + reach);
        }
    }
}
