/** What the windows show, without Swing: the run to come, and the record of the one under way. */
@NullMarked
package sapwalk.gui.internal.state;

import org.jspecify.annotations.NullMarked;
