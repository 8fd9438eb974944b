/** Estimates with their intervals, and numbers as a reader wants them. */
@NullMarked
package sapwalk.report.internal.number;

import org.jspecify.annotations.NullMarked;
