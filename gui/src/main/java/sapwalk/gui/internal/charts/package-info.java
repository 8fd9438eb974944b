/** The live charts. */
@NullMarked
package sapwalk.gui.internal.charts;

import org.jspecify.annotations.NullMarked;
