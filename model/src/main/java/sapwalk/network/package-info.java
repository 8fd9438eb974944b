/** Signed networks: immutable, undirected and simple, with nodes numbered from 0. */
@NullMarked
package sapwalk.network;

import org.jspecify.annotations.NullMarked;
