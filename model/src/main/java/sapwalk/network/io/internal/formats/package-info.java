/** One reader for each format, and the way to tell them apart. Not API. */
@NullMarked
package sapwalk.network.io.internal.formats;

import org.jspecify.annotations.NullMarked;
