/** The command line. The commands and their flags are API; these classes are not. */
@NullMarked
package sapwalk.cli.internal;

import org.jspecify.annotations.NullMarked;
