package sapwalk.report.internal.page;

import sapwalk.report.internal.chart.Chart;

/**
 * A chart with its caption.
 *
 * @param name its files are {@code figures/NAME.png} and {@code figures/NAME.svg}; never a user's text
 * @param caption says what is shown, and what the error bars or bands are
 */
public record Figure(String name, String caption, Chart chart) {}
