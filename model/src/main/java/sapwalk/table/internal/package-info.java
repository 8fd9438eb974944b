/** From a file's lines to a header and rows, for networks, products, stock and receipts alike. Not API. */
@NullMarked
package sapwalk.table.internal;

import org.jspecify.annotations.NullMarked;
