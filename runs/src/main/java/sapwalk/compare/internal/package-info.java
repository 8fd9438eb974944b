/** Two scenarios on the same random numbers. Not API: it may change in any release. */
@NullMarked
package sapwalk.compare.internal;

import org.jspecify.annotations.NullMarked;
