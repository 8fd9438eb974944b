/** How the built-in rules draw a product. Not API: it may change in any release. */
@NullMarked
package sapwalk.model.internal.choice;

import org.jspecify.annotations.NullMarked;
