/** What the packages that fit a shop to receipts share. Not API. */
@NullMarked
package sapwalk.fit.internal;

import org.jspecify.annotations.NullMarked;
