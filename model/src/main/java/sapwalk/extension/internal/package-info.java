/** Loads extensions from source files and jars. */
@NullMarked
package sapwalk.extension.internal;

import org.jspecify.annotations.NullMarked;
