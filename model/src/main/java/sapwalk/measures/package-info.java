/** Measures of your own, for a batch to record beside the built-in ones. */
@NullMarked
package sapwalk.measures;

import org.jspecify.annotations.NullMarked;
