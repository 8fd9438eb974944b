/** Baskets of numbered products. Not API. */
@NullMarked
package sapwalk.fit.internal.baskets;

import org.jspecify.annotations.NullMarked;
