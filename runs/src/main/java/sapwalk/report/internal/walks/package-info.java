/** The paper's three measures as figures, from result tables of any size. Not API. */
@NullMarked
package sapwalk.report.internal.walks;

import org.jspecify.annotations.NullMarked;
