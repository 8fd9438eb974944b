/** The options of {@code sapwalk advise}. */
@NullMarked
package sapwalk.advice.internal.command;

import org.jspecify.annotations.NullMarked;
