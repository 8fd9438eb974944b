/** Working structures over a network. Not API: they may change in any release. */
@NullMarked
package sapwalk.network.internal;

import org.jspecify.annotations.NullMarked;
