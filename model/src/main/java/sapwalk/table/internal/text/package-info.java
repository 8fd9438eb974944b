/** From a file's bytes to its lines, within limits. Not API. */
@NullMarked
package sapwalk.table.internal.text;

import org.jspecify.annotations.NullMarked;
