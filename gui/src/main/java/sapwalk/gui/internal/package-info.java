/** The command, the GUIState and the windows. Not part of the API. */
@NullMarked
package sapwalk.gui.internal;

import org.jspecify.annotations.NullMarked;
