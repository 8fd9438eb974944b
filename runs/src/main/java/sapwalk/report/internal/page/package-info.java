/** An offline HTML page with its figures. Not API. */
@NullMarked
package sapwalk.report.internal.page;

import org.jspecify.annotations.NullMarked;
