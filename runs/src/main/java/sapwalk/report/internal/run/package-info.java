/** The report of a run or a sweep. Not API. */
@NullMarked
package sapwalk.report.internal.run;

import org.jspecify.annotations.NullMarked;
