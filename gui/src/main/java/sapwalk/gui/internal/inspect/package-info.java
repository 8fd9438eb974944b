/** Inspectors of the parameters, of a node and of a user. */
@NullMarked
package sapwalk.gui.internal.inspect;

import org.jspecify.annotations.NullMarked;
