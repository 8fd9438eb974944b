/** Draws charts as PNG and SVG. Not API. */
@NullMarked
package sapwalk.report.internal.draw;

import org.jspecify.annotations.NullMarked;
