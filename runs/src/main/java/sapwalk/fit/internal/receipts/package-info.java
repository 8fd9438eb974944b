/** Reads receipts, as tills, shop platforms and data sets write them, into baskets. Not API. */
@NullMarked
package sapwalk.fit.internal.receipts;

import org.jspecify.annotations.NullMarked;
