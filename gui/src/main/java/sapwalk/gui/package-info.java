/** Opens the model in MASON's console from Java: see {@link sapwalk.gui.SapConsole}. */
@NullMarked
package sapwalk.gui;

import org.jspecify.annotations.NullMarked;
