/** The figures that describe a signed network. Not API. */
@NullMarked
package sapwalk.network.internal.stats;

import org.jspecify.annotations.NullMarked;
