/** The evidence for links, and the rule that turns it into a network. Not API. */
@NullMarked
package sapwalk.fit.internal.links;

import org.jspecify.annotations.NullMarked;
