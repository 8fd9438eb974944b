/** What a walk has struck from a network, and what that leaves. */
@NullMarked
package sapwalk.network.internal.pruned;

import org.jspecify.annotations.NullMarked;
