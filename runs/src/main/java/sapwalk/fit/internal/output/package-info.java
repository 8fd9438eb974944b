/** The scenario, tables and report that a fit writes. Not API. */
@NullMarked
package sapwalk.fit.internal.output;

import org.jspecify.annotations.NullMarked;
