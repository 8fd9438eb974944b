/** {@code sapwalk reproduce}: the paper's figures, and a test of each of its claims. */
@NullMarked
package sapwalk.paper.internal;

import org.jspecify.annotations.NullMarked;
