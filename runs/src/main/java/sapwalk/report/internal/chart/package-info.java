/** What a figure shows, as plain data that needs no graphics. Not API. */
@NullMarked
package sapwalk.report.internal.chart;

import org.jspecify.annotations.NullMarked;
