/** Chooses edits by paired simulation, and measures what they gain. */
@NullMarked
package sapwalk.advice.internal.search;

import org.jspecify.annotations.NullMarked;
