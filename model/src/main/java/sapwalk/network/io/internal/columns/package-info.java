/** Which columns of a table hold the ends, signs and weights of links. Not API. */
@NullMarked
package sapwalk.network.io.internal.columns;

import org.jspecify.annotations.NullMarked;
