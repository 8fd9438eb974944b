/** Chooses links to add or remove by paired simulation, and measures what they gain. */
@NullMarked
package sapwalk.advice.internal.links;

import org.jspecify.annotations.NullMarked;
