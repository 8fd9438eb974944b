/** From the rows that a file gives to a simple, undirected network. Not API. */
@NullMarked
package sapwalk.network.io.internal.links;

import org.jspecify.annotations.NullMarked;
