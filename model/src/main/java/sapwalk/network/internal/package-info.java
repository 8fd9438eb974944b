/** Statistics of a network, and working structures over one. Not API: they may change in any release. */
@NullMarked
package sapwalk.network.internal;

import org.jspecify.annotations.NullMarked;
