/** Simulates a fitted scenario, and sets its baskets beside real ones. Not API. */
@NullMarked
package sapwalk.fit.internal.check;

import org.jspecify.annotations.NullMarked;
