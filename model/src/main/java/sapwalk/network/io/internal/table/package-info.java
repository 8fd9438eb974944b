/** Tables as people save them: separators, titles, headers and columns. Not API. */
@NullMarked
package sapwalk.network.io.internal.table;

import org.jspecify.annotations.NullMarked;
