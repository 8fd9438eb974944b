package sapwalk.report.internal.page;

import sapwalk.report.internal.chart.Chart;
import sapwalk.results.internal.ResultFolder;

/**
 * A chart with its caption.
 *
 * @param name its files are {@code figures/NAME.png} and {@code figures/NAME.svg}; never a user's text
 * @param caption says what is shown, and what the error bars or bands are
 */
public record Figure(String name, String caption, Chart chart) {
    private static final int LONGEST_PART = 40;

    /** Returns its path within the result folder, for "png" or "svg". */
    String file(String format) {
        return ResultFolder.FIGURES + "/" + name + "." + format;
    }

    /** Returns a name that ends in as much of a user's text as any file system takes. The start must tell it apart. */
    public static String name(String start, String text) {
        String part = text.replaceAll("\\W+", "-");
        return start + "-" + part.substring(0, Math.min(part.length(), LONGEST_PART));
    }
}
