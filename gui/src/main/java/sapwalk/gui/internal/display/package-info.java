/** The network's display and its layers. */
@NullMarked
package sapwalk.gui.internal.display;

import org.jspecify.annotations.NullMarked;
