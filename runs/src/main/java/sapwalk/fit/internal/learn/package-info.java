/** The search for the shop that best predicts the baskets. Not API. */
@NullMarked
package sapwalk.fit.internal.learn;

import org.jspecify.annotations.NullMarked;
