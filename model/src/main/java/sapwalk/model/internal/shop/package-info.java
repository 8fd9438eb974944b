/** The state of a run: the shelves, and each user's basket. Not API: it may change in any release. */
@NullMarked
package sapwalk.model.internal.shop;

import org.jspecify.annotations.NullMarked;
