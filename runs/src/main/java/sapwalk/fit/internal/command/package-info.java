/** The options of {@code sapwalk fit}. */
@NullMarked
package sapwalk.fit.internal.command;

import org.jspecify.annotations.NullMarked;
