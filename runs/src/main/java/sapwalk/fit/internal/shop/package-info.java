/** A fitted shop, and the chance that it gives to a basket. Not API. */
@NullMarked
package sapwalk.fit.internal.shop;

import org.jspecify.annotations.NullMarked;
