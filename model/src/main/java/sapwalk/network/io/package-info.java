/** Reads signed networks from the files that people have, and writes them. See docs/network-files.md. */
@NullMarked
package sapwalk.network.io;

import org.jspecify.annotations.NullMarked;
