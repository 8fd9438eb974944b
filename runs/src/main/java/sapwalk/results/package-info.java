/** The tables of a finished batch. */
@NullMarked
package sapwalk.results;

import org.jspecify.annotations.NullMarked;
