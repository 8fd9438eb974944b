/** The readers of product tables and stock files. Not API. */
@NullMarked
package sapwalk.products.internal.io;

import org.jspecify.annotations.NullMarked;
