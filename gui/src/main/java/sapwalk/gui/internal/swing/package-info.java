/** Helpers for Swing that know nothing of the model. */
@NullMarked
package sapwalk.gui.internal.swing;

import org.jspecify.annotations.NullMarked;
