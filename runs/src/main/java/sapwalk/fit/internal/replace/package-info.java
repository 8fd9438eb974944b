/** Guesses what users take instead of each product, which receipts do not show directly. */
@NullMarked
package sapwalk.fit.internal.replace;

import org.jspecify.annotations.NullMarked;
