/** Which nodes are drawn, and where. */
@NullMarked
package sapwalk.gui.internal.layout;

import org.jspecify.annotations.NullMarked;
